id: zero-error
topic: accuracy
level: basic
title:
  en: A zero error
  pl: Błąd zera
text:
  en: >-
    With its jaws closed, a micrometer reads {{ d0 }}. On a wire it reads {{ d1 }}. What is the
    diameter of the wire?
  pl: >-
    Mikrometr z zetkniętymi szczękami wskazuje {{ d0 }}, a zaciśnięty na drucie pokazuje {{ d1 }}.
    Jaka jest średnica drutu?
given:
  d0: {one_of: [-0.06, -0.04, -0.03, -0.02, 0.02, 0.03, 0.05, 0.07], unit: mm}
  d1: {from: 0.41, to: 2.45, unit: mm}
find:
  formula: d1 - d0
  name: d
  about: added-for-subtracted
  explain:
    en: Every reading is off by what the closed micrometer shows. Subtract that, with its sign.
    pl: Każdy odczyt jest przesunięty o wskazanie zamkniętego mikrometru. Odejmij je, pamiętając o znaku.
