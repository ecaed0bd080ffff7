id: pendulum-period
topic: powers
level: basic
title:
  en: A root of a quotient
  pl: Pierwiastek z ilorazu
text:
  en: A pendulum is {{ l }} long. Find its period from {{ formula }}, with {{ g.equation }}.
  pl: >-
    Wahadło ma długość {{ l }}. Oblicz jego okres ze wzoru {{ formula }}, przyjmując
    {{ g.equation }}.
given:
  l: {from: 0.3000, to: 0.9900, unit: m}
  g: {one_of: [9.81, 9.8], unit: m/s^2}
find: {formula: 2 * pi * sqrt(l / g), name: T, unit: s}
