id: round-to-places
topic: rounding
level: primary
title:
  en: To decimal places
  pl: Do miejsc po przecinku
given:
  x: {pattern: "Dx?.xxxxD"}
find: {round: x, places: [1, 2, 3], about: figures-for-places}
