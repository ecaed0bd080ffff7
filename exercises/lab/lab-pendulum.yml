id: lab-pendulum
topic: lab
level: advanced
title:
  en: g from a pendulum
  pl: Wyznaczanie g za pomocą wahadła
text:
  en: >-
    A pendulum is {{ l }} long. Each reading \(t\) is the time of ten complete oscillations. The accepted value of
    \(g\) is {{ table }}.
  pl: >-
    Wahadło ma długość {{ l }}. Każdy odczyt \(t\) to czas dziesięciu pełnych drgań. Wartość
    tablicowa \(g\) to {{ table }}.
given:
  table: 9.81 m/s^2
  l: {from: 0.600, to: 1.400, unit: m, limit: 0.003}
  unnoticed: {one_of: [0, 0, 0.035, -0.035], unit: m, exact: true}
  t: {readings: 6, around: 20 * pi * sqrt((l + unnoticed) / table), spread: 0.12, places: 2, unit: s}
parts:
  - mean: t
    divide_by: 10
    name: T
    prompt:
      en: Give the period with its uncertainty.
      pl: Podaj okres wraz z niepewnością.
  - formula: 4 * pi^2 * l / T^2
    name: g
    unit: m/s^2
    prompt:
      en: Find {{ formula }} with its uncertainty.
      pl: Oblicz {{ formula }} wraz z niepewnością.
  - agree: [g, table]
