id: random-or-systematic
topic: series
level: basic
title:
  en: Random or systematic?
  pl: Błąd przypadkowy czy systematyczny?
text:
  en: A standard mass of exactly {{ m0 }} is weighed several times on one balance.
  pl: Wzorzec o masie równej dokładnie {{ m0 }} zważono kilka razy na tej samej wadze.
cases:
  - words:
      effect: systematic
      why:
        en: >-
          The readings are close together, but all lie to one side of the true mass. Repeating
          cannot remove such a shift.
        pl: >-
          Odczyty leżą blisko siebie, ale wszystkie po jednej stronie prawdziwej masy. Powtarzanie
          nie usunie takiego przesunięcia.
    given:
      m0: {one_of: [20, 50, 100, 200], unit: g, exact: true}
      shift: {one_of: [-0.62, -0.45, 0.38, 0.57], unit: g}
      m: {readings: 10, around: m0 + shift, spread: 0.02, places: 2}
  - words:
      effect: random
      why:
        en: >-
          The readings scatter widely, and their mean is close to the true mass. Averaging more of
          them helps.
        pl: >-
          Odczyty są mocno rozrzucone, a ich średnia jest bliska prawdziwej masy. Pomaga
          uśrednienie większej ich liczby.
    given:
      m0: {one_of: [20, 50, 100, 200], unit: g, exact: true}
      m: {readings: 10, around: m0, spread: 0.3, places: 2}
find:
  prompt:
    en: What mainly spoils a single reading?
    pl: Co najbardziej zaburza pojedynczy odczyt?
  options:
    random:
      en: a random error, which averaging reduces
      pl: błąd przypadkowy, którego wpływ na średnią maleje ze wzrostem liczby pomiarów
    systematic:
      en: a systematic error, which averaging does not reduce
      pl: błąd systematyczny, którego uśrednianie nie zmniejsza
  right: "{{ effect }}"
  explain: "{{ why }}"
