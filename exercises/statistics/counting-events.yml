id: counting-events
topic: statistics
level: advanced
title:
  en: Counts and √N
  pl: Zliczenia i √N
text:
  en: A Geiger counter records {{ N }} counts in {{ t }}.
  pl: >-
    W czasie {{ t }} licznik Geigera zarejestrował następującą liczbę zliczeń: {{ N }}.
given:
  N: {from: 130, to: 2900, exact: true}
  t: {one_of: [20, 30, 50, 60, 120], unit: s, exact: true}
parts:
  - {counted: N, want: relative}
  - {counted: N, per: t, about: root-of-rate}
