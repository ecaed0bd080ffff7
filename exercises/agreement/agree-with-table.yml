id: agree-with-table
topic: agreement
level: advanced
title:
  en: Against an accepted value
  pl: Porównanie z wartością tablicową
text:
  en: The specific heat of iron is measured as {{ c }}. The accepted value is {{ table }}.
  pl: Zmierzone ciepło właściwe żelaza to {{ c }}. Wartość tablicowa to {{ table }}.
given:
  table: 449 J/(kg K)
  c: {formula: table, scatter: 75, places: 0, uncertainty: [12, 14, 17, 19, 23]}
find: {agree: [c, table]}
