id: read-digital-meter
topic: instruments
level: advanced
title:
  en: A digital meter and its accuracy
  pl: Miernik cyfrowy i jego dokładność
text:
  en: The manufacturer gives the accuracy of this voltmeter as {{ U_accuracy }}.
  pl: Producent podaje, że dokładność tego woltomierza to {{ U_accuracy }}.
given:
  level: {from: 2.10, to: 19.80, unit: V}
  U: {instrument: display, shows: level, resolution: 0.01, unit: V, per_cent: [0.5, 0.8, 1.2], counts: 2, symbol: {en: V, pl: U}}
parts:
  - {read: U, want: value}
  - {read: U, want: limit, about: counts-left-out}
  - {read: U, want: standard, about: root-3-forgotten}
