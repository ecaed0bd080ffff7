title: {en: Calculating with measurements, pl: Obliczenia na wynikach pomiarów}
questions:
  - {topic: rounding, level: basic}
  - {topic: sums, level: basic}
  - {topic: products, level: basic}
  - {topic: mixed, level: basic}
  - {topic: conversions, level: basic}
  - {exercise: relative-uncertainty}
  - {exercise: report-raw-result}
  - {exercise: mean-with-typical-deviation, points: 2}
  - {topic: agreement, level: basic}
  - {exercise: slope-through-origin, points: 2}
