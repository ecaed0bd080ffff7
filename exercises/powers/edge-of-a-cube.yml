id: edge-of-a-cube
topic: powers
level: basic
title:
  en: A cube root
  pl: Pierwiastek sześcienny
text:
  en: A cube has a volume of {{ V }}. Find the length of its edge.
  pl: Sześcian ma objętość {{ V }}. Oblicz długość jego krawędzi.
given:
  V: {from: 11.00, to: 99.00, unit: cm^3}
find: {formula: cbrt(V), name: a, unit: cm}
