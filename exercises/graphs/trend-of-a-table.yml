id: trend-of-a-table
topic: graphs
level: primary
title:
  en: The trend of a table
  pl: Zależność w tabeli
cases:
  - text:
      en: A spring stretches by \(x\) under a force \(F\).
      pl: Sprężyna wydłuża się o \(x\) pod działaniem siły \(F\).
    given:
      k: {from: 1.20, to: 3.80, unit: cm/N}
      data:
        points: 5
        x: {name: F, from: 1, step: 1, places: 1, unit: N}
        y: {name: x, formula: k * F, scatter: 0.05, places: 1, unit: cm}
  - text:
      en: Water is heated, and its temperature \(T\) is read at times \(t\).
      pl: Podczas ogrzewania wody odczytywano jej temperaturę \(T\) w chwilach \(t\).
    given:
      k: {from: 2.50, to: 5.50, unit: °C/min}
      start: {from: 17.0, to: 24.0, unit: °C}
      data:
        points: 5
        x: {name: t, from: 1, step: 1, places: 0, unit: min}
        y: {name: T, formula: start + k * t, scatter: 0.1, places: 1, unit: °C}
  - text:
      en: A trolley starts from rest and covers a distance \(s\) in a time \(t\).
      pl: Wózek rusza z miejsca i w czasie \(t\) przebywa drogę \(s\).
    given:
      k: {from: 2.00, to: 7.00, unit: cm/s^2}
      data:
        points: 5
        x: {name: t, from: 1, step: 1, places: 1, unit: s}
        y: {name: s, formula: k * t^2, scatter: 0.1, places: 1, unit: cm}
  - text:
      en: Air in a syringe has a pressure \(p\) at a volume \(V\).
      pl: Powietrze w strzykawce ma ciśnienie \(p\) przy objętości \(V\).
    given:
      k: {from: 3500, to: 6000, unit: kPa mL}
      data:
        points: 5
        x: {name: V, from: 20, step: 10, places: 0, unit: {en: mL, pl: cm^3}}
        y: {name: p, formula: k / V, scatter: 0.5, places: 0, unit: kPa}
find: {trend: data}
