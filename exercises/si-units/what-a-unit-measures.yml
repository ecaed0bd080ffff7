id: what-a-unit-measures
topic: si-units
level: basic
title:
  en: What a unit measures
  pl: Jaką wielkość fizyczną wyrażamy w tej jednostce?
find: {si_unit: [Hz, N, Pa, J, W, C, V, F, Ω, S, Wb, T, H, lx, kat], want: quantity}
