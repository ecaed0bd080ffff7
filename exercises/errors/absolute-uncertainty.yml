id: absolute-uncertainty
topic: errors
level: basic
title:
  en: From relative to absolute
  pl: Od niepewności względnej do bezwzględnej
text:
  en: >-
    A resistor of {{ R }} is made to within {{ share }}. Find the absolute uncertainty of its
    resistance.
  pl: >-
    Opornik o oporze {{ R }} wykonano z tolerancją {{ share }}. Oblicz niepewność bezwzględną jego
    oporu.
given:
  R: {from: 101, to: 976, unit: Ω}
  share: {one_of: [0.5, 1, 2, 5], unit: "%", exact: true, symbol: δ}
find:
  formula: share * R
  symbol: ΔR
  unit: Ω
  want: as-uncertainty
  explain:
    en: The absolute uncertainty is the relative one times the value.
    pl: Niepewność bezwzględna to niepewność względna pomnożona przez wartość.
