id: add-relative-uncertainties
topic: propagation
level: basic
title:
  en: Uncertainty of a product
  pl: Niepewność iloczynu
text:
  en: A card is {{ a }} long and {{ b }} wide. Find its area.
  pl: Kartka ma długość {{ a }} i szerokość {{ b }}. Oblicz jej pole.
given:
  a: {from: 9.1, to: 14.9, unit: cm, uncertainty: [0.1, 0.2]}
  b: {from: 4.1, to: 7.9, unit: cm, uncertainty: [0.1, 0.2]}
find: {formula: a * b, name: A, symbol: {en: A, pl: S}, unit: cm^2, method: worst-case, about: [absolute-added-in-product, quadrature-for-linear, relative-for-absolute]}
