id: prefix-powers
topic: si-units
level: primary
title:
  en: What a prefix means
  pl: Co oznacza przedrostek
find: {prefix: [G, M, k, h, d, c, m, µ, n], on: [m, g]}
