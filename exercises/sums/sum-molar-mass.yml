id: sum-molar-mass
topic: sums
level: basic
title:
  en: A molar mass
  pl: Masa molowa
text:
  en: >-
    Find the molar mass of {{ compound }}. Take {{ M_C }} for carbon, {{ M_H }} for hydrogen and
    {{ M_O }} for oxygen.
  pl: >-
    Oblicz masę molową związku {{ compound }}. Przyjmij dla węgla {{ M_C }}, dla wodoru {{ M_H }},
    a dla tlenu {{ M_O }}.
cases:
  - {words: {compound: '\ce{CH4O}'}, given: {c: exact(1), h: exact(4), o: exact(1)}}
  - {words: {compound: '\ce{C2H6O}'}, given: {c: exact(2), h: exact(6), o: exact(1)}}
  - {words: {compound: '\ce{C3H6O}'}, given: {c: exact(3), h: exact(6), o: exact(1)}}
  - {words: {compound: '\ce{C2H4O2}'}, given: {c: exact(2), h: exact(4), o: exact(2)}}
  - {words: {compound: '\ce{C3H8O3}'}, given: {c: exact(3), h: exact(8), o: exact(3)}}
  - {words: {compound: '\ce{C4H8O2}'}, given: {c: exact(4), h: exact(8), o: exact(2)}}
  - {words: {compound: '\ce{C3H6O3}'}, given: {c: exact(3), h: exact(6), o: exact(3)}}
  - {words: {compound: '\ce{C4H6O4}'}, given: {c: exact(4), h: exact(6), o: exact(4)}}
given:
  M_C: {one_of: [12.01, 12.011], unit: g/mol}
  M_H: {one_of: [1.008, 1.0079, 1.01], unit: g/mol}
  M_O: {one_of: [16.0, 16.00, 15.999], unit: g/mol}
find: {formula: c * M_C + h * M_H + o * M_O, name: M, unit: g/mol, about: [product-rule-on-sum, exact-number-counted]}
