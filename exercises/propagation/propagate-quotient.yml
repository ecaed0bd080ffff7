id: propagate-quotient
topic: propagation
level: advanced
title:
  en: A quotient
  pl: Iloraz
text:
  en: A current of {{ I }} flows through a resistor at a voltage of {{ U }}. Find the resistance {{ formula }}.
  pl: Przy napięciu {{ U }} przez opornik płynie prąd o natężeniu {{ I }}. Oblicz opór {{ formula }}.
given:
  U: {from: 4.50, to: 11.90, unit: V, symbol: {en: V, pl: U}, uncertainty: [0.05, 0.08]}
  I: {from: 0.150, to: 0.480, unit: A, uncertainty: [0.003, 0.004, 0.006]}
find: {formula: U / I, name: R, unit: Ω, about: [absolute-added-in-product, errors-subtracted, linear-for-quadrature, quadrature-for-linear]}
