id: slope-and-intercept
topic: graphs
level: basic
title:
  en: A slope and an intercept
  pl: Nachylenie i wyraz wolny
text:
  en: A beaker is weighed with different volumes \(V\) of a liquid in it. The total mass is \(m\).
  pl: Do zlewki wlewano różne objętości \(V\) cieczy i mierzono łączną masę \(m\).
given:
  liquid: {from: 0.790, to: 1.260, unit: g/cm^3}
  beaker: {from: 35.0, to: 75.0, unit: g}
  data:
    points: 6
    x: {name: V, from: 20, step: 20, places: 0, unit: cm^3}
    y: {name: m, formula: beaker + liquid * V, scatter: 1.8, places: 1, unit: g}
parts:
  - {line: data, about: [slope-inverted, one-point-slope]}
  - {line: data, want: intercept, about: first-point-for-intercept}
