id: lab-specific-heat
topic: lab
level: advanced
title:
  en: The specific heat of water
  pl: Ciepło właściwe wody
text:
  en: >-
    A heater of power {{ P }} warms {{ m }} of water for {{ tau }}. The drawings show the
    temperature before (left) and after (right). The accepted value of water's specific heat
    is {{ table }}.
  pl: >-
    Grzałka o mocy {{ P }} ogrzewa {{ m }} wody przez {{ tau }}. Rysunek po lewej przedstawia
    temperaturę początkową, a po prawej – końcową. Tablicowe ciepło właściwe wody to {{ table }}.
given:
  table: 4186 J/(kg K)
  P: {from: 180, to: 260, unit: W, limit: 3}
  m: {from: 0.280, to: 0.420, unit: kg, limit: 0.002}
  tau: {from: 150, to: 240, unit: s, limit: 1, symbol: {en: t, pl: τ}}
  kept: {one_of: [1, 1, 0.85, 0.75], exact: true}
  room: {from: 15.5, to: 22.5, unit: °C}
  t1: {instrument: thermometer, shows: room, resolution: 0.5, unit: °C, symbol: {en: T_1, pl: t_1}}
  t2: {instrument: thermometer, shows: room + kept * P * tau / (m * table), resolution: 0.5, unit: °C, symbol: {en: T_2, pl: t_2}}
parts:
  - read: t1
    prompt:
      en: Write the first temperature with its maximum uncertainty.
      pl: Zapisz temperaturę początkową wraz z niepewnością graniczną.
  - read: t2
    prompt:
      en: Write the second temperature in the same way.
      pl: Tak samo zapisz temperaturę końcową.
  - formula: P * tau / (m * (t2 - t1))
    name: c
    unit: J/(kg K)
    prompt:
      en: Find {{ formula }} with its uncertainty, where \(t\) is the time of heating.
      pl: Oblicz {{ formula }} wraz z niepewnością; \(τ\) to czas ogrzewania.
  - agree: [c, table]
