id: propagate-name-used-twice
topic: propagation
level: advanced
title:
  en: One quantity, used twice
  pl: Ta sama wielkość użyta dwa razy
text:
  en: >-
    Resistors of {{ R1.equation }} and {{ R2.equation }} are joined in parallel. Find their
    resistance from {{ formula }}.
  pl: >-
    Oporniki o oporach {{ R1.equation }} oraz {{ R2.equation }} połączono równolegle. Oblicz opór
    zastępczy ze wzoru {{ formula }}.
given:
  R1: {from: 21.0, to: 48.0, unit: Ω, uncertainty: [0.4, 0.6]}
  R2: {from: 51.0, to: 99.0, unit: Ω, uncertainty: [1.2, 1.5]}
find:
  about: [linear-for-quadrature, quadrature-for-linear]
  formula: R1 * R2 / (R1 + R2)
  name: R
  explain:
    en: >-
      Each resistance appears in the formula twice, but is one quantity. So the shortcuts cannot be
      used on the numerator and denominator separately.
    pl: >-
      Każdy opór występuje we wzorze dwa razy, ale jest jedną wielkością. Nie wolno więc liczyć
      niepewności licznika i mianownika osobno.
