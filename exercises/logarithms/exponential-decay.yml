id: exponential-decay
topic: logarithms
level: advanced
title:
  en: An exponential
  pl: Funkcja wykładnicza
text:
  en: An absorber lets through the fraction {{ formula }} of a beam. Find it for {{ x.equation }}.
  pl: >-
    Stosunek natężenia wiązki za absorbentem do natężenia początkowego opisuje wzór {{ formula }}.
    Oblicz ten stosunek dla {{ x.equation }}.
given:
  x: {from: 1.05, to: 5.95}
find: {formula: exp(-x), name: f, about: characteristic-counted}
