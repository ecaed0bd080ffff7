id: rectangle-area
topic: products
level: primary
title:
  en: The area of a card
  pl: Pole kartonika
text:
  en: A card is {{ a }} long and {{ b }} wide. Find its area.
  pl: Kartonik ma długość {{ a }} i szerokość {{ b }}. Oblicz jego pole.
given:
  a: {from: 10.1, to: 19.9, unit: cm}
  b: {from: 2.1, to: 4.9, unit: cm}
find: {formula: a * b, symbol: {en: A, pl: S}, unit: cm^2, about: sum-rule-on-product}
