id: common-logarithm
topic: logarithms
level: basic
title:
  en: A common logarithm
  pl: Logarytm dziesiętny
text:
  en: The argument is measured. Calculate {{ calculation }}, the logarithm to base 10.
  pl: Liczba logarytmowana pochodzi z pomiaru. Oblicz logarytm dziesiętny {{ calculation }}.
given:
  x: {pattern: ["Dx.D", "D.xDe1L", "D.x0e-H"]}
find: {formula: log(x), about: characteristic-counted}
