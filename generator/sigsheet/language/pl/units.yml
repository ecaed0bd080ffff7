# Every form that a student may type. The first is the one that we print.
names:
  m: metr, metry, metrów, metra, metrze
  g: gram, gramy, gramów, grama
  s: sekunda, sekundy, sekund, sekundę
  A: amper, ampery, amperów, ampera
  K: kelwin, kelwiny, kelwinów, kelwina, stopni Kelvina, stopnie Kelvina, stopni K
  mol: mol, mole, moli, mola
  cd: kandela, kandele, kandeli, kandel, kandelę
  rad: radian, radiany, radianów, radiana
  sr: steradian, steradiany, steradianów, steradiana
  Hz: herc, herce, herców, herca
  N: niuton, niutony, niutonów, niutona
  Pa: paskal, paskale, paskali, paskalów, paskala
  J: dżul, dżule, dżuli, dżulów, dżula
  W: wat, waty, watów, wata
  C: kulomb, kulomby, kulombów, kulomba
  V: wolt, wolty, woltów, wolta
  F: farad, farady, faradów, farada
  Ω: om, omy, omów, oma
  S: simens, simensy, simensów, simensa
  Wb: weber, webery, weberów, webera
  T: tesla, tesle, tesli, teslę
  H: henr, henry, henrów, henra
  °C: stopień Celsjusza, stopnie Celsjusza, stopni Celsjusza, stopnia Celsjusza, stopni C, stopnie C, stopnia C, st. C,
    st C, Celsjusza
  lm: lumen, lumeny, lumenów, lumena
  lx: luks, luksy, luksów, luksa
  Bq: bekerel, bekerele, bekereli, bekerela
  Gy: grej, greje, grejów, greja
  Sv: siwert, siwerty, siwertów, siwerta
  kat: katal, katale, katali, katala
  min: minuta, minuty, minut, minutę
  h: godzina, godziny, godzin, godzinę
  d: doba, doby, dób, dobę, dzień, dni, dnia
  au: jednostka astronomiczna, jednostki astronomiczne, jednostek astronomicznych, jednostki astronomicznej
  °: stopień, stopnie, stopni, stopnia
  ′: minuta kątowa, minuty kątowe, minut kątowych, minuty kątowej
  ″: sekunda kątowa, sekundy kątowe, sekund kątowych, sekundy kątowej
  ha: hektar, hektary, hektarów, hektara
  L: litr, litry, litrów, litra
  t: tona, tony, ton, tonę
  u: dalton, daltony, daltonów, daltona, unit, unity, unitów, unita
  eV: elektronowolt, elektronowolty, elektronowoltów, elektronowolta
  "%": procent, procenty, procentów, procenta
  Å: angstrem, angstremy, angstremów, angstrema
  atm: atmosfera, atmosfery, atmosfer, atmosferę
  mmHg: milimetr słupa rtęci, milimetry słupa rtęci, milimetrów słupa rtęci, milimetra słupa rtęci
  bar: bar, bary, barów, bara
  cal: kaloria, kalorie, kalorii, kalorię
  °F: stopień Fahrenheita, stopnie Fahrenheita, stopni Fahrenheita, stopnia Fahrenheita, stopni F, stopnie F, st. F
  Cal: kaloria żywieniowa, kalorie żywieniowe, kalorii żywieniowych
  in: cal angielski, cale, cali, cala
  ft: stopa, stopy, stóp, stopę
  yd: jard, jardy, jardów, jarda
  mi: mila, mile, mili, milę
  lb: funt, funty, funtów, funta
  oz: uncja, uncje, uncji, uncję
  gal: galon amerykański, galon, galony, galonów, galona
  qt: kwarta amerykańska, kwarta, kwarty, kwart
  pt: pinta amerykańska, pinta, pinty
  psi: funt-siła na cal kwadratowy
  Torr: tor, tory, torów, tora
  Ci: kiur, kiury, kiurów, kiura
  lbf: funt-siła
  inHg: cal słupa rtęci, cale słupa rtęci, cali słupa rtęci
  wk: tydzień, tygodnie, tygodni, tygodnia
  hp: koń parowy, konie parowe, koni parowych
  BTU: brytyjska jednostka ciepła
  yr: rok, lata, lat, roku
  ly: rok świetlny, lata świetlne, lat świetlnych, roku świetlnego
  dpt: dioptria, dioptrie, dioptrii
  rev: obrót, obroty, obrotów, obrotu
  mol/L: molowy, molowe
  ‰: promil, promile, promili, promila
  ppm: część na milion, części na milion
  ppb: część na miliard, części na miliard
  N m: niutonometr, niutonometry, niutonometrów, niutonometra
  W h: watogodzina, watogodziny, watogodzin, watogodzinę
  A h: amperogodzina, amperogodziny, amperogodzin, amperogodzinę
prefixes: {Q: quetta, R: ronna, Y: jotta, Z: zetta, E: eksa, P: peta, T: tera, G: giga, M: mega,
  k: kilo, h: hekto, da: deka, d: decy, c: centy, m: mili, µ: mikro, n: nano, p: piko,
  f: femto, a: atto, z: zepto, y: jokto, r: ronto, q: quecto}
per: na
power-before: {}
power-after:
  2: kwadratowy, kwadratowe, kwadratowych, kwadratowego, kwadratowa, kwadratową, kwadrat, do kwadratu
  3: sześcienny, sześcienne, sześciennych, sześciennego, do sześcianu
quantities:
  m: długość
  g: masa
  s: czas
  A: natężenie prądu
  K: temperatura termodynamiczna
  mol: ilość substancji
  cd: światłość
  rad: kąt płaski
  sr: kąt bryłowy
  Hz: częstotliwość
  N: siła
  Pa: ciśnienie
  J: energia
  W: moc
  C: ładunek elektryczny
  V: napięcie elektryczne
  F: pojemność elektryczna
  Ω: opór elektryczny
  S: przewodność elektryczna
  Wb: strumień magnetyczny
  T: indukcja magnetyczna
  H: indukcyjność
  °C: temperatura Celsjusza
  lm: strumień świetlny
  lx: natężenie oświetlenia
  Bq: aktywność promieniotwórcza
  Gy: dawka pochłonięta
  Sv: równoważnik dawki
  kat: aktywność katalityczna
