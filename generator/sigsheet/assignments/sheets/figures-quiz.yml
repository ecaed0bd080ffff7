title: {en: Significant figures, pl: Cyfry znaczące}
level: basic
questions:
  - {topic: counting, count: 2}
  - {topic: rounding, count: 2}
  - {topic: sums, count: 2}
  - {topic: products, count: 2}
  - {topic: powers}
  - {topic: mixed}
