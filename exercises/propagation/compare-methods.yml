id: compare-methods
topic: propagation
level: advanced
title:
  en: Three methods compared
  pl: Porównanie trzech metod
text:
  en: >-
    The power in a resistor is {{ formula }}, with {{ I.equation }} and {{ R.equation }}. Find the
    uncertainty of the power in three ways.
  pl: >-
    Moc wydzielana w oporniku to {{ formula }}, gdzie {{ I.equation }} oraz {{ R.equation }}.
    Oblicz niepewność mocy na trzy sposoby.
given:
  I: {from: 1.20, to: 2.90, unit: A, uncertainty: [0.04, 0.06, 0.08]}
  R: {from: 4.0, to: 9.5, unit: Ω, uncertainty: [0.3, 0.4]}
parts:
  - {formula: I^2 * R, symbol: P, unit: W, want: uncertainty, method: worst-case}
  - {formula: I^2 * R, symbol: P, unit: W, want: uncertainty, method: quadrature}
  - formula: I^2 * R
    symbol: P
    unit: W
    want: uncertainty
    method: finite-difference
    explain:
      en: Expect nearly the same as in quadrature, and less than in the worst case.
      pl: >-
        Wynik powinien być prawie taki sam jak w poprzednim podpunkcie i mniejszy niż w
        najmniej korzystnym przypadku.
