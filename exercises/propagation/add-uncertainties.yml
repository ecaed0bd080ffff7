id: add-uncertainties
topic: propagation
level: basic
title:
  en: Uncertainty of a sum or a difference
  pl: Niepewność sumy lub różnicy
text:
  en: A beaker weighs {{ m1 }} empty and {{ m2 }} with sand in it. Find the mass of the sand.
  pl: Pusta zlewka ma masę {{ m1 }}, a z piaskiem {{ m2 }}. Oblicz masę piasku.
given:
  m1: {from: 31.0, to: 59.0, unit: g, uncertainty: [0.2, 0.3, 0.4]}
  m2: {from: 71.0, to: 129.0, unit: g, uncertainty: [0.1, 0.2, 0.5]}
find: {formula: m2 - m1, name: m, method: worst-case, about: [errors-subtracted, quadrature-for-linear, relative-added-in-sum]}
