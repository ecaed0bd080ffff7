id: ten-periods
topic: series
level: advanced
title:
  en: Timing ten periods
  pl: Pomiar dziesięciu okresów
text:
  en: Each reading is the time of ten complete oscillations of a pendulum.
  pl: Każdy odczyt to czas dziesięciu pełnych drgań wahadła.
given:
  time: {from: 12.00, to: 24.00, unit: s}
  t: {readings: 8, around: time, spread: 0.2, places: 2}
find:
  about: [s-for-mean, n-for-n-minus-1]
  mean: t
  method: standard-error
  divide_by: 10
  name: T
  prompt:
    en: Give the period with its uncertainty.
    pl: Podaj okres wraz z niepewnością.
