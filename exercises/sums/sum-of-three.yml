id: sum-of-three
topic: sums
level: primary
title:
  en: Three terms
  pl: Trzy składniki
text:
  en: These numbers are measured. Calculate {{ calculation }}.
  pl: Te liczby pochodzą z pomiarów. Oblicz {{ calculation }}.
given:
  a: {from: 10.000, to: 60.000}
  b: {from: 1.0, to: 30.0}
  c: {from: 0.10, to: 9.99}
find: {formula: a + b + c, about: product-rule-on-sum}
