title: {en: Practical skills, pl: Umiejętności doświadczalne}
rules: a-level
questions:
  - read-micrometer
  - zero-error
  - mean-without-outlier
  - half-the-range
  - relative-uncertainty
  - random-or-systematic
  - {exercise: propagate-quotient, points: 2}
  - {exercise: propagate-power, points: 2}
  - order-of-magnitude
  - {exercise: uncertainty-of-a-slope, points: 2}
