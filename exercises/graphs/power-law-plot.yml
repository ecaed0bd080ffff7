id: power-law-plot
topic: graphs
level: advanced
title:
  en: A power law on a log-log plot
  pl: Zależność potęgowa na wykresie logarytmicznym
text:
  en: >-
    The current \(I\) in a component is thought to follow the law \(I = k\,V^n\). The slope of a
    plot of their logarithms gives \(n\).
  pl: >-
    Przypuszcza się, że natężenie prądu w pewnym elemencie spełnia zależność \(I = k\,U^n\).
    Wykładnik \(n\) jest współczynnikiem kierunkowym prostej na wykresie logarytmów obu wielkości.
given:
  k: {from: 2.0, to: 6.0, unit: mA}
  n: {one_of: [0.5, 0.6, 1.5, 2, 2.5], exact: true}
  data:
    points: 6
    x: {name: U, symbol: {en: V, pl: U}, from: 2, step: 2, places: 1, unit: V}
    y: {name: I, formula: k * exp(n * ln(U / exact(1 V))), scatter: 0.1, places: 1, unit: mA}
find: {line: data, plot: log-log, symbol: n, about: not-straightened}
