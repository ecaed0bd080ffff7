id: overlapping-intervals
topic: agreement
level: basic
title:
  en: Do two intervals overlap?
  pl: Czy dwa przedziały mają część wspólną?
text:
  en: Two groups measure the same resistor. They get {{ R1 }} and {{ R2 }}.
  pl: Dwie grupy zmierzyły opór tego samego opornika. Otrzymały {{ R1 }} oraz {{ R2 }}.
given:
  R1: {from: 22.0, to: 82.0, unit: Ω, limit: [0.3, 0.4, 0.6]}
  R2: {formula: R1, scatter: 2.2, places: 1, limit: [0.4, 0.5, 0.7]}
find: {agree: [R1, R2]}
