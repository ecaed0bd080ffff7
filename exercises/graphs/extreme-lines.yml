id: extreme-lines
topic: graphs
level: advanced
title:
  en: Lines of maximum and minimum slope
  pl: Proste skrajne
text:
  en: >-
    The speed \(v\) of a trolley is measured at times \(t\). Each speed has a maximum uncertainty
    of {{ data_bar }}. On a graph of \(v\) against \(t\), it makes
    an error bar above and below each point.
  pl: >-
    Prędkość \(v\) wózka mierzono w chwilach \(t\). Niepewność graniczna każdej prędkości to
    {{ data_bar }}; na wykresie zaznacza się ją odcinkiem.
given:
  rate: {from: 0.950, to: 2.450, unit: m/s^2}
  start: {from: 3.00, to: 4.00, unit: m/s}
  data:
    points: 6
    x: {name: t, from: 1, step: [0.5, 1], places: 1, unit: s}
    y: {name: v, formula: start + rate * t, scatter: 0.1, bar: [0.45, 0.6, 0.8], places: 2, unit: m/s}
parts:
  - {line: data, want: steepest, name: a1, about: [other-line, one-point-slope]}
  - {line: data, want: flattest, name: a2, about: [other-line, slope-inverted]}
  - formula: (a1 - a2) / 2
    symbol: Δa
    want: as-uncertainty
    prompt:
      en: Take half their difference as the uncertainty of the slope. How large is it?
      pl: Za niepewność współczynnika kierunkowego przyjmij połowę ich różnicy. Ile ona wynosi?
