id: fahrenheit-and-celsius
topic: customary-units
level: basic
title:
  en: Fahrenheit and Celsius
  pl: Skale Fahrenheita i Celsjusza
text:
  en: The numbers 1.8 and 32 are exact. Keep one decimal place.
  pl: Liczby 1,8 i 32 są dokładne. Zachowaj jedno miejsce po przecinku.
cases:
  - {given: {x: {from: 51.5, to: 208.5, unit: °F}}, find: {convert: x, to: °C}}
  - {given: {x: {from: 11.5, to: 98.5, unit: °C}}, find: {convert: x, to: °F}}
