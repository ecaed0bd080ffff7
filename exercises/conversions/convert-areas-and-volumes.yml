id: convert-areas-and-volumes
topic: conversions
level: basic
title:
  en: Squared and cubed units
  pl: Jednostki pola i objętości
cases:
  - {given: {x: {pattern: Dx.D, unit: cm^2}}, find: {convert: x, to: [m^2, mm^2], about: prefix-not-raised}}
  - {given: {x: {pattern: D.xD, unit: dm^3}}, find: {convert: x, to: [cm^3, m^3], about: prefix-not-raised}}
  - {given: {x: {pattern: DxD, unit: mm^3}}, find: {convert: x, to: cm^3, about: prefix-not-raised}}
  - {given: {x: {pattern: D.x0, unit: ha}}, find: {convert: x, to: m^2}}
