title: {en: Measuring and rounding, pl: Pomiary i zaokrąglanie}
level: primary
questions:
  - {topic: counting, count: 2}
  - {topic: rounding, count: 2}
  - {topic: sums}
  - {topic: products}
  - {topic: instruments, count: 2}
  - {topic: graphs}
  - {topic: conversions}
