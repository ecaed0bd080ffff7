id: count-with-uncertainty
topic: counting
level: basic
title:
  en: The uncertainty shows the last figure
  pl: Niepewność wskazuje ostatnią cyfrę
given:
  x: {pattern: ["Dx?.x0", "0.D0", "Dxx?.x0"], unit: mm, limit: 0.02}
find: {count: x}
