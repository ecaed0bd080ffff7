id: product-of-two
topic: products
level: primary
title:
  en: Two factors
  pl: Dwa czynniki
text:
  en: These numbers are measured. Calculate {{ calculation }}.
  pl: Te liczby pochodzą z pomiarów. Oblicz {{ calculation }}.
given:
  a: {from: 1.1, to: 9.9}
  b: {from: 1.010, to: 9.990}
find: {formula: a * b, about: sum-rule-on-product}
