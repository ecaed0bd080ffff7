id: relative-of-a-sum
topic: errors
level: advanced
title:
  en: The relative uncertainty of a sum
  pl: Niepewność względna sumy
text:
  en: Two rods, {{ a }} and {{ b }} long, are laid end to end.
  pl: Dwa pręty o długościach {{ a }} i {{ b }} ułożono jeden za drugim.
given:
  a: {from: 5.0, to: 15.0, unit: cm, limit: [0.2, 0.3]}
  b: {from: 40.0, to: 90.0, unit: cm, limit: [0.1, 0.2]}
find:
  about: quadrature-for-linear
  formula: a + b
  name: l
  want: relative
  method: worst-case
  prompt:
    en: Find the relative uncertainty of the total length, in per cent.
    pl: Oblicz niepewność względną łącznej długości w procentach.
  explain:
    en: For terms of one sign, the answer must lie between their own relative uncertainties.
    pl: Gdy składniki mają ten sam znak, wynik musi leżeć między ich niepewnościami względnymi.
