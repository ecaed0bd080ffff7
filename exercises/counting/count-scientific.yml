id: count-scientific
topic: counting
level: basic
title:
  en: Scientific notation
  pl: Notacja wykładnicza
given:
  x: {pattern: ["D.x?x?D0e-D", "D.0x?x?0?eH", "D.Dx?x?e-1L"]}
find: {count: x}
