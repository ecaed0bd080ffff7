format: 1
questions:
  1: {points: 3}
