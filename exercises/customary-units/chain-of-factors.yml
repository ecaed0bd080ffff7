id: chain-of-factors
topic: customary-units
level: basic
title:
  en: A chain of conversions
  pl: Łańcuch przeliczników
cases:
  - {given: {x: {from: 4.15, to: 9.85, unit: ft}}, find: {convert: x, to: m}}
  - {given: {x: {from: 1.15, to: 9.85, unit: mi}}, find: {convert: x, to: km}}
  - {given: {x: {from: 11.5, to: 98.5, unit: yd}}, find: {convert: x, to: m}}
  - {given: {x: {from: 1.15, to: 9.85, unit: qt}}, find: {convert: x, to: mL}}
  - {given: {x: {from: 1.15, to: 4.35, unit: kg}}, find: {convert: x, to: oz}}
