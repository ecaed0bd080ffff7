id: rewrite-properly
topic: si-writing
level: basic
title:
  en: Rewrite it
  pl: Popraw zapis
find:
  want: rewrite
  writing:
    [unit-case, unit-plural, unit-full-stop, unit-abbreviation, unit-spacing, angle-spacing,
     unit-product, two-slashes, denominator-brackets, double-prefix, prefix-on-kilogram,
     result-brackets, decimal-mark, digit-grouping]
