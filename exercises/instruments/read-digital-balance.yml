id: read-digital-balance
topic: instruments
level: primary
title:
  en: A digital balance
  pl: Waga cyfrowa
text:
  en: The drawing shows the display of a balance.
  pl: Rysunek pokazuje wyświetlacz wagi.
given:
  mass: {from: 10.5, to: 199.9, unit: g}
  m: {instrument: display, shows: mass, resolution: [0.1, 0.01], unit: g}
find: {read: m}
