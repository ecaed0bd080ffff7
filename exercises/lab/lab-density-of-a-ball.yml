id: lab-density-of-a-ball
topic: lab
level: advanced
title:
  en: The density of a ball
  pl: Gęstość kulki
text:
  en: >-
    A ball is weighed once, and its diameter \(D\) is measured six times. Is it steel, of density
    {{ steel }}?
  pl: >-
    Kulkę zważono raz, a jej średnicę \(D\) zmierzono sześć razy. Czy jest ze stali o gęstości
    {{ steel }}?
given:
  steel: 7.85 g/cm^3
  metal: {one_of: [7.85, 7.85, 8.53, 7.14], unit: g/cm^3}
  size: {from: 16.00, to: 26.00, unit: mm}
  mass: {formula: metal * pi * size^3 / 6, unit: g, places: 2}
  m: {instrument: display, shows: mass, resolution: 0.1, unit: g}
  d: {readings: 6, around: size, spread: 0.04, places: 2, symbol: D}
parts:
  - read: m
    prompt:
      en: Write the mass with its maximum uncertainty.
      pl: Zapisz masę wraz z niepewnością graniczną.
  - mean: d
    name: D
    prompt:
      en: Give the diameter with its uncertainty.
      pl: Podaj średnicę wraz z niepewnością.
  - formula: 6 * m / (pi * D^3)
    name: rho
    unit: g/cm^3
    prompt:
      en: Find the density {{ formula }} with its uncertainty.
      pl: Oblicz gęstość {{ formula }} wraz z niepewnością.
  - agree: [rho, steel]
