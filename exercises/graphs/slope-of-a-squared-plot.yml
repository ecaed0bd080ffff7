id: slope-of-a-squared-plot
topic: graphs
level: advanced
title:
  en: The slope of a straightened plot
  pl: Nachylenie wykresu po linearyzacji
text:
  en: >-
    A ball rolls from rest and covers a distance \(s\) in a time \(t\).
  pl: >-
    Kulka stacza się bez prędkości początkowej i w czasie \(t\) przebywa drogę \(s\).
given:
  rate: {from: 0.150, to: 0.450, unit: m/s^2}
  data:
    points: 5
    x: {name: t, from: 1, step: 0.5, places: 1, unit: s}
    y: {name: s, formula: rate * t^2 / 2, scatter: 0.015, places: 2, unit: m}
parts:
  - {line: data, plot: x^2, through_origin: true, name: k, about: not-straightened}
  - formula: 2 * k
    name: a
    at_least: 2
    prompt:
      en: Find the acceleration, given that \(s = \frac{1}{2}a\,t^2\).
      pl: Oblicz przyspieszenie, wiedząc, że \(s = \frac{1}{2}a\,t^2\).
