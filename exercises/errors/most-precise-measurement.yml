id: most-precise-measurement
topic: errors
level: basic
title:
  en: Which is most precise?
  pl: Który pomiar jest najdokładniejszy?
given:
  a: {from: 4.0, to: 40.0, unit: mm, limit: 0.1}
  b: {from: 45, to: 480, unit: m, limit: 1}
  c: {from: 2.00, to: 20.00, unit: s, limit: 0.05}
find: {most_precise: [a, b, c]}
