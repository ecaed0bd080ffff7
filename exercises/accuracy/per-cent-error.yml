id: per-cent-error
topic: accuracy
level: basic
title:
  en: Per cent error
  pl: Błąd względny w procentach
text:
  en: >-
    A student finds the density of {{ metal }} to be {{ x }}. The accepted value is {{ x0 }}. Find
    the per cent error, as a positive number.
  pl: >-
    Wyznaczona przez ucznia gęstość {{ metal }} to {{ x }}. Wartość tablicowa wynosi {{ x0 }}.
    Oblicz błąd względny w procentach. Pomiń jego znak.
cases:
  - {words: {metal: {en: zinc, pl: cynku}}, given: {x0: 7.14 g/cm^3}}
  - {words: {metal: {en: copper, pl: miedzi}}, given: {x0: 8.96 g/cm^3}}
  - {words: {metal: {en: titanium, pl: tytanu}}, given: {x0: 4.51 g/cm^3}}
  - {words: {metal: {en: tin, pl: cyny}}, given: {x0: 7.29 g/cm^3}}
given:
  x: {formula: x0, scatter: 0.68, places: 2}
where: abs(x - x0) > 0.11 g/cm^3
find: {formula: abs(x - x0) / x0, name: delta, unit: "%", about: divided-by-measured}
