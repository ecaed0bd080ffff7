id: read-ruler
topic: instruments
level: primary
title:
  en: A ruler
  pl: Linijka
text:
  en: One end of a rod is at the zero of a ruler. The drawing shows its other end.
  pl: Jeden koniec pręta leży przy zerze linijki. Rysunek pokazuje jego drugi koniec.
given:
  length: {from: 3.1, to: 28.9, unit: cm}
  l: {instrument: ruler, shows: length, resolution: 0.1, unit: cm}
find: {read: l}
