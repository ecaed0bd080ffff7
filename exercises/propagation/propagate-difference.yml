id: propagate-difference
topic: propagation
level: advanced
title:
  en: A difference
  pl: Różnica
text:
  en: A flask weighs {{ m1 }} empty and {{ m2 }} full. Find the mass of the liquid.
  pl: Pusta kolba ma masę {{ m1 }}, a pełna {{ m2 }}. Oblicz masę cieczy.
given:
  m1: {from: 41.0, to: 79.0, unit: g, uncertainty: [0.2, 0.3, 0.4]}
  m2: {from: 91.0, to: 149.0, unit: g, uncertainty: [0.3, 0.4, 0.5]}
find: {formula: m2 - m1, name: m, about: [errors-subtracted, linear-for-quadrature, quadrature-for-linear, relative-added-in-sum, uncertainty-unchanged]}
