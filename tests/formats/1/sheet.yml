format: 1
title: Próbka
lang: pl
rules: rules.yml
scale: 1-6
questions:
  - {exercise: plate.yml, points: 2, weights: {unit: 2}}
  - {exercise: tie.yml}
  - {exercise: lab-density-of-a-ball}
  - {exercise: slope-through-origin}
  - {exercise: derived-in-base-units}
  - {exercise: rewrite-properly}
  - {exercise: to-scientific-notation}
  - {exercise: read-analogue-meter}
  - {topic: conversions}
