id: standard-deviation
topic: series
level: advanced
title:
  en: The spread of readings and of their mean
  pl: Rozrzut odczytów i ich średniej
text:
  en: A titration was repeated, and these volumes were used.
  pl: Miareczkowanie powtórzono kilka razy i zużyto następujące objętości roztworu.
given:
  volume: {from: 12.00, to: 28.00, unit: {en: mL, pl: cm^3}}
  V: {readings: 6, around: volume, spread: [0.04, 0.08, 0.16, 0.3, 0.6], places: 2}
parts:
  - {mean: V, want: deviation, about: n-for-n-minus-1}
  - {mean: V, method: standard-error, about: [s-for-mean, n-for-n-minus-1]}
