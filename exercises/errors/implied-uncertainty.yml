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
      en: >-
        One significant figure implies a relative uncertainty of about 10 %, two imply 1 %, and
        three 0.1 %.
      pl: >-
        Jednej cyfrze znaczącej odpowiada niepewność względna rzędu 10 %, dwóm rzędu 1 %,
        a trzem rzędu 0,1 %.
