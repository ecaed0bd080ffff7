id: count-inner-zeros
topic: counting
level: primary
title:
  en: Zeros in the middle
  pl: Zera w środku
given:
  x: {pattern: ["D0x?.x?0?D", "Dx?.00?x?D", "D0x?0?D"]}
find: {count: x, about: inner-zeros-dropped}
