id: read-between-marks
topic: instruments
level: basic
title:
  en: Reading between the marks
  pl: Odczyt między kreskami
cases:
  - text:
      en: The drawing shows water in a graduated cylinder.
      pl: Rysunek przedstawia wodę w cylindrze miarowym.
    given:
      level: {from: 11.1, to: 88.9, unit: {en: mL, pl: cm^3}}
      x: {instrument: cylinder, shows: level, resolution: 1, unit: {en: mL, pl: cm^3}, symbol: V, estimate: true}
  - text:
      en: One end of a nail is at the zero of a ruler. The drawing shows its other end.
      pl: Jeden koniec gwoździa leży przy zerze linijki. Rysunek przedstawia jego drugi koniec.
    given:
      level: {from: 3.11, to: 12.89, unit: cm}
      x: {instrument: ruler, shows: level, resolution: 0.1, unit: cm, symbol: l, estimate: true}
  - text:
      en: The drawing shows part of a thermometer.
      pl: Rysunek przedstawia fragment termometru.
    given:
      level: {from: 11.1, to: 88.9, unit: °C}
      x: {instrument: thermometer, shows: level, resolution: 1, unit: °C, symbol: {en: T, pl: t}, estimate: true}
find: {read: x, want: value}
