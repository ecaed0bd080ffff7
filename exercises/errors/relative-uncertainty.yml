id: relative-uncertainty
topic: errors
level: basic
title:
  en: From absolute to relative
  pl: Od niepewności bezwzględnej do względnej
text:
  en: A rod is measured as {{ l }}.
  pl: Zmierzona długość pręta to {{ l }}.
given:
  l: {from: 8.0, to: 95.0, unit: cm, limit: [0.2, 0.3, 0.5]}
find: {relative: l, about: absolute-for-relative}
