id: mean-of-readings
topic: series
level: basic
title:
  en: The mean
  pl: Średnia
text:
  en: A ball was timed several times as it rolled down a track.
  pl: Kilka razy zmierzono czas staczania się kulki po torze.
given:
  time: {from: 1.50, to: 4.50, unit: s}
  t: {readings: 6, around: time, spread: 0.08, places: 2}
find: {mean: t, want: mean}
