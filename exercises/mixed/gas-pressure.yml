id: gas-pressure
topic: mixed
level: advanced
title:
  en: A temperature in a product
  pl: Temperatura w iloczynie
text:
  en: >-
    A flask of volume {{ V }} holds {{ n }} of gas at {{ T }}. Find the pressure from
    {{ formula }}, with {{ R.equation }}.
  pl: >-
    W kolbie o objętości {{ V }} jest {{ n }} gazu w temperaturze {{ T }}. Oblicz ciśnienie ze
    wzoru {{ formula }}, przyjmując {{ R.equation }}.
given:
  V: {from: 1.050, to: 2.950, unit: dm^3}
  n: {from: 0.0410, to: 0.0990, unit: mol}
  T: {from: 15, to: 48, unit: °C}
  R: 8.314 J/(mol K)
find: {formula: n * R * T / V, name: p, unit: kPa, name_unit: true}
