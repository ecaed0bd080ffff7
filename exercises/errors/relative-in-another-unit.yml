id: relative-in-another-unit
topic: errors
level: basic
title:
  en: A change of unit
  pl: Zmiana jednostki
text:
  en: A parcel weighs {{ m }}.
  pl: Paczka ma masę {{ m }}.
given:
  m: {from: 1.050, to: 4.950, unit: kg, limit: [0.005, 0.002]}
find:
  relative: m
  unit: g
  prompt:
    en: The result is now rewritten in grams. What is its relative uncertainty then, in per cent?
    pl: Wynik przeliczono na gramy. Ile procent wynosi teraz jego niepewność względna?
  explain:
    en: The value and its uncertainty grow by the same factor, so their ratio stays.
    pl: Wartość i niepewność rosną tyle samo razy, więc ich stosunek się nie zmienia.
