id: propagate-power
topic: propagation
level: advanced
title:
  en: A power
  pl: Potęga
text:
  en: A cube has an edge of {{ a }}. Find its volume.
  pl: Krawędź sześcianu ma długość {{ a }}. Oblicz jego objętość.
given:
  a: {from: 1.50, to: 4.20, unit: cm, uncertainty: [0.02, 0.03, 0.05]}
find: {formula: a^3, name: V, unit: cm^3, about: [exponent-forgotten, relative-for-absolute]}
