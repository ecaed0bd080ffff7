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
  - {words: {compound: '\(\text{CH}_4\text{O}\)'}, given: {c: exact(1), h: exact(4), o: exact(1)}}
  - {words: {compound: '\(\text{C}_2\text{H}_6\text{O}\)'}, given: {c: exact(2), h: exact(6), o: exact(1)}}
  - {words: {compound: '\(\text{C}_3\text{H}_6\text{O}\)'}, given: {c: exact(3), h: exact(6), o: exact(1)}}
  - {words: {compound: '\(\text{C}_2\text{H}_4\text{O}_2\)'}, given: {c: exact(2), h: exact(4), o: exact(2)}}
  - {words: {compound: '\(\text{C}_3\text{H}_8\text{O}_3\)'}, given: {c: exact(3), h: exact(8), o: exact(3)}}
  - {words: {compound: '\(\text{C}_4\text{H}_8\text{O}_2\)'}, given: {c: exact(4), h: exact(8), o: exact(2)}}
  - {words: {compound: '\(\text{C}_3\text{H}_6\text{O}_3\)'}, given: {c: exact(3), h: exact(6), o: exact(3)}}
  - {words: {compound: '\(\text{C}_4\text{H}_6\text{O}_4\)'}, given: {c: exact(4), h: exact(6), o: exact(4)}}
given:
  M_C: {one_of: [12.01, 12.011], unit: g/mol}
  M_H: {one_of: [1.008, 1.0079, 1.01], unit: g/mol}
  M_O: {one_of: [16.0, 16.00, 15.999], unit: g/mol}
find: {formula: c * M_C + h * M_H + o * M_O, name: M, unit: g/mol, about: [product-rule-on-sum, exact-number-counted]}
