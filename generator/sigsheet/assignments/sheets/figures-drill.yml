title: {en: Significant figures drill, pl: Cyfry znaczące – trening}
layout: drill
sides: 1
questions:
  - {exercise: count-leading-zeros, count: 4}
  - {exercise: count-final-zeros, count: 4}
  - {exercise: count-inner-zeros, count: 4}
  - {exercise: round-to-figures, count: 6}
  - {exercise: round-to-places, count: 4}
  - {exercise: round-keep-zero, count: 2}
  - {exercise: sum-of-three, count: 4}
  - {exercise: product-of-two, count: 6}
  - {exercise: to-scientific-notation, count: 6}
