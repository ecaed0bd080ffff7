id: largest-contribution
topic: propagation
level: advanced
title:
  en: What to measure better
  pl: Co zmierzyć dokładniej
text:
  en: >-
    The density of a cylinder is {{ formula }}. The measurements are {{ m.equation }};
    {{ d.equation }}; {{ h.equation }}.
  pl: >-
    Gęstość walca to {{ formula }}. Zmierzono: {{ m.equation }}; {{ d.equation }};
    {{ h.equation }}.
given:
  d: {from: 12.00, to: 24.00, unit: mm, uncertainty: [0.02, 0.05, 0.08]}
  h: {from: 15.0, to: 45.0, unit: mm, uncertainty: [0.1, 0.2]}
  brass: 8.5 g/cm^3
  m: {formula: brass * pi * d^2 * h / 4, unit: g, places: 1, uncertainty: [0.1, 0.2, 0.5]}
find: {formula: 4 * m / (pi * d^2 * h), name: rho, unit: g/cm^3, want: largest}
