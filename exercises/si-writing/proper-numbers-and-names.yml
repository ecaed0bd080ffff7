id: proper-numbers-and-names
topic: si-writing
level: basic
title:
  en: Numbers, names and type
  pl: Liczby, nazwy i krój pisma
find:
  writing:
    [name-case, names-and-symbols, names-with-signs, every-value, result-brackets, decimal-mark,
     digit-grouping, italic-unit, upright-symbol]
