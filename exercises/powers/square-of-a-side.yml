id: square-of-a-side
topic: powers
level: primary
title:
  en: A square
  pl: Kwadrat
text:
  en: A square tile has a side of {{ a }}. Find its area.
  pl: Kwadratowa płytka ma bok długości {{ a }}. Oblicz jej pole.
given:
  a: {from: 3.20, to: 9.90, unit: cm}
find: {formula: a^2, symbol: {en: A, pl: S}, unit: cm^2}
