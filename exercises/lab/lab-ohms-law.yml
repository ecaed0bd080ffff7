id: lab-ohms-law
topic: lab
level: advanced
title:
  en: Ohm's law
  pl: Prawo Ohma
text:
  en: >-
    The current \(I\) through a resistor is measured at several voltages \(V\). The manufacturer
    gives its resistance as {{ label }}.
  pl: >-
    Zmierzono natężenie prądu \(I\) w oporniku przy kilku napięciach \(U\). Według danych
    producenta opór tego opornika to {{ label }}.
given:
  label: {one_of: [47, 56, 68, 82], unit: Ω, exact: true}
  drift: {one_of: [1, 1, 1.04, 0.96], exact: true}
  data:
    points: 6
    x: {name: U, symbol: {en: V, pl: U}, from: 1.5, step: 1.5, scatter: 0.06, places: 2, unit: V}
    y: {name: I, formula: U / (label * drift), scatter: 1.5, places: 1, unit: mA}
parts:
  - {line: data, want: fit, through_origin: true, name: a}
  - formula: 1 / a
    name: R
    unit: Ω
    prompt:
      en: The slope is \(a = 1/R\). Find the resistance with its uncertainty.
      pl: Współczynnik kierunkowy to \(a = 1/R\). Oblicz opór wraz z niepewnością.
  - agree: [R, label]
    prompt:
      en: Does the result agree with the manufacturer's value?
      pl: Czy wynik jest zgodny z wartością podaną przez producenta?
