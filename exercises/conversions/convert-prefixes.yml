id: convert-prefixes
topic: conversions
level: primary
title:
  en: Prefixes
  pl: Przedrostki
cases:
  - {given: {x: {pattern: D.xxD, unit: km}}, find: {convert: x, to: m}}
  - {given: {x: {pattern: Dx.D, unit: mm}}, find: {convert: x, to: [m, cm]}}
  - {given: {x: {pattern: Dx.0, unit: g}}, find: {convert: x, to: kg}}
  - {given: {x: {pattern: 0.DxD, unit: A}}, find: {convert: x, to: mA}}
  - {given: {x: {pattern: DxD, unit: mL}}, find: {convert: x, to: L}}
