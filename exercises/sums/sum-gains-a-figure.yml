id: sum-gains-a-figure
topic: sums
level: basic
title:
  en: A sum that gains a figure
  pl: Suma, w której przybywa cyfra
text:
  en: Two resistors of {{ R1 }} and {{ R2 }} are joined in series. Find the total resistance.
  pl: Dwa oporniki o oporach {{ R1 }} i {{ R2 }} połączono szeregowo. Oblicz opór zastępczy.
given:
  R1: {from: 5.1, to: 9.9, unit: Ω}
  R2: {from: 3.00, to: 9.99, unit: Ω}
find: {formula: R1 + R2, unit: Ω, name: R, aim: more-figures, about: product-rule-on-sum}
