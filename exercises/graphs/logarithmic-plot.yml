id: logarithmic-plot
topic: graphs
level: advanced
title:
  en: A logarithmic plot
  pl: Wykres półlogarytmiczny
text:
  en: A capacitor discharges through a resistor. Its voltage falls as \(V = V_0\,\exp(-t/τ)\).
  pl: >-
    Kondensator rozładowuje się przez opornik. Napięcie maleje zgodnie ze wzorem \(U =
    U_0\,\exp(-t/τ)\).
given:
  U0: {from: 9.0, to: 15.0, unit: V}
  constant: {from: 24.0, to: 48.0, unit: s}
  data:
    points: 6
    x: {name: t, from: 0, step: 10, places: 0, unit: s}
    y: {name: U, symbol: {en: V, pl: U}, formula: U0 * exp(-t / constant), scatter: 0.03, places: 2, unit: V}
parts:
  - {line: data, plot: ln y, name: a, about: [not-straightened, ln-for-log]}
  - formula: -1 / a
    name: tau
    unit: s
    at_least: 2
    prompt:
      en: The slope is \(-1/τ\). Find the time constant \(τ\).
      pl: Współczynnik kierunkowy jest równy \(-1/τ\). Oblicz stałą czasową \(τ\).
