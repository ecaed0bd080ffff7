title: {en: SI units, pl: Jednostki SI}
level: basic
questions:
  - {topic: si-units, count: 3}
  - {topic: conversions, count: 4}
  - {topic: si-writing, count: 3}
