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
  c: {from: 0.0110, to: 0.0890, unit: mol/L, uncertainty: [0.0006, 0.0008, 0.0012]}
  c0: exact(1 mol/L)
find: {formula: -log(c / c0), symbol: '\text{pH}'}
