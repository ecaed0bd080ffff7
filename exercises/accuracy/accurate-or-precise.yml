id: accurate-or-precise
topic: accuracy
level: primary
title:
  en: Accurate, precise, or both?
  pl: Dokładnie czy precyzyjnie?
text:
  en: >-
    A standard mass of exactly {{ m0 }} is weighed five times. Readings are precise here if they
    all lie within 0.1 g of each other, and accurate if their mean is within 0.3 g of the true
    mass.
  pl: >-
    Wzorzec o masie równej dokładnie {{ m0 }} zważono pięć razy. Uznaj odczyty za precyzyjne,
    jeśli różnią się między sobą najwyżej o 0,1 g, a za dokładne, jeśli ich średnia różni się od
    prawdziwej masy najwyżej o 0,3 g.
cases:
  - words:
      kind: both
      why:
        en: The readings are close together, and close to the true mass.
        pl: Odczyty leżą blisko siebie i blisko prawdziwej masy.
    given: {shift: {one_of: [-0.04, 0.02, 0.05], unit: g}, width: 0.04 g}
  - words:
      kind: precise
      why:
        en: The readings are close together, but their mean is far from the true mass.
        pl: Odczyty leżą blisko siebie, ale ich średnia jest daleka od prawdziwej masy.
    given: {shift: {one_of: [-1.84, -1.27, 1.36, 2.15], unit: g}, width: 0.04 g}
  - words:
      kind: accurate
      why:
        en: The readings are far apart, but their mean is close to the true mass.
        pl: Odczyty są mocno rozrzucone, ale ich średnia jest bliska prawdziwej masy.
    given: {shift: {one_of: [-0.04, 0.02, 0.05], unit: g}, width: 0.90 g}
  - words:
      kind: neither
      why:
        en: The readings are far apart, and their mean is far from the true mass.
        pl: Odczyty są mocno rozrzucone, a ich średnia jest daleka od prawdziwej masy.
    given: {shift: {one_of: [-1.84, -1.27, 1.36, 2.15], unit: g}, width: 0.90 g}
given:
  m0: {one_of: [20, 25, 50, 100], unit: g, exact: true}
  a: {from: 0.55, to: 1.00}
  b: {from: -0.50, to: 0.50}
  c: {from: -0.50, to: 0.50}
  m1: {formula: m0 + shift + b * width, places: 2}
  m2: {formula: m0 + shift - a * width, places: 2}
  m3: {formula: m0 + shift + c * width, places: 2}
  m4: {formula: m0 + shift + a * width, places: 2}
  m5: {formula: m0 + shift - (b + c) / 2 * width, places: 2}
table: [["{{ m1 }}", "{{ m2 }}", "{{ m3 }}", "{{ m4 }}", "{{ m5 }}"]]
find:
  prompt: {en: "The readings are:", pl: "Te odczyty są:"}
  options:
    both: {en: accurate and precise, pl: dokładne i precyzyjne}
    precise: {en: precise but not accurate, pl: "precyzyjne, ale niedokładne"}
    accurate: {en: accurate but not precise, pl: "dokładne, ale nieprecyzyjne"}
    neither: {en: neither accurate nor precise, pl: niedokładne i nieprecyzyjne}
  right: "{{ kind }}"
  explain: "{{ why }}"
