id: convert-compound-units
topic: conversions
level: basic
title:
  en: Compound units
  pl: Jednostki złożone
cases:
  - {given: {x: {from: 21.0, to: 139.0, unit: km/h}}, find: {convert: x, to: m/s}}
  - {given: {x: {from: 3.1, to: 27.0, unit: m/s}}, find: {convert: x, to: km/h}}
  - {given: {x: {from: 1.05, to: 9.95, unit: g/cm^3}}, find: {convert: x, to: kg/m^3}}
  - {given: {x: {from: 1.05, to: 9.95, unit: kW h}}, find: {convert: x, to: MJ}}
