id: unit-of-a-formula
topic: si-units
level: basic
title:
  en: The unit that a formula gives
  pl: Jednostka wynikająca ze wzoru
cases:
  - {given: {m: 1 kg, v: 1 m/s}, find: {unit_of: m * v, symbol: p, base: true}}
  - {given: {m: 1 kg, v: 1 m/s}, find: {unit_of: m * v^2 / 2, symbol: E, base: true}}
  - {given: {F: 1 N, x: 1 m}, find: {unit_of: F / x, symbol: k, base: true}}
  - {given: {F: 1 N, t: 1 s}, find: {unit_of: F * t, symbol: J, base: true}}
  - {given: {v: 1 m/s, r: 1 m}, find: {unit_of: v^2 / r, symbol: a, base: true}}
  - {given: {l: 1 m, g: 1 m/s^2}, find: {unit_of: 2 * pi * sqrt(l / g), symbol: T, base: true}}
  - {given: {rho: 1 kg/m^3, g: 1 m/s^2, h: 1 m}, find: {unit_of: rho * g * h, symbol: p, base: true}}
  - {given: {Q: 1 J, m: 1 kg, dT: 1 K}, find: {unit_of: Q / (m * dT), symbol: c, base: true}}
  - {given: {F: 1 N, v: 1 m/s}, find: {unit_of: F * v, symbol: P, base: true}}
  - {given: {F: 1 N, r: 1 m, m: 1 kg}, find: {unit_of: F * r^2 / m^2, symbol: G, base: true}}
