id: long-sum
topic: errors
level: advanced
title:
  en: A long sum of rounded terms
  pl: Długa suma zaokrąglonych składników
text:
  en: >-
    A sum has {{ n }} terms, each rounded to the nearest {{ q }}. The rounding errors partly cancel, so
    the sum is uncertain by about {{ formula }}, where \(n\) is the number of terms and \(q\) the
    step of rounding. Work this out.
  pl: >-
    Suma {{ n }} składników powstała z liczb zaokrąglonych z dokładnością do {{ q }}. Błędy
    zaokrągleń częściowo się znoszą, więc niepewność sumy wynosi około {{ formula }}, gdzie \(n\) to liczba
    składników, a \(q\) to dokładność zaokrąglenia. Oblicz tę niepewność.
given:
  n: {from: 11, to: 95, exact: true}
  q: {one_of: [0.1, 0.01, 0.001], exact: true}
find: {formula: q * sqrt(3 * n) / 2, symbol: ΔS, want: as-uncertainty}
