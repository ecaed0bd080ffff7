id: students-t
topic: statistics
level: advanced
title:
  en: Few readings and Student's t
  pl: Krótka seria i współczynnik Studenta
text:
  en: The focal length of a lens was measured a few times.
  pl: Kilka razy zmierzono ogniskową soczewki.
given:
  length: {from: 8.0, to: 28.0, unit: cm}
  f: {readings: [4, 5], around: length, spread: [0.2, 0.3, 0.5], places: 1}
find: {mean: f, coverage: student, about: [not-expanded, two-for-t]}
