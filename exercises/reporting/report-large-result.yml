id: report-large-result
topic: reporting
level: advanced
title:
  en: A shared power of ten
  pl: Wspólna potęga dziesięciu
text:
  en: >-
    A calculation gives a pressure of {{ p.value }} with an uncertainty of {{ p.uncertainty }}.
    Round both, and write the result.
  pl: >-
    Z obliczeń otrzymano ciśnienie {{ p.value }} z niepewnością {{ p.uncertainty }}. Zaokrąglij obie
    liczby i zapisz wynik.
given:
  p: {from: 91000.0, to: 99900.0, unit: Pa, uncertainty: [236.4, 318.7, 472.3, 563.9, 741.2]}
find: {formula: p}
