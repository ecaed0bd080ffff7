id: types-a-and-b
topic: statistics
level: advanced
title:
  en: Types A and B combined
  pl: Niepewność typu A i typu B
text:
  en: >-
    The diameter of a rod was measured six times. The maximum uncertainty of the caliper is
    {{ D }}.
  pl: Średnicę pręta zmierzono sześć razy. Niepewność graniczna suwmiarki wynosi {{ D }}.
given:
  width: {from: 8.00, to: 24.00, unit: mm}
  D: {one_of: [0.04, 0.05, 0.06], unit: mm, exact: true}
  d: {readings: 6, around: width, spread: [0.06, 0.08, 0.1], places: 2}
find: {mean: d, limit: D, about: [one-type-only, root-3-forgotten]}
