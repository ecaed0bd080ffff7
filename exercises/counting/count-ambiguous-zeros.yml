id: count-ambiguous-zeros
topic: counting
level: basic
title:
  en: A whole number that ends in zeros
  pl: Liczba całkowita zakończona zerami
text:
  en: A guidebook gives the length of a trail as {{ s }}.
  pl: Przewodnik podaje, że szlak ma długość {{ s }}.
given:
  s: {pattern: ["Dx?D00?", "D0?0", "Dxx?D000?"], unit: m}
parts:
  - {count: s, want: least}
  - {count: s, want: most}
