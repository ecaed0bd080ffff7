# yaml-language-server: $schema=../schemas/exercise.json
#
# Podaj dane i wzór. Klucz, rozwiązanie i typowe błędy wyznaczy program.
#   sigsheet generate exercises/plate-area.yml --lang pl
#   sigsheet validate exercises/plate-area.yml --lang pl
id: plate-area
topic: products
level: basic
title: Pole płytki
text: Płytka ma długość {{ a }} i szerokość {{ b }}. Oblicz jej pole.
given:
  # W nawiasach klamrowych pisz kropkę dziesiętną. Na karcie będzie przecinek.
  a: {from: 10.0, to: 40.0, unit: cm}    # tyle miejsc po przecinku, ile mają granice
  b: {from: 2.00, to: 9.00, unit: cm}    # można dodać  uncertainty: 0.05
find: {formula: a * b, name: S, unit: cm^2}    # można dodać  tolerance: 1%
