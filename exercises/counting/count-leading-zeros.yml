id: count-leading-zeros
topic: counting
level: primary
title:
  en: Zeros at the front
  pl: Zera na początku
given:
  x: {pattern: ["0.00?0?DD?", "0.0Dx?x?D", "0.00?Dxx?x?D"]}
find: {count: x, about: leading-zeros-counted}
