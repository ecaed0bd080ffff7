id: name-the-broken-rule
topic: si-writing
level: advanced
title:
  en: Name the broken rule
  pl: Wskaż naruszoną zasadę
find:
  want: rule
  writing:
    [italic-unit, upright-symbol, unit-case, unit-plural, unit-full-stop, unit-abbreviation,
     name-case, names-and-symbols, names-with-signs, unit-spacing, angle-spacing, unit-product,
     two-slashes, denominator-brackets, double-prefix, prefix-on-kilogram, prefix-apart,
     prefix-alone, prefix-below, odd-prefix, every-value, result-brackets, decimal-mark,
     digit-grouping, concise-form]
