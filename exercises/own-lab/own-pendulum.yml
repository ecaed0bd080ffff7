id: own-pendulum
topic: own-lab
level: advanced
title:
  en: g from your own pendulum
  pl: Wyznaczanie g za pomocą własnego wahadła
text:
  en: >-
    You need a thread, a small weight, a stand, a metre rule and a stopwatch.

    1. Make a pendulum about a metre long. Measure its length \(l\) from the pivot to the middle of
    the weight.

    2. Let it swing through less than 10°. Time ten complete oscillations, \(t\), and do so six
    times.

    The accepted value of \(g\) is {{ accepted }}.
  pl: >-
    Przygotuj nić, mały ciężarek, statyw, przymiar i stoper.

    1. Zbuduj wahadło o długości około metra. Zmierz jego długość \(l\) od punktu zawieszenia do
    środka ciężarka.

    2. Wychyl je o mniej niż 10°. Zmierz czas \(t\) dziesięciu pełnych drgań. Wykonaj sześć takich
    pomiarów.

    Wartość tablicowa \(g\) to {{ accepted }}.
given:
  accepted: 9.81 m/s^2
  l: {measured: {from: 0.3, to: 2}, unit: m, resolution: 0.001, limit: 0.003}
  t:
    measured: {from: 10, to: 30}
    readings: 6
    unit: s
    resolution: 0.01
    typical: 20 * pi * sqrt(l / accepted)
    scatter: 0.2
parts:
  - record: l
  - record: t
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
  - agree: [g, accepted]
