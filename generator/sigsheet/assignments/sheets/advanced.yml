title: {en: Uncertainty of measurement, pl: Niepewność pomiaru}
questions:
  - {topic: mixed, level: advanced}
  - {topic: reporting, level: advanced}
  - {topic: instruments, level: advanced}
  - {exercise: ten-periods, points: 2}
  - {exercise: propagate-quotient, points: 2}
  - {exercise: largest-contribution}
  - {topic: agreement, level: advanced}
  - {exercise: extreme-lines}
