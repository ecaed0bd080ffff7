id: least-squares-slope
topic: graphs
level: advanced
title:
  en: Least squares
  pl: Metoda najmniejszych kwadratów
text:
  en: The resistance \(R\) of a copper coil is measured at temperatures \(T\).
  pl: Opór \(R\) miedzianej cewki zmierzono w różnych temperaturach \(t\).
given:
  R0: {from: 40.0, to: 95.0, unit: Ω}
  alpha: 0.00427 1/°C
  data:
    points: 6
    x: {name: t, symbol: {en: T, pl: t}, from: 20, step: 10, places: 0, unit: °C}
    y: {name: R, formula: R0 * (1 + alpha * t), scatter: 0.4, places: 1, unit: Ω}
find: {line: data, want: fit}
