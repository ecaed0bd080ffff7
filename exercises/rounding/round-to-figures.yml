id: round-to-figures
topic: rounding
level: primary
title:
  en: To significant figures
  pl: Do cyfr znaczących
given:
  x: {pattern: ["0.0DxxxD", "Dx.xxxD", "0.00DxxxD"]}
find: {round: x, figures: [2, 3], aim: rounds-up, about: [truncated, places-for-figures]}
