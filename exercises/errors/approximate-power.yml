id: approximate-power
topic: errors
level: advanced
title:
  en: An approximate formula
  pl: Wzór przybliżony
text:
  en: For small \(q\), \((1 + q)^a ≈ 1 + a\,q\). Use this to estimate \({{ x }}^{ {{ a }} }\).
  pl: >-
    Dla małych \(q\) zachodzi \((1 + q)^a ≈ 1 + a\,q\). Oszacuj w ten sposób \({{ x }}^{ {{ a }}
    }\).
given:
  q: {from: -0.009, to: 0.009, step: 0.001, exact: true}
  a: {one_of: [2, 3, 4, 5, 6, -1, -2, -3], exact: true}
  x: {formula: 1 + q, exact: true}
where: q != 0
find:
  formula: 1 + a * q
  explain:
    en: Here \(q = {{ q }}\) and \(a = {{ a }}\).
    pl: Tutaj \(q = {{ q }}\) oraz \(a = {{ a }}\).
