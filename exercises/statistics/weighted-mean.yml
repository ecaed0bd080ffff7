id: weighted-mean
topic: statistics
level: advanced
title:
  en: The weighted mean
  pl: Średnia ważona
text:
  en: Three groups measured the speed of a wave on a string. They got {{ v1 }}, {{ v2 }} and {{ v3 }}.
  pl: >-
    Trzy grupy zmierzyły prędkość fali na strunie. Otrzymały: {{ v1 }}; {{ v2 }}; {{ v3 }}.
given:
  speed: {from: 42.0, to: 148.0, unit: m/s}
  v1: {formula: speed, scatter: 3, places: 1, uncertainty: [1.6, 1.8, 1.9]}
  v2: {formula: speed, scatter: 0.8, places: 1, uncertainty: [0.4, 0.5, 0.7, 0.9]}
  v3: {formula: speed, scatter: 2.4, places: 1, uncertainty: [1.1, 1.3, 1.5]}
find: {weighted_mean: [v1, v2, v3], symbol: v, about: [not-weighted, weights-not-squared]}
