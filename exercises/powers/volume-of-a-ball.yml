id: volume-of-a-ball
topic: powers
level: basic
title:
  en: A cube with exact factors
  pl: Sześcian i czynniki dokładne
text:
  en: A ball has a radius of {{ r }}. Find its volume from {{ formula }}.
  pl: Kula ma promień {{ r }}. Oblicz jej objętość ze wzoru {{ formula }}.
given:
  r: {from: 1.05, to: 2.85, unit: cm}
find: {formula: 4 * pi * r^3 / 3, name: V, unit: cm^3, about: exact-number-counted}
