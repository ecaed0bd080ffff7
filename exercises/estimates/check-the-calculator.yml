id: check-the-calculator
topic: estimates
level: basic
title:
  en: Checking the calculator
  pl: Sprawdzanie kalkulatora
text:
  en: >-
    Three students work out {{ a }} × {{ b }} ÷ {{ c }}, and get three answers. Without a
    calculator, choose the right one.
  pl: >-
    Troje uczniów obliczało {{ a }} · {{ b }} : {{ c }} i otrzymało trzy różne wyniki. Wskaż
    poprawny, nie używając kalkulatora.
given:
  a: {pattern: [DxD, Dx.D]}
  b: {pattern: [0.0DxD, 0.00DxD]}
  c: {pattern: [D.xD, 0.DxD]}
  up: {one_of: [10, 100], exact: true}
  down: {one_of: [0.1, 0.01, 1000], exact: true}
  x: {formula: a * b / c, figures: 3}
  y: {formula: x * up, figures: 3}
  z: {formula: x * down, figures: 3}
  a1: {formula: a, figures: 1, notation: plain}
  b1: {formula: b, figures: 1, notation: plain}
  c1: {formula: c, figures: 1, notation: plain}
  rough: {formula: a1 * b1 / c1, figures: 1, notation: plain}
where: 1 / 2 < rough / x < 2
find:
  options: {right: "{{ x }}", one: "{{ y }}", other: "{{ z }}"}
  right: right
  explain:
    en: Round each number to one figure. Then {{ a1 }} × {{ b1 }} ÷ {{ c1 }} is about {{ rough }}.
    pl: "Zaokrąglij każdą liczbę do jednej cyfry znaczącej: {{ a1 }} · {{ b1 }} : {{ c1 }} to około {{ rough }}."
