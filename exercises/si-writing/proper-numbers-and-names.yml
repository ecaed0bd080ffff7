id: proper-numbers-and-names
topic: si-writing
level: basic
title:
  en: Numbers and names
  pl: Liczby i nazwy
find:
  writing:
    [name-case, names-and-symbols, names-with-signs, every-value, result-brackets, decimal-mark,
     digit-grouping]
