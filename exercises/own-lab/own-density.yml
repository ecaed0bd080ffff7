id: own-density
topic: own-lab
level: primary
title:
  en: The density of water
  pl: Gęstość wody
text:
  en: >-
    You need a balance that shows 0.1 g, a 100 mL measuring cylinder and some water.

    1. Weigh the dry, empty cylinder: \(m_1\).

    2. Fill it more than halfway. Read the volume \(V\) at the bottom of the meniscus.

    3. Weigh it again: \(m_2\). The accepted density of water is {{ accepted }}.
  pl: >-
    Przygotuj wagę o dokładności 0,1 g, cylinder miarowy o pojemności 100 cm³ i wodę.

    1. Zważ suchy, pusty cylinder: \(m_1\).

    2. Napełnij go wodą powyżej połowy. Odczytaj objętość \(V\) w najniższym punkcie menisku.

    3. Zważ go ponownie: \(m_2\). Tablicowa gęstość wody to {{ accepted }}.
given:
  accepted: {value: 0.998, unit: {en: g/mL, pl: g/cm^3}}
  m1: {measured: {from: 10, to: 250}, unit: g, resolution: 0.1}
  V: {measured: {from: 30, to: 100}, unit: {en: mL, pl: cm^3}, resolution: 1}
  m2: {measured: {from: 40, to: 350}, unit: g, resolution: 0.1, typical: m1 + accepted * V, scatter: 1}
where: accepted * V / 2 < m2 - m1 < 2 * accepted * V
parts:
  - record: m1
  - record: V
  - record: m2
  - formula: m2 - m1
    name: m
    want: value
    prompt:
      en: Find the mass of the water.
      pl: Oblicz masę wody.
  - formula: m / V
    name: rho
    unit: {en: g/mL, pl: g/cm^3}
    want: value
    prompt:
      en: Find its density, rounded by significant figures.
      pl: Oblicz jej gęstość i zaokrąglij ją według reguł cyfr znaczących.
