id: calorimeter-budget
topic: propagation
level: advanced
title:
  en: A calorimeter with six inputs
  pl: Kalorymetr i sześć wielkości
text:
  en: >-
    A metal block of mass {{ m.equation }} at {{ t1.equation }} is put into water of mass
    {{ m_w.equation }} at {{ t2.equation }}. They settle at {{ t.equation }}. The specific heat of
    water is {{ c_w.equation }}. Find that of the metal from {{ formula }}.
  pl: >-
    Metalowy klocek o masie {{ m.equation }} i temperaturze {{ t1.equation }} włożono do wody o
    masie {{ m_w.equation }} i temperaturze {{ t2.equation }}. Ustaliła się temperatura
    {{ t.equation }}. Ciepło właściwe wody to {{ c_w.equation }}. Oblicz ciepło właściwe metalu ze
    wzoru {{ formula }}.
given:
  metal: {one_of: [235, 385, 449, 523, 897], unit: J/(kg K)}
  m: {from: 150.0, to: 280.0, unit: g, limit: 0.1}
  m_w: {from: 80.0, to: 140.0, unit: g, limit: 0.1}
  t1: {from: 85.0, to: 98.0, unit: °C, symbol: {en: T_1, pl: t_1}, limit: 0.5}
  t2: {from: 14.0, to: 21.0, unit: °C, symbol: {en: T_2, pl: t_2}, limit: 0.5}
  c_w: {value: 4186 J/(kg K), limit: 5}
  t:
    formula: (metal * m * t1 + c_w * m_w * t2) / (metal * m + c_w * m_w)
    unit: °C
    symbol: {en: T, pl: t}
    scatter: 0.3
    places: 1
    limit: 0.5
find: {formula: c_w * m_w * (t - t2) / (m * (t1 - t)), name: c, unit: J/(kg K), about: [linear-for-quadrature, quadrature-for-linear, root-3-forgotten]}
