id: angle-from-its-sine
topic: mixed
level: advanced
title:
  en: An angle from its sine
  pl: Kąt wyznaczony z sinusa
text:
  en: A ramp is {{ l }} long and rises by {{ h }}. Find its angle to the horizontal, in degrees.
  pl: >-
    Równia ma długość {{ l }} i wysokość {{ h }}. Oblicz w stopniach kąt jej nachylenia do
    poziomu.
given:
  l: {from: 121.0, to: 248.0, unit: cm}
  h: {from: 45.1, to: 98.9, unit: cm}
find: {formula: arcsin(h / l), name: alpha, unit: °}
