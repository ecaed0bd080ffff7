id: average-speed
topic: products
level: primary
title:
  en: Average speed
  pl: Prędkość średnia
text:
  en: A runner covers {{ s }} in {{ t }}. Find the average speed.
  pl: Biegacz pokonał {{ s }} w czasie {{ t }}. Oblicz jego prędkość średnią.
given:
  s: {from: 55.0, to: 99.0, unit: m}
  pace: {from: 5.00, to: 8.50, unit: m/s}
  t: {formula: s / pace, places: 2}
find: {formula: s / t, name: v, unit: m/s, about: sum-rule-on-product}
