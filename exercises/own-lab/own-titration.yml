id: own-titration
topic: own-lab
level: basic
title:
  en: The concentration of an acid, by titration
  pl: Wyznaczanie stężenia kwasu przez miareczkowanie
text:
  en: >-
    You need a burette, a pipette, a conical flask, phenolphthalein, hydrochloric acid marked
    {{ accepted }}, and sodium hydroxide of \(c_b\) = {{ cb }}. Wear eye protection.

    1. Pipette \(V_a\) = {{ Va }} of the acid into the flask, and add two drops of indicator.

    2. Run in the alkali until a faint pink stays. Do a rough run first, and then record three
    careful titres \(V\).
  pl: >-
    Przygotuj biuretę, pipetę, kolbę stożkową, fenoloftaleinę, kwas solny o stężeniu
    {{ accepted }} (według etykiety) i roztwór wodorotlenku sodu o stężeniu \(c_z\) = {{ cb }}.
    Załóż okulary ochronne.

    1. Odmierz pipetą do kolby \(V_k\) = {{ Va }} kwasu i dodaj dwie krople wskaźnika.

    2. Dodawaj zasadę z biurety aż do pojawienia się trwałej bladoróżowej barwy. Wykonaj próbę
    wstępną, a potem trzy dokładne miareczkowania. Po każdym zapisz objętość \(V\) zużytej zasady.
given:
  accepted: {value: 0.100, unit: {en: mol/L, pl: mol/dm^3}}
  cb: {value: 0.1000, limit: 0.0005, unit: {en: mol/L, pl: mol/dm^3}, symbol: {en: c_b, pl: c_z}}
  Va: {value: 25.00, limit: 0.06, unit: {en: mL, pl: cm^3}, symbol: {en: V_a, pl: V_k}}
  V:
    measured: {from: 10, to: 50}
    readings: 3
    unit: {en: mL, pl: cm^3}
    resolution: 0.05
    division: 0.1
    typical: accepted * Va / cb
    scatter: 0.3
parts:
  - record: V
  - mean: V
    method: half-range
    name: titre
    symbol: V
  - formula: cb * titre / Va
    name: c
    unit: {en: mol/L, pl: mol/dm^3}
    method: worst-case
    prompt:
      en: Find the acid's concentration {{ formula }} with its uncertainty.
      pl: Oblicz stężenie kwasu {{ formula }} wraz z niepewnością.
  - agree: [c, accepted]
    prompt:
      en: Does the result agree with the label?
      pl: Czy wynik jest zgodny z wartością na etykiecie?
