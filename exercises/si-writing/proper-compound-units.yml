id: proper-compound-units
topic: si-writing
level: basic
title:
  en: Compound units and prefixes
  pl: Jednostki złożone i przedrostki
find:
  writing:
    [unit-product, two-slashes, denominator-brackets, double-prefix, prefix-on-kilogram,
     prefix-apart, prefix-alone]
