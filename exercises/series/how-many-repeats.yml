id: how-many-repeats
topic: series
level: advanced
title:
  en: How many repeats are worth making?
  pl: Ile powtórzeń warto wykonać?
text:
  en: >-
    Repeated timings have a standard deviation of {{ s.equation }}. The timer itself adds a standard
    uncertainty of {{ u }}. Repeating is worthwhile until the standard deviation of the mean falls
    below that.
  pl: >-
    Odchylenie standardowe pojedynczego pomiaru czasu to {{ s.equation }}. Sam stoper wnosi niepewność
    standardową {{ u }}. Pomiar warto powtarzać, dopóki odchylenie standardowe średniej nie
    spadnie poniżej tej wartości.
given:
  s: {from: 0.11, to: 0.34, unit: s}
  u: {from: 0.041, to: 0.069, unit: s}
find: {repeats: s, reach: u}
