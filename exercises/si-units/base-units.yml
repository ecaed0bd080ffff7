id: base-units
topic: si-units
level: primary
title:
  en: The base units
  pl: Jednostki podstawowe
find: {si_unit: [m, kg, s, A, K, mol, cd]}
