id: quick-bound
topic: errors
level: advanced
title:
  en: A quick bound
  pl: Szybkie oszacowanie
text:
  en: A distance is measured as {{ s }}.
  pl: Zmierzona odległość to {{ s }}.
given:
  s: {from: 12001, to: 89999, unit: m, limit: [3, 4, 6, 7, 8]}
find: {relative: s, quick: true}
