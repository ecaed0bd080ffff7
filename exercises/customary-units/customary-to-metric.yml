id: customary-to-metric
topic: customary-units
level: primary
title:
  en: One conversion factor
  pl: Jeden przelicznik
cases:
  - {given: {x: {from: 11.5, to: 38.5, unit: in}}, find: {convert: x, to: cm}}
  - {given: {x: {from: 1.15, to: 9.85, unit: lb}}, find: {convert: x, to: kg}}
  - {given: {x: {from: 1.15, to: 9.85, unit: gal}}, find: {convert: x, to: L}}
  - {given: {x: {from: 21.5, to: 98.5, unit: cm}}, find: {convert: x, to: in}}
  - {given: {x: {from: 11.5, to: 44.5, unit: kg}}, find: {convert: x, to: lb}}
