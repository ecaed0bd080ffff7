id: convert-temperature
topic: conversions
level: basic
title:
  en: A temperature and a rise
  pl: Temperatura i jej przyrost
text:
  en: A liquid is warmed from {{ t1 }} to {{ t2 }}.
  pl: Ciecz ogrzano od {{ t1 }} do {{ t2 }}.
given:
  t1: {from: -15.0, to: 45.0, unit: °C, symbol: {en: T_1, pl: t_1}}
  rise: {from: 2.1, to: 28.9, unit: °C, difference: true}
  t2: {formula: t1 + rise, places: 1, symbol: {en: T_2, pl: t_2}}
parts:
  - convert: t1
    to: K
    prompt:
      en: Give its starting temperature in K.
      pl: Wyraź jej temperaturę początkową w K.
  - formula: t2 - t1
    symbol: ΔT
    unit: K
    name_unit: true
    about: offset-on-difference
    prompt:
      en: Find the rise of its temperature.
      pl: Oblicz przyrost jej temperatury.
