id: ph-of-a-solution
topic: logarithms
level: basic
title:
  en: The pH of a solution
  pl: pH roztworu
text:
  en: The concentration of hydrogen ions in a solution is {{ c }}. Find its pH.
  pl: Stężenie jonów wodorowych w roztworze wynosi {{ c }}. Oblicz pH tego roztworu.
given:
  c: {from: 1.1e-11, to: 9.9e-4, unit: {en: mol/L, pl: mol/dm^3}, notation: scientific}
  c0: {value: exact(1), unit: {en: mol/L, pl: mol/dm^3}}
find: {formula: -log(c / c0), symbol: '\text{pH}', about: characteristic-counted}
