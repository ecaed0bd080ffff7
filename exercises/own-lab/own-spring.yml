id: own-spring
topic: own-lab
level: basic
title:
  en: The stiffness of a spring
  pl: Współczynnik sprężystości sprężyny
text:
  en: >-
    You need a spring on a stand, slotted masses, a balance that shows grams, and a ruler.

    1. Note where the spring ends with no load.

    2. Hang five different masses \(m\) on it in turn. Measure each extension \(x\) from that first
    place. Do not overstretch it.

    3. Plot \(x\) against \(m\). Take \(g\) = {{ g }}.
  pl: >-
    Przygotuj sprężynę na statywie, obciążniki, wagę o dokładności 1 g i linijkę.

    1. Zaznacz położenie końca nieobciążonej sprężyny.

    2. Zawieszaj kolejno pięć obciążników o różnych masach \(m\). Za każdym razem zmierz wydłużenie
    \(x\) od zaznaczonego położenia. Nie rozciągaj sprężyny nadmiernie.

    3. Sporządź wykres zależności \(x\) od \(m\). Przyjmij \(g\) = {{ g }}.
given:
  g: 9.81 m/s^2
  data:
    measured_points: 5
    x: {name: m, measured: {from: 5, to: 600}, unit: g, resolution: 1}
    y: {name: x, measured: {from: 0.2, to: 40}, unit: cm, resolution: 0.1}
parts:
  - record: data
  - {line: data, through_origin: true, name: a}
  - formula: g / a
    name: k
    unit: N/m
    prompt:
      en: The slope is \(a = g/k\). Find the spring constant \(k\).
      pl: Współczynnik kierunkowy to \(a = g/k\). Oblicz współczynnik sprężystości \(k\).
