id: make-it-linear
topic: graphs
level: advanced
title:
  en: Making a relation linear
  pl: Linearyzacja zależności
cases:
  - text:
      en: A pendulum of length \(l\) has a period \(T\).
      pl: Wahadło o długości \(l\) ma okres \(T\).
    given:
      g: 9.81 m/s^2
      data:
        points: 6
        x: {name: l, from: 0.2, step: [0.15, 0.2, 0.25], scatter: 0.02, places: 2, unit: m}
        y: {name: T, formula: 2 * pi * sqrt(l / g), scatter: 0.01, places: 2, unit: s}
  - text:
      en: A car needs a distance \(s\) to stop from a speed \(v\).
      pl: Droga hamowania samochodu jadącego z prędkością \(v\) wynosi \(s\).
    given:
      a: {from: 5.00, to: 8.00, unit: m/s^2}
      data:
        points: 6
        x: {name: v, from: 5, step: 5, places: 0, unit: m/s}
        y: {name: s, formula: v^2 / (2 * a), scatter: 0.1, places: 1, unit: m}
  - text:
      en: A tuning fork of frequency \(f\) makes a sound of wavelength \(λ\).
      pl: Kamerton o częstotliwości \(f\) wytwarza falę o długości \(λ\).
    given:
      c: {from: 335.0, to: 348.0, unit: m/s}
      data:
        points: 6
        x: {name: f, from: 200, step: [100, 120, 150], places: 0, unit: Hz}
        y: {name: lambda, formula: c / f, scatter: 0.01, places: 2, unit: m}
find: {straighten: data}
