id: expanded-uncertainty
topic: statistics
level: advanced
title:
  en: An expanded uncertainty
  pl: Niepewność rozszerzona
text:
  en: Eight tablets from one batch were weighed.
  pl: Zważono osiem tabletek z jednej partii.
given:
  mass: {from: 240.0, to: 620.0, unit: mg}
  m: {readings: 8, around: mass, spread: [0.8, 2, 4, 7], places: 1}
find: {mean: m, coverage: 2, about: not-expanded}
