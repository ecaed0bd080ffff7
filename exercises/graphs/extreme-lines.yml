id: extreme-lines
topic: graphs
level: advanced
title:
  en: Lines of maximum and minimum slope
  pl: Proste skrajne
text:
  en: >-
    The speed \(v\) of a trolley is measured at times \(t\). Each speed has a maximum uncertainty
    of {{ data_bar }}, which is shown as an error bar on a graph of \(v\) against \(t\).
  pl: >-
    Prędkość \(v\) wózka mierzono w chwilach \(t\). Niepewność graniczna każdej prędkości to
    {{ data_bar }}; na wykresie zaznacza się ją odcinkiem.
given:
  rate: {from: 0.950, to: 2.450, unit: m/s^2}
  start: {from: 0.30, to: 0.70, unit: m/s}
  data:
    points: 6
    x: {name: t, from: 1, step: [0.5, 1, 2], places: 1, unit: s}
    y: {name: v, formula: start + rate * t, scatter: 0.1, bar: [0.25, 0.45, 0.8], places: 2, unit: m/s}
parts:
  - {line: data, want: steepest, name: a1}
  - {line: data, want: flattest, name: a2}
  - formula: (a1 - a2) / 2
    symbol: Δa
    want: as-uncertainty
    prompt:
      en: Take half their difference as the uncertainty of the slope. How large is it?
      pl: Za niepewność współczynnika kierunkowego przyjmij połowę ich różnicy. Ile ona wynosi?
