id: propagate-root
topic: propagation
level: advanced
title:
  en: A root and an exact factor
  pl: Pierwiastek i dokładny czynnik
text:
  en: >-
    A stone falls from a height of {{ h }}. Find the time of its fall from {{ formula }}. Treat
    {{ g.equation }} as exact.
  pl: >-
    Kamień spada z wysokości {{ h }}. Oblicz czas spadania ze wzoru {{ formula }}. Wartość
    {{ g.equation }} uznaj za dokładną.
given:
  h: {from: 3.0, to: 24.0, unit: m, uncertainty: [0.2, 0.3, 0.5]}
  g: exact(9.81 m/s^2)
find: {formula: sqrt(2 * h / g), name: t, unit: s, about: [exponent-forgotten, relative-for-absolute]}
