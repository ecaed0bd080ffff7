id: extreme-lines-through-origin
topic: graphs
level: advanced
title:
  en: Lines of maximum and minimum slope through the origin
  pl: Proste skrajne przez początek układu
text:
  en: >-
    The current \(I\) through a resistor is proportional to the voltage \(V\). Each current has a
    maximum uncertainty of {{ data_bar }}. On a graph of \(I\) against \(V\), it makes
    an error bar above and below each point.
  pl: >-
    Natężenie prądu \(I\) w oporniku jest proporcjonalne do napięcia \(U\). Niepewność graniczna
    każdego natężenia to {{ data_bar }}; na wykresie zależności \(I\) od \(U\) zaznacza się ją
    odcinkiem.
given:
  R: {from: 140, to: 470, unit: Ω}
  data:
    points: 5
    x: {name: U, symbol: {en: V, pl: U}, from: 2, step: 1, places: 1, unit: V}
    y: {name: I, formula: U / R, scatter: 1.5, bar: 5, places: 1, unit: mA}
parts:
  - {line: data, want: steepest, through_origin: true, about: [other-line, bars-missed]}
  - {line: data, want: flattest, through_origin: true, about: [other-line, bars-missed]}
