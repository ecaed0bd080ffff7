id: figures-for-a-precision
topic: errors
level: advanced
title:
  en: How many figures are needed?
  pl: Ile cyfr potrzeba?
text:
  en: A calculator shows {{ x }}.
  pl: Kalkulator pokazuje {{ x }}.
given:
  x: {pattern: ["Dx.xxxxxD", "0.DxxxxxxD", "Dxx.xxxxD"]}
  share: {one_of: [10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002], unit: "%", exact: true}
find: {figures_for: x, within: share}
