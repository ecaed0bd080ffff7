id: implied-uncertainty
topic: errors
level: basic
title:
  en: What the digits imply
  pl: Co wynika z samego zapisu
text:
  en: A table gives a mass as {{ m }}, with no uncertainty.
  pl: W tabeli podano masę {{ m }}, bez niepewności.
given:
  m: {pattern: ["Dx?.xD?0", "0.0Dxx?D"], unit: g}
parts:
  - {implied: m}
  - implied: m
    want: relative
    explain:
      en: Roughly, one sure figure means 10 %, two mean 1 % and three mean 0.1 %.
      pl: Z grubsza jedna pewna cyfra oznacza 10 %, dwie 1 %, a trzy 0,1 %.
