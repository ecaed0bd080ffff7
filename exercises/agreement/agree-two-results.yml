id: agree-two-results
topic: agreement
level: advanced
title:
  en: Two results
  pl: Dwa wyniki
text:
  en: Two methods give the speed of sound in the same room as {{ v1 }} and {{ v2 }}.
  pl: Dwiema metodami zmierzono prędkość dźwięku w tej samej sali. Otrzymano {{ v1 }} oraz {{ v2 }}.
given:
  v1: {from: 338.0, to: 348.0, unit: m/s, uncertainty: [1.2, 1.5, 1.8]}
  v2: {formula: v1, scatter: 10, places: 1, uncertainty: [1.4, 1.6, 1.9]}
find: {agree: [v1, v2]}
