id: counting-events
topic: statistics
level: advanced
title:
  en: Counts and √N
  pl: Zliczenia i √N
text:
  en: A Geiger counter records {{ N }} counts in {{ t }}.
  pl: >-
    Liczba zliczeń zarejestrowanych przez licznik Geigera w czasie {{ t }} wynosi {{ N }}.
given:
  N: {from: 130, to: 2900, exact: true}
  t: {one_of: [20, 30, 50, 60, 120], unit: s, exact: true}
parts:
  - {counted: N, want: relative}
  - {counted: N, per: t, about: root-of-rate}
