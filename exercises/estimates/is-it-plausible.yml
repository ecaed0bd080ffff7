id: is-it-plausible
topic: estimates
level: primary
title:
  en: Is the result plausible?
  pl: Czy wynik jest realny?
text:
  en: A calculation gives {{ x }} for {{ what }}.
  pl: Z obliczeń wyszło, że {{ what }} wynosi {{ x }}.
cases:
  - words: {what: {en: the mass of an apple, pl: masa jabłka}}
    given: {usual: {from: 0.12, to: 0.25, unit: kg}}
  - words: {what: {en: the height of a classroom, pl: wysokość sali lekcyjnej}}
    given: {usual: {from: 2.8, to: 3.9, unit: m}}
  - words: {what: {en: the speed of a cyclist, pl: prędkość rowerzysty}}
    given: {usual: {from: 4.1, to: 7.5, unit: m/s}}
  - words: {what: {en: the volume of a mug, pl: pojemność kubka}}
    given: {usual: {from: 0.22, to: 0.39, unit: L}}
  - words: {what: {en: the thickness of a coin, pl: grubość monety}}
    given: {usual: {from: 1.3, to: 2.4, unit: mm}}
  - words: {what: {en: the power of a kettle, pl: moc czajnika elektrycznego}}
    given: {usual: {from: 1.5, to: 2.4, unit: kW}}
given:
  slip: {one_of: [0.001, 0.01, 1, 1, 100, 1000], exact: true}
  x: {formula: usual * slip, figures: 2}
  rough: {formula: usual, figures: 1}
find:
  prompt: {en: "This result is:", pl: "Ten wynik jest:"}
  options:
    small: {en: far too small, pl: o wiele za mały}
    plausible: {en: plausible, pl: realny}
    large: {en: far too large, pl: o wiele za duży}
  when: {small: slip < 1, plausible: slip = 1, large: slip > 1}
  explain:
    en: Compare it with what you know. A usual value is about {{ rough }}.
    pl: Porównaj go z tym, co znasz. Typowa wartość to około {{ rough }}.
