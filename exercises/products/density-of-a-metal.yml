id: density-of-a-metal
topic: products
level: basic
title:
  en: The density of a metal
  pl: Gęstość metalu
text:
  en: A piece of {{ metal }} has a mass of {{ m }} and a volume of {{ V }}. Find its density.
  pl: Kawałek {{ metal }} ma masę {{ m }} i objętość {{ V }}. Oblicz jego gęstość.
cases:
  - {words: {metal: {en: aluminium, pl: aluminium}}, given: {table: 2.70 g/cm^3}}
  - {words: {metal: {en: zinc, pl: cynku}}, given: {table: 7.14 g/cm^3}}
  - {words: {metal: {en: iron, pl: żelaza}}, given: {table: 7.87 g/cm^3}}
  - {words: {metal: {en: copper, pl: miedzi}}, given: {table: 8.96 g/cm^3}}
given:
  V: {from: 10.5, to: 48.0, unit: cm^3}
  m: {formula: table * V, scatter: 1.5%, places: 2}
find: {formula: m / V, name: rho, unit: g/cm^3, about: sum-rule-on-product}
