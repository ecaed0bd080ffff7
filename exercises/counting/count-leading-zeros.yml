id: count-leading-zeros
topic: counting
level: primary
title:
  en: Zeros at the front
  pl: Zera na początku
given:
  x: {pattern: ["0.00?0?DD?D?D?", "0.0Dx?x?D"]}
find: {count: x}
