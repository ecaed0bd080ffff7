id: calibration-line
topic: graphs
level: basic
title:
  en: A calibration line
  pl: Prosta kalibracyjna
text:
  en: >-
    The absorbance \(A\) of a dye was measured at known concentrations \(c\), and then for an
    unknown sample.
  pl: >-
    Zmierzono absorbancję \(A\) roztworów barwnika o znanych stężeniach \(c\), a następnie próbki
    o nieznanym stężeniu.
given:
  k: {from: 0.0550, to: 0.0850}
  blank: {from: 0.120, to: 0.190}
  unknown: {from: 2.30, to: 4.90}
  sample: {formula: blank + k * unknown, places: 3}
  data:
    points: 5
    x: {name: c, from: 2, step: 2, places: 1, unit: {en: mg/L, pl: mg/dm^3}}
    y: {name: A, formula: blank + k * c / exact(1 mg/L), scatter: 0.008, places: 3}
find: {line: data, want: x, at: sample, about: [intercept-left-out, forced-through-origin]}
