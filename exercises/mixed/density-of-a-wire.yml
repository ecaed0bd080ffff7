id: density-of-a-wire
topic: mixed
level: advanced
title:
  en: Grams and millimetres
  pl: Gramy i milimetry
text:
  en: >-
    A metal rod is {{ l }} long and has a diameter of {{ d }}. Its mass is {{ m }}. Find its
    density from {{ formula }}.
  pl: >-
    Metalowy pręt ma długość {{ l }}, średnicę {{ d }} i masę {{ m }}. Oblicz jego gęstość ze wzoru
    {{ formula }}.
given:
  l: {from: 80.0, to: 190.0, unit: mm}
  d: {from: 4.000, to: 9.900, unit: mm}
  metal: {one_of: [2700, 4510, 7140, 7850, 8530, 8960], unit: kg/m^3}
  m: {formula: metal * pi * d^2 * l / 4, unit: g, scatter: 1%, places: 1}
find: {formula: 4 * m / (pi * d^2 * l), name: rho, unit: kg/m^3, name_unit: true}
