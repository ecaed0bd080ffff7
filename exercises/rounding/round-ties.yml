id: round-ties
topic: rounding
level: basic
title:
  en: Exactly halfway
  pl: Dokładnie w połowie
given:
  x: {pattern: ["D.x?E5", "Dx.x?E5", "0.Dx?E5"]}
find: {round: x, drop: 1, aim: tie, about: other-tie-rule}
