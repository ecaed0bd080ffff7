id: product-exact-count
topic: products
level: basic
title:
  en: A count is exact
  pl: Liczba sztuk jest dokładna
text:
  en: One steel ball has a mass of {{ m }}. What is the mass of {{ n }} such balls?
  pl: Jedna stalowa kulka ma masę {{ m }}. Jaka jest masa {{ n }} takich kulek?
given:
  m: {from: 2.050, to: 8.950, unit: g}
  n: {from: 3, to: 9, exact: true}
find: {formula: n * m, name: M, unit: g, about: exact-number-counted}
