id: report-with-a-carry
topic: reporting
level: advanced
title:
  en: An uncertainty that carries
  pl: Niepewność zaokrąglana w górę po dziewiątkach
text:
  en: >-
    A calculation gives a period of {{ T.value }} with an uncertainty of {{ T.uncertainty }}.
    Round both, and write the result.
  pl: >-
    Z obliczeń otrzymano okres {{ T.value }} z niepewnością {{ T.uncertainty }}. Zaokrąglij obie
    liczby i zapisz wynik.
given:
  T: {from: 1.10000, to: 7.90000, unit: s, uncertainty: [0.09962, 0.09971, 0.009968, 0.009983]}
find: {formula: T}
