id: convert-older-units
topic: conversions
level: basic
title:
  en: Other units outside the SI
  pl: Inne jednostki spoza SI
cases:
  - {given: {x: {from: 1.05, to: 8.95, unit: atm}}, find: {convert: x, to: kPa}}
  - {given: {x: {from: 715.0, to: 785.0, unit: mmHg}}, find: {convert: x, to: hPa}}
  - {given: {x: {from: 105.0, to: 895.0, unit: cal}}, find: {convert: x, to: kJ}}
  - {given: {x: {from: 1.05, to: 5.95, unit: Å}}, find: {convert: x, to: nm}}
  - {given: {x: {from: 1.05, to: 7.95, unit: bar}}, find: {convert: x, to: MPa}}
