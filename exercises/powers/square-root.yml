id: square-root
topic: powers
level: basic
title:
  en: A square root
  pl: Pierwiastek kwadratowy
text:
  en: The number under the root is measured. Calculate {{ calculation }}.
  pl: Liczba pod pierwiastkiem pochodzi z pomiaru. Oblicz {{ calculation }}.
given:
  x: {pattern: ["Dxx.D", "0.0DxD", "D.x0"]}
find: {formula: sqrt(x)}
