id: agree-with-interval
topic: agreement
level: basic
title:
  en: Is the accepted value in the interval?
  pl: Czy wartość tablicowa leży w przedziale?
text:
  en: A class measures the density of aluminium as {{ rho }}. The accepted value is {{ table }}.
  pl: 'Klasa wyznaczyła gęstość aluminium: {{ rho }}. Wartość tablicowa to {{ table }}.'
given:
  table: 2.70 g/cm^3
  rho: {formula: table, scatter: 0.2, places: 2, limit: [0.04, 0.05, 0.06, 0.07, 0.08, 0.09]}
find: {agree: [rho, table]}
