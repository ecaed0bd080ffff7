format: 1
id: plate
topic: products
text: {en: "A plate is {{ a }} by {{ b }}.", pl: "Płytka ma wymiary {{ a }} na {{ b }}."}
given:
  a: {from: 2.5, to: 2.5, unit: cm}
  b: 4.90 cm
find: {formula: a * b, unit: cm^2, tolerance: 1%}
