id: difference-then-product
topic: mixed
level: basic
title:
  en: A difference, then a product
  pl: Najpierw różnica, potem iloczyn
text:
  en: These numbers are measured. Calculate {{ calculation }}.
  pl: Te liczby pochodzą z pomiarów. Oblicz {{ calculation }}.
given:
  b: {from: 4.00, to: 9.00}
  gap: {from: 0.120, to: 0.880}
  a: {formula: b + gap, places: 3}
  c: {from: 11.00, to: 89.00}
find: {formula: (a - b) * c, aim: cancellation, about: product-rule-on-sum}
