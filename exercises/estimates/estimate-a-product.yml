id: estimate-a-product
topic: estimates
level: primary
title:
  en: A quick estimate
  pl: Szybkie oszacowanie
text:
  en: Without a calculator, estimate {{ calculation }}.
  pl: Oszacuj bez kalkulatora wartość {{ calculation }}.
given:
  a: {pattern: [Dxx.D, Dx.xD]}
  b: {pattern: [0.0DxD, 0.DxD]}
  c: {pattern: [D.xD, 0.DD]}
find: {estimate: a * b / c}
