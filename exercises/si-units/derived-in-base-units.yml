id: derived-in-base-units
topic: si-units
level: advanced
title:
  en: Named units in base units
  pl: Jednostki pochodne w jednostkach podstawowych
find: {si_unit: [Hz, N, Pa, J, W, C, V, F, Ω, S, Wb, T, H, Gy], want: base}
