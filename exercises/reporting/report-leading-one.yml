id: report-leading-one
topic: reporting
level: basic
title:
  en: An uncertainty that starts with 1
  pl: Niepewność zaczynająca się od 1
text:
  en: >-
    A calculation gives a density of {{ rho.value }} with an uncertainty of {{ rho.uncertainty }}.
    Round both, and write the result.
  pl: >-
    Z obliczeń otrzymano gęstość {{ rho.value }} z niepewnością {{ rho.uncertainty }}. Zaokrąglij
    obie liczby i zapisz wynik.
given:
  rho: {from: 2.10000, to: 9.90000, unit: g/cm^3, uncertainty: [0.01012, 0.01238, 0.01427, 0.01683, 0.1319, 0.1764]}
find: {formula: rho}
