id: count-every-zero
topic: counting
level: basic
title:
  en: Zeros everywhere
  pl: Zera w każdym miejscu
text:
  en: A balance shows {{ m }}.
  pl: Waga wskazuje {{ m }}.
given:
  m: {pattern: ["0.00?D0D?D0", "0.0D00?D00?", "0.0Dx?0"], unit: g}
parts:
  - count: m
    prompt:
      en: How many significant figures does this reading have?
      pl: Ile cyfr znaczących ma ten odczyt?
  - count: m
    want: places
    prompt:
      en: How many decimal places does it have?
      pl: Ile ma miejsc po przecinku?
