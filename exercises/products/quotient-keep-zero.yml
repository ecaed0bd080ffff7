id: quotient-keep-zero
topic: products
level: basic
title:
  en: A zero that the calculator hides
  pl: Zero, którego kalkulator nie pokaże
text:
  en: These numbers are measured. Calculate {{ calculation }}.
  pl: Te liczby pochodzą z pomiarów. Oblicz {{ calculation }}.
given:
  b: {pattern: "0.0Dx0"}
  q: {pattern: "D.D0"}
  a: {formula: q * b, figures: 4}
find: {formula: a / b, aim: final-zero, about: trailing-zeros-dropped}
