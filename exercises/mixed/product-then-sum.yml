id: product-then-sum
topic: mixed
level: basic
title:
  en: A product, then a sum
  pl: Najpierw iloczyn, potem suma
text:
  en: A cyclist rides at {{ v0 }}, and then speeds up at {{ a }} for {{ t }}. Find the final speed.
  pl: >-
    Rowerzysta jedzie z prędkością {{ v0 }}, a potem przez {{ t }} porusza się z przyspieszeniem
    {{ a }}. Oblicz jego prędkość końcową.
given:
  v0: {from: 7.050, to: 11.950, unit: m/s}
  a: {from: 0.21, to: 0.95, unit: m/s^2}
  t: {from: 2.60, to: 6.90, unit: s}
find: {formula: v0 + a * t, name: v, unit: m/s, about: product-rule-on-sum}
