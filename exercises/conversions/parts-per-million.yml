id: parts-per-million
topic: conversions
level: basic
title:
  en: Parts per million
  pl: Części na milion (ppm)
text:
  en: A sample of {{ M }} of soil holds {{ m }} of lead. What is the mass fraction of lead?
  pl: Próbka gleby o masie {{ M }} zawiera {{ m }} ołowiu. Jaki jest ułamek masowy ołowiu?
given:
  M: {from: 21.5, to: 98.5, unit: g}
  m: {from: 0.61, to: 9.4, figures: 2, unit: mg}
find: {formula: m / M, name: w, unit: ppm, name_unit: true}
