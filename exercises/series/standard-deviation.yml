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
  volume: {from: 12.00, to: 28.00, unit: mL}
  V: {readings: 6, around: volume, spread: 0.12, places: 2}
parts:
  - {mean: V, want: deviation}
  - {mean: V}
