id: compare-methods
topic: propagation
level: advanced
title:
  en: Two methods compared
  pl: Porównanie dwóch metod
text:
  en: >-
    The power in a resistor is {{ formula }}, with {{ I.equation }} and {{ R.equation }}. Find the
    uncertainty of the power in two ways.
  pl: >-
    Moc wydzielana w oporniku to {{ formula }}, gdzie {{ I.equation }} oraz {{ R.equation }}.
    Oblicz niepewność mocy na dwa sposoby.
given:
  I: {from: 1.20, to: 2.90, unit: A, uncertainty: [0.04, 0.06, 0.08]}
  R: {from: 14.0, to: 39.5, unit: Ω, uncertainty: [0.8, 1.2, 1.5]}
parts:
  - {formula: I^2 * R, symbol: P, unit: W, want: uncertainty, method: worst-case, about: [quadrature-for-linear, exponent-forgotten]}
  - formula: I^2 * R
    symbol: P
    unit: W
    want: uncertainty
    method: quadrature
    about: [linear-for-quadrature, exponent-forgotten]
    explain:
      en: Expect less than in the worst case.
      pl: Wynik powinien być mniejszy niż w najmniej korzystnym przypadku.
