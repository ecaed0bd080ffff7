id: read-analogue-meter
topic: instruments
level: advanced
title:
  en: An analogue meter and its class
  pl: Miernik analogowy i jego klasa
text:
  en: >-
    The drawing shows an analogue meter of accuracy class {{ x_class }} (its maximum uncertainty as
    a percentage of full scale). Read it to the nearest division.
  pl: >-
    Rysunek pokazuje miernik analogowy klasy {{ x_class }}. Odczytaj wskazanie z dokładnością do
    działki.
cases:
  - given:
      level: {from: 2.0, to: 14.5, unit: V}
      x: {instrument: meter, shows: level, resolution: 0.5, range: 15, unit: V, symbol: {en: V, pl: U}, accuracy_class: [1.5, 2.5]}
  - given:
      level: {from: 0.4, to: 2.9, unit: A}
      x: {instrument: meter, shows: level, resolution: 0.1, range: 3, unit: A, symbol: I, accuracy_class: [1.5, 2.5]}
  - given:
      level: {from: 6, to: 48, unit: mA}
      x: {instrument: meter, shows: level, resolution: 2, range: 50, unit: mA, symbol: I, accuracy_class: [1.5, 2.5]}
parts:
  - {read: x, want: value}
  - {read: x, want: limit, about: class-of-reading}
  - {read: x, want: standard, about: root-3-forgotten}
