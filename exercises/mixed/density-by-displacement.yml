id: density-by-displacement
topic: mixed
level: basic
title:
  en: Density by displacement
  pl: Gęstość z objętości wypartej wody
text:
  en: >-
    A pebble of mass {{ m }} raises the water in a cylinder from {{ V1 }} to {{ V2 }}. Find its
    density.
  pl: >-
    Po zanurzeniu kamyka o masie {{ m }} poziom wody w cylindrze miarowym podniósł się z {{ V1 }}
    do {{ V2 }}. Oblicz gęstość kamyka.
given:
  V1: {from: 20.0, to: 35.0, unit: cm^3}
  V: {from: 4.2, to: 9.6, unit: cm^3}
  stone: {from: 1.90, to: 5.20, unit: g/cm^3}
  V2: {formula: V1 + V, places: 1}
  m: {formula: stone * V, places: 2}
find: {formula: m / (V2 - V1), name: rho, unit: g/cm^3, about: product-rule-on-sum}
