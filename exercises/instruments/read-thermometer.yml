id: read-thermometer
topic: instruments
level: primary
title:
  en: A thermometer
  pl: Termometr
text:
  en: The drawing shows part of a thermometer.
  pl: Rysunek pokazuje fragment termometru.
given:
  warmth: {from: -24.0, to: 64.0, unit: °C}
  t: {instrument: thermometer, shows: warmth, resolution: [1, 0.5], unit: °C, symbol: {en: T, pl: t}}
find: {read: t}
