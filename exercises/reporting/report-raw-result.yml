id: report-raw-result
topic: reporting
level: basic
title:
  en: Round a raw result
  pl: Zaokrąglij surowy wynik
text:
  en: >-
    A calculation gives a speed of {{ v.value }} with an uncertainty of {{ v.uncertainty }}. Round
    both, and write the result.
  pl: >-
    Z obliczeń otrzymano prędkość {{ v.value }} z niepewnością {{ v.uncertainty }}. Zaokrąglij obie
    liczby i zapisz wynik.
given:
  v: {from: 2.00000, to: 29.00000, unit: m/s, uncertainty: [0.02364, 0.03817, 0.04728, 0.06142, 0.07391, 0.2473, 0.3629]}
find: {formula: v}
