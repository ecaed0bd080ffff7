id: slope-through-origin
topic: graphs
level: basic
title:
  en: A slope
  pl: Współczynnik kierunkowy
text:
  en: A spring is stretched by \(x\), and the force \(F\) is measured.
  pl: Dla różnych wydłużeń \(x\) sprężyny zmierzono siłę \(F\).
given:
  k: {from: 0.150, to: 0.850, unit: N/cm}
  data:
    points: 6
    x: {name: x, from: 2, step: 2, places: 1, unit: cm}
    y: {name: F, formula: k * x, scatter: 0.08, places: 2, unit: N}
find: {line: data, through_origin: true, symbol: k, about: [slope-inverted, squares-counted]}
