id: proper-symbols
topic: si-writing
level: primary
title:
  en: Symbols
  pl: Symbole
find:
  writing: [unit-case, unit-plural, unit-full-stop, unit-abbreviation, unit-spacing, angle-spacing]
