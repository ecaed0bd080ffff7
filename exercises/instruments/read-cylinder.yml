id: read-cylinder
topic: instruments
level: primary
title:
  en: A measuring cylinder
  pl: Cylinder miarowy
text:
  en: The drawing shows water in a measuring cylinder.
  pl: Rysunek pokazuje wodę w cylindrze miarowym.
cases:
  - given:
      volume: {from: 12, to: 98, unit: {en: mL, pl: cm^3}}
      V: {instrument: cylinder, shows: volume, resolution: 1, unit: {en: mL, pl: cm^3}}
  - given:
      volume: {from: 32, to: 238, unit: {en: mL, pl: cm^3}}
      V: {instrument: cylinder, shows: volume, resolution: 2, unit: {en: mL, pl: cm^3}}
  - given:
      volume: {from: 2.2, to: 9.8, unit: {en: mL, pl: cm^3}}
      V: {instrument: cylinder, shows: volume, resolution: 0.2, unit: {en: mL, pl: cm^3}}
find: {read: V}
