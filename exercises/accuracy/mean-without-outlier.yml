id: mean-without-outlier
topic: accuracy
level: basic
title:
  en: An outlier
  pl: Wynik odstający
text:
  en: A ball was dropped six times from one height, and its fall was timed by hand.
  pl: Kulkę upuszczono sześć razy z tej samej wysokości i ręcznie mierzono czas jej spadania.
given:
  time: {from: 1.10, to: 1.90, unit: s}
  t: {readings: 6, around: time, spread: 0.03, outlier: 0.42, places: 2}
parts:
  - {find_outlier: t}
  - {mean: t, want: mean, without_outlier: true, about: outlier-kept}
