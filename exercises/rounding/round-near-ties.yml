id: round-near-ties
topic: rounding
level: basic
title:
  en: Almost halfway
  pl: Prawie w połowie
cases:
  - {given: {x: {pattern: "D.x?x4H"}}, find: {round: x, drop: 2, aim: near-tie, about: rounded-twice}}
  - {given: {x: {pattern: "D.x?E5L"}}, find: {round: x, drop: 2, aim: near-tie, about: truncated}}
