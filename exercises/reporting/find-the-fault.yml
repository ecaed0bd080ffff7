id: find-the-fault
topic: reporting
level: basic
title:
  en: What is wrong with this result?
  pl: Ocena poprawności zapisu wyniku
text:
  en: A length has been measured.
  pl: Zmierzono pewną długość.
given:
  x: {from: 2.000000, to: 19.000000, unit: cm, limit: [0.023641, 0.038172, 0.047283, 0.061424]}
find: {find_fault: x}
