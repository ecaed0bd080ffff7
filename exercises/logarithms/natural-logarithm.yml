id: natural-logarithm
topic: logarithms
level: advanced
title:
  en: A natural logarithm
  pl: Logarytm naturalny
text:
  en: >-
    The voltage on a capacitor falls from {{ U0 }} to {{ U }}. How many time constants have
    passed? Use {{ formula }}.
  pl: >-
    Napięcie na kondensatorze spadło z {{ U0 }} do {{ U }}. Ile stałych czasowych upłynęło?
    Skorzystaj ze wzoru {{ formula }}.
given:
  U0: {from: 10.00, to: 15.00, unit: V, symbol: {en: V_0, pl: U_0}}
  U: {from: 0.55, to: 3.50, unit: V, symbol: {en: V, pl: U}}
find: {formula: ln(U0 / U), name: n}
