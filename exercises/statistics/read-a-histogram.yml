id: read-a-histogram
topic: statistics
level: basic
title:
  en: A histogram
  pl: Histogram
text:
  en: A class timed the same fall many times. The histogram shows their readings.
  pl: Klasa wielokrotnie zmierzyła czas spadania ciała z tej samej wysokości. Wyniki przedstawia histogram.
given:
  time: {from: 1.20, to: 2.40, unit: s}
  t: {histogram: [24, 27, 30, 32, 35, 38, 41], around: time, bin: 0.1}
parts:
  - {from_histogram: t, want: count}
  - {from_histogram: t, want: share, about: bars-counted}
  - {from_histogram: t, want: mean, about: heights-ignored}
