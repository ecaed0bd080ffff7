id: mean-with-typical-deviation
topic: series
level: basic
title:
  en: The mean and the average deviation
  pl: Średnia i odchylenie przeciętne
text:
  en: The diameter of a wire was measured at five places.
  pl: Średnicę drutu zmierzono w pięciu miejscach.
given:
  width: {from: 0.80, to: 2.40, unit: mm}
  d: {readings: 5, around: width, spread: 0.04, places: 2}
find: {mean: d, method: average-deviation, about: range-for-deviation}
