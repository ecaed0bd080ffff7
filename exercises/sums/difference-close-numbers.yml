id: difference-close-numbers
topic: sums
level: basic
title:
  en: Close numbers lose figures
  pl: Różnica bliskich liczb ma mniej cyfr
text:
  en: An empty dish weighs {{ m1 }}. With a dried residue it weighs {{ m2 }}.
  pl: Pusta parownica ma masę {{ m1 }}, a razem z suchą pozostałością {{ m2 }}.
given:
  m1: {from: 31.00, to: 68.00, unit: g}
  residue: {from: 0.120, to: 0.940, unit: g}
  m2: {formula: m1 + residue, places: 3}
find:
  about: product-rule-on-sum
  formula: m2 - m1
  name: m
  aim: cancellation
  prompt:
    en: Find the mass of the residue.
    pl: Oblicz masę pozostałości.
