id: propagate-logarithm
topic: propagation
level: advanced
title:
  en: A formula with no shortcut
  pl: Wzór, dla którego nie ma prostej reguły
text:
  en: The concentration of hydrogen ions in a solution is {{ c }}. Find its pH.
  pl: Stężenie jonów wodorowych w roztworze wynosi {{ c }}. Oblicz pH tego roztworu.
given:
  c: {from: 0.0110, to: 0.0890, unit: {en: mol/L, pl: mol/dm^3}, uncertainty: [0.0006, 0.0008, 0.0012]}
  c0: {value: exact(1), unit: {en: mol/L, pl: mol/dm^3}}
find: {formula: -log(c / c0), symbol: '\text{pH}', about: ln-10-forgotten}
