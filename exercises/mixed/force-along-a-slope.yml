id: force-along-a-slope
topic: mixed
level: advanced
title:
  en: A sine
  pl: Sinus
text:
  en: >-
    A crate weighing {{ Q }} rests on a slope of {{ alpha }}. Find the component of its weight along
    the slope, {{ formula }}.
  pl: >-
    Skrzynia o ciężarze {{ Q }} leży na równi nachylonej pod kątem {{ alpha }}. Oblicz składową
    ciężaru wzdłuż równi, {{ formula }}.
given:
  Q: {from: 41.00, to: 98.00, unit: N, symbol: {en: W, pl: Q}}
  alpha: {from: 12, to: 38, unit: °}
find: {formula: Q * sin(alpha), name: F, unit: N, about: tangent-taken}
