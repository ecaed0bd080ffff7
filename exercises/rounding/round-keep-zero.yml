id: round-keep-zero
topic: rounding
level: primary
title:
  en: A zero that must stay
  pl: Zero, które musi zostać
given:
  x: {pattern: ["D.x9HD", "D.x0LD", "0.Dx0LD"]}
find: {round: x, figures: 3, aim: final-zero, about: trailing-zeros-dropped}
