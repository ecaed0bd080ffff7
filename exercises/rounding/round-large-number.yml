id: round-large-number
topic: rounding
level: basic
title:
  en: A large number
  pl: Duża liczba
given:
  x: {pattern: ["DxxxDx?D", "Dx0LxD"]}
find: {round: x, figures: 3, aim: power-of-ten}
