id: heat-for-water
topic: mixed
level: basic
title:
  en: Heat, in mixed units
  pl: Ciepło i różne jednostki
text:
  en: >-
    Water of mass {{ m }} warms from {{ t1 }} to {{ t2 }}. Its specific heat is {{ c }}. How much
    heat does it take in?
  pl: >-
    Woda o masie {{ m }} ogrzała się od {{ t1 }} do {{ t2 }}. Jej ciepło właściwe wynosi {{ c }}.
    Ile ciepła pobrała?
given:
  m: {from: 65.0, to: 980.0, unit: g}
  t1: {from: 17.0, to: 21.0, unit: °C, symbol: {en: T_1, pl: t_1}}
  t2: {from: 22.5, to: 30.9, unit: °C, symbol: {en: T_2, pl: t_2}}
  c: 4186 J/(kg K)
find: {formula: c * m * (t2 - t1), name: Q, unit: kJ, name_unit: true, about: product-rule-on-sum}
