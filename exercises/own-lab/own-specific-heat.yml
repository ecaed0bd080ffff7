id: own-specific-heat
topic: own-lab
level: basic
title:
  en: The specific heat of water, with a kettle
  pl: Wyznaczanie ciepła właściwego wody za pomocą czajnika
text:
  en: >-
    You need an electric kettle, a balance that shows grams, a thermometer and a stopwatch.

    1. Copy the kettle's power \(P\) from its label. Put in about a litre of cold water, of mass
    \(m\), and read its temperature \(T_1\).

    2. Heat it for a time \(t\) of about a minute. Unplug the kettle, stir, and read \(T_2\). Take
    care, as the water is hot.

    The accepted value of water's specific heat is {{ accepted }}.
  pl: >-
    Przygotuj czajnik elektryczny, wagę o dokładności 1 g, termometr i stoper.

    1. Spisz z tabliczki znamionowej moc czajnika \(P\). Wlej około litra zimnej wody, wyznacz jej
    masę \(m\) i odczytaj temperaturę \(t_1\).

    2. Ogrzewaj wodę przez czas \(τ\) wynoszący około minuty. Odłącz czajnik od prądu, zamieszaj
    wodę i odczytaj \(t_2\). Uważaj, bo woda jest gorąca.

    Tablicowe ciepło właściwe wody to {{ accepted }}.
given:
  accepted: 4186 J/(kg K)
  P: {measured: {from: 600, to: 3200}, unit: W, resolution: 10, limit: 50}
  m: {measured: {from: 0.4, to: 1.8}, unit: kg, resolution: 0.001}
  t1: {measured: {from: 4, to: 35}, unit: °C, resolution: 1, symbol: {en: T_1, pl: t_1}}
  tau: {measured: {from: 30, to: 150}, unit: s, resolution: 1, symbol: {en: t, pl: τ}}
  t2:
    measured: {from: 15, to: 95}
    unit: °C
    resolution: 1
    symbol: {en: T_2, pl: t_2}
    typical: t1 + P * tau / (m * accepted)
where: t2 - t1 > 4
parts:
  - record: P
  - record: m
  - record: t1
  - record: tau
  - record: t2
  - formula: P * tau / (m * (t2 - t1))
    name: c
    unit: J/(kg K)
    method: worst-case
    prompt:
      en: Find {{ formula }} with its uncertainty.
      pl: Oblicz {{ formula }} wraz z niepewnością.
  - agree: [c, accepted]
