id: double-relative-uncertainty
topic: propagation
level: basic
title:
  en: Uncertainty of a square
  pl: Niepewność kwadratu
text:
  en: A square tile has a side of {{ a }}. Find its area.
  pl: Kwadratowa płytka ma bok długości {{ a }}. Oblicz jej pole.
given:
  a: {from: 5.1, to: 14.9, unit: cm, uncertainty: [0.1, 0.2]}
find: {formula: a^2, name: A, symbol: {en: A, pl: S}, unit: cm^2, method: worst-case, about: [exponent-forgotten, relative-for-absolute]}
