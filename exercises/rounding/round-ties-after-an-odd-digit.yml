id: round-ties-after-an-odd-digit
topic: rounding
level: basic
title:
  en: Halfway, after an odd digit
  pl: Dokładnie w połowie, po cyfrze nieparzystej
given:
  x: {pattern: ["D.x?O5", "Dx.x?O5", "0.Dx?O5"]}
find: {round: x, drop: 1, aim: tie, about: truncated}
