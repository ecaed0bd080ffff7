id: choose-the-best-prefix
topic: conversions
level: basic
title:
  en: The best prefix
  pl: Najlepszy przedrostek
cases:
  - given: {x: {pattern: [D.xDe-H, D.xDe-L], unit: m}}
  - given: {x: {pattern: [D.xDeH, D.xDe4], unit: W}}
  - given: {x: {pattern: [D.xDe-H, D.xDe-L], unit: A}}
  - given: {x: {pattern: [D.xDeH, D.xDe5], unit: Hz}}
find: {best_prefix: x}
