# yaml-language-server: $schema=../schemas/exercise.json
#
# Give quantities and a formula. The key, the solution and the likely mistakes are worked out.
#   sigsheet generate exercises/plate-area.yml
#   sigsheet validate exercises/plate-area.yml
id: plate-area
topic: products
level: basic
title: The area of a plate
text: A plate is {{ a }} long and {{ b }} wide. Find its area.
given:
  a: {from: 10.0, to: 40.0, unit: cm}    # drawn to the places that the bounds show
  b: {from: 2.00, to: 9.00, unit: cm}    # you may add  uncertainty: 0.05
find: {formula: a * b, name: S, unit: cm^2}    # you may add  tolerance: 1%
