id: lab-density-of-a-stone
topic: lab
level: primary
title:
  en: The density of a stone
  pl: Gęstość kamienia
text:
  en: >-
    A stone is weighed, and then lowered into a measuring cylinder. The drawings show the water
    before (left) and after (right).
  pl: >-
    Kamień zważono, a potem zanurzono w cylindrze miarowym. Rysunek po lewej przedstawia poziom
    wody przed zanurzeniem kamienia, a po prawej – po zanurzeniu.
given:
  water: {from: 21, to: 59, unit: cm^3}
  size: {from: 12, to: 38, unit: cm^3}
  stone: {from: 1.90, to: 5.20, unit: g/cm^3}
  m: {instrument: display, shows: stone * size, resolution: 0.1, unit: g}
  V1: {instrument: cylinder, shows: water, resolution: 1, unit: cm^3}
  V2: {instrument: cylinder, shows: water + size, resolution: 1, unit: cm^3}
parts:
  - read: V1
    prompt:
      en: Write the first volume with its uncertainty.
      pl: Zapisz pierwszą objętość wraz z niepewnością.
  - read: V2
    prompt:
      en: Write the second volume in the same way.
      pl: Tak samo zapisz drugą objętość.
  - formula: m / (V2 - V1)
    name: rho
    unit: g/cm^3
    want: value
    prompt:
      en: Find the density of the stone, rounded by significant figures.
      pl: Oblicz gęstość kamienia i zaokrąglij ją według reguł cyfr znaczących.
