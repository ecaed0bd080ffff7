id: uncertainty-of-a-slope
topic: graphs
level: advanced
title:
  en: The uncertainty of a slope
  pl: Niepewność współczynnika kierunkowego
text:
  en: >-
    The length \(l\) of a spring is measured under loads \(F\). Each length is uncertain by
    {{ data_bar }}, and each load by {{ data_x_bar }}.
  pl: >-
    Zmierzono długość \(l\) sprężyny przy różnych obciążeniach \(F\). Niepewność graniczna każdej
    długości to {{ data_bar }}, a każdego obciążenia {{ data_x_bar }}.
given:
  stretch: {from: 0.60, to: 24.0, figures: 3, unit: cm/N}
  load: {from: 1.8, to: 2.4, unit: N}
  rest: {formula: stretch * load, unit: cm, places: 1}
  data:
    points: 6
    x: {name: F, from: 1, step: 1, bar: [0.25, 0.3, 0.4], places: 1, unit: N}
    y: {name: l, formula: rest + stretch * F, scatter: 0.08, bar: [0.2, 0.3], places: 1, unit: cm}
parts:
  - {line: data, about: [slope-inverted, one-point-slope]}
  - {line: data, want: uncertainty}
