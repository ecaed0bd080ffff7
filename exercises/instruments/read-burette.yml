id: read-burette
topic: instruments
level: basic
title:
  en: A burette
  pl: Biureta
text:
  en: The drawings show a burette before a titration (left) and after it (right).
  pl: Rysunki przedstawiają biuretę przed miareczkowaniem (po lewej) i po nim (po prawej).
given:
  start: {from: 0.31, to: 4.89, unit: {en: mL, pl: cm^3}}
  used: {from: 14.00, to: 38.00, unit: {en: mL, pl: cm^3}}
  V1: {instrument: burette, shows: start, resolution: 0.1, estimate: true, unit: {en: mL, pl: cm^3}}
  V2: {instrument: burette, shows: start + used, resolution: 0.1, estimate: true, unit: {en: mL, pl: cm^3}}
parts:
  - {read: V1, want: value, about: counted-wrong-way, prompt: {en: Write the first reading., pl: Zapisz pierwszy odczyt.}}
  - {read: V2, want: value, about: counted-wrong-way, prompt: {en: Write the second reading., pl: Zapisz drugi odczyt.}}
  - formula: V2 - V1
    name: V
    want: value
    prompt: {en: "What volume was delivered?", pl: "Jaką objętość roztworu zużyto?"}
