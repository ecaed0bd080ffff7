id: estimate-a-product
topic: estimates
level: primary
title:
  en: A quick estimate
  pl: Szybkie oszacowanie
text:
  en: A result is given by {{ calculation }}.
  pl: Pewien wynik jest równy {{ calculation }}.
given:
  a: {pattern: [Dxx.D, Dx.xD]}
  b: {pattern: [0.0DxD, 0.DxD]}
  c: {pattern: [D.xD, 0.DD]}
find: {estimate: a * b / c, about: [wrong-operation, quotient-inverted]}
