id: half-the-range
topic: accuracy
level: basic
title:
  en: Half the range
  pl: Połowa rozstępu
text:
  en: The height to which a ball bounces was measured five times.
  pl: Pięć razy zmierzono wysokość, na jaką odbija się piłka.
given:
  height: {from: 41.0, to: 88.0, unit: cm}
  h: {readings: 5, around: height, spread: [0.3, 0.4, 0.5], places: 1}
find: {mean: h, method: half-range, about: range-not-halved}
