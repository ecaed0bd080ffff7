id: own-ohms-law
topic: own-lab
level: advanced
title:
  en: Ohm's law with your own resistor
  pl: Prawo Ohma dla własnego opornika
text:
  en: >-
    You need a resistor marked {{ accepted }}, an adjustable supply of up to 6 V, and two
    multimeters.

    1. Put one meter in series with the resistor, and the other across it.

    2. At six different voltages, read the voltage \(V\) and the current \(I\). Switch off between
    readings.

    3. Plot \(I\) against \(V\).
  pl: >-
    Przygotuj opornik o oporze znamionowym {{ accepted }}, zasilacz regulowany do 6 V i dwa
    mierniki uniwersalne.

    1. Jeden miernik (amperomierz) połącz z opornikiem szeregowo, a drugi (woltomierz) równolegle.

    2. Dla sześciu różnych napięć odczytaj napięcie \(U\) i natężenie prądu \(I\). Między pomiarami
    wyłączaj zasilanie.

    3. Sporządź wykres zależności \(I\) od \(U\).
given:
  accepted: {value: 100, unit: Ω, exact: true}
  data:
    measured_points: 6
    x: {name: U, symbol: {en: V, pl: U}, measured: {from: 0.1, to: 7}, unit: V, resolution: 0.01}
    y: {name: I, measured: {from: 0.5, to: 90}, unit: mA, resolution: 0.1, typical: U / accepted, scatter: 0.6}
parts:
  - record: data
  - {line: data, want: fit, through_origin: true, name: a}
  - formula: 1 / a
    name: R
    unit: Ω
    prompt:
      en: The slope is \(a = 1/R\). Find the resistance with its uncertainty.
      pl: Współczynnik kierunkowy to \(a = 1/R\). Oblicz opór wraz z niepewnością.
  - agree: [R, accepted]
    prompt:
      en: Does the result agree with the marked value?
      pl: Czy wynik jest zgodny z wartością podaną na oporniku?
