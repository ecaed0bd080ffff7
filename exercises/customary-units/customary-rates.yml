id: customary-rates
topic: customary-units
level: basic
title:
  en: Converting both units of a rate
  pl: Zamiana obu jednostek w ilorazie
cases:
  - {given: {x: {from: 25.5, to: 74.5, unit: mi/h}}, find: {convert: x, to: m/s}}
  - {given: {x: {from: 11.5, to: 48.5, unit: m/s}}, find: {convert: x, to: ft/min}}
  - {given: {x: {from: 21.5, to: 44.5, unit: mi/gal}}, find: {convert: x, to: km/L}}
  - {given: {x: {from: 1.15, to: 8.95, unit: g/cm^3}}, find: {convert: x, to: lb/in^3}}
