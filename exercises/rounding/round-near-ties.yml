id: round-near-ties
topic: rounding
level: basic
title:
  en: Almost halfway
  pl: Prawie w połowie
given:
  x: {pattern: ["D.x?x4H", "D.x?E5L"]}
find: {round: x, drop: 2, aim: near-tie}
