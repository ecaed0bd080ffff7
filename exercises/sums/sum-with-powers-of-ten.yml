id: sum-with-powers-of-ten
topic: sums
level: basic
title:
  en: Terms with powers of ten
  pl: Składniki z potęgami dziesięciu
text:
  en: These numbers are measured. Calculate {{ calculation }}.
  pl: Te liczby pochodzą z pomiarów. Oblicz {{ calculation }}.
given:
  a: {pattern: D.xDe3}
  b: {pattern: D.De2}
  c: {pattern: Dx.D}
find: {formula: a + b - c, about: product-rule-on-sum}
