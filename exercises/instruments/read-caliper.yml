id: read-caliper
topic: instruments
level: basic
title:
  en: A vernier caliper
  pl: Suwmiarka
text:
  en: A caliper is closed on a tube. The drawing shows its main scale, with the vernier below.
  pl: Suwmiarką zmierzono średnicę rurki. Rysunek pokazuje podziałkę główną, a pod nią noniusz.
given:
  width: {from: 6.1, to: 68.9, unit: mm}
  d: {instrument: caliper, shows: width, resolution: 0.1, unit: mm}
find: {read: d}
