id: count-final-zeros
topic: counting
level: primary
title:
  en: Zeros at the end
  pl: Zera na końcu
given:
  x: {pattern: ["Dx?.D?00?", "0.Dx?x?0", "Dx?0.00?"]}
find: {count: x, about: trailing-zeros-dropped}
