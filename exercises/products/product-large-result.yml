id: product-large-result
topic: products
level: basic
title:
  en: A result that needs a power of ten
  pl: Wynik, który wymaga potęgi dziesięciu
text:
  en: A heater of power {{ P }} runs for {{ t }}. How much energy does it deliver?
  pl: Grzałka o mocy {{ P }} pracuje przez {{ t }}. Ile energii dostarczy?
given:
  P: {from: 215, to: 985, unit: W}
  t: {from: 21, to: 95, unit: s}
find: {formula: P * t, name: E, unit: J, about: sum-rule-on-product}
