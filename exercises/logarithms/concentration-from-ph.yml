id: concentration-from-ph
topic: logarithms
level: basic
title:
  en: From pH to concentration
  pl: Od pH do stężenia
text:
  en: A solution has a pH of {{ pH }}. Find its concentration of hydrogen ions.
  pl: Roztwór ma pH równe {{ pH }}. Oblicz stężenie jonów wodorowych.
given:
  pH: {from: 3.05, to: 11.95}
  c0: {value: exact(1), unit: {en: mol/L, pl: mol/dm^3}}
find: {formula: 10^(-pH) * c0, name: c, unit: {en: mol/L, pl: mol/dm^3}, name_unit: true, about: characteristic-counted}
