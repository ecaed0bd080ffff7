id: read-micrometer
topic: instruments
level: basic
title:
  en: A micrometer
  pl: Mikrometr
text:
  en: >-
    A micrometer is closed on a steel ball. The drawing shows its sleeve, and the thimble on the
    right.
  pl: >-
    Mikrometrem zmierzono średnicę stalowej kulki. Rysunek przedstawia tuleję (po lewej) i bęben.
given:
  width: {from: 5.06, to: 19.94, unit: mm}
  d: {instrument: micrometer, shows: width, resolution: 0.01, unit: mm}
find: {read: d, want: value}
