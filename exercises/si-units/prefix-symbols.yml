id: prefix-symbols
topic: si-units
level: basic
title:
  en: Which prefix?
  pl: Który przedrostek?
find: {prefix: [T, G, M, k, m, µ, n, p], on: [m, s, W, V, Hz, J, A], want: symbol}
