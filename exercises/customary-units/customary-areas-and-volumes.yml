id: customary-areas-and-volumes
topic: customary-units
level: basic
title:
  en: Square feet and cubic inches
  pl: Stopy kwadratowe i cale sześcienne
cases:
  - {given: {x: {from: 105, to: 895, unit: ft^2}}, find: {convert: x, to: m^2}}
  - {given: {x: {from: 11.5, to: 58.5, unit: in^3}}, find: {convert: x, to: cm^3}}
  - {given: {x: {from: 1.15, to: 9.85, unit: m^2}}, find: {convert: x, to: in^2}}
  - {given: {x: {from: 1.15, to: 9.85, unit: ft^3}}, find: {convert: x, to: L}}
