id: to-scientific-notation
topic: conversions
level: basic
title:
  en: Scientific notation
  pl: Notacja wykładnicza
given:
  x: {pattern: ["0.000?0?Dx0", "Dxxx?x?.D", "0.00?D0D"]}
find: {scientific: x}
