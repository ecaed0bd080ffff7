id: sum-total-mass
topic: sums
level: primary
title:
  en: A tiny term
  pl: Bardzo mały składnik
text:
  en: >-
    A beaker weighs {{ M }} on a kitchen scale. A crystal weighs {{ m }} on a laboratory balance.
    What is their total mass?
  pl: >-
    Zlewka zważona na wadze kuchennej ma masę {{ M }}, a kryształek zważony na wadze
    laboratoryjnej {{ m }}. Jaka jest ich łączna masa?
given:
  M: {from: 80.0, to: 260.0, unit: g}
  m: {from: 0.011, to: 0.480, unit: g}
find: {formula: M + m, unit: g, about: product-rule-on-sum}
