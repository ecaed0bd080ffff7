id: convert-temperature
topic: conversions
level: basic
title:
  en: A temperature and a rise
  pl: Temperatura i jej przyrost
text:
  en: A liquid at {{ t }} is warmed by {{ rise }}.
  pl: Ciecz o temperaturze {{ t }} ogrzano o {{ rise }}.
given:
  t: {from: -15.0, to: 45.0, unit: °C}
  rise: {from: 2.1, to: 28.9, unit: °C, difference: true}
parts:
  - convert: t
    to: K
    prompt:
      en: Give its starting temperature in K.
      pl: Wyraź jej temperaturę początkową w K.
  - convert: rise
    to: K
    prompt:
      en: Give the rise of temperature in K.
      pl: Wyraź przyrost temperatury w K.
