grammar:
  endings: a, e, i, o, u, y, ia, ie, ii, iu, ej, em, om, ów, ach, ami, ego, ych, ich, ym, ymi, owy, owa, owe,
    owej, owych, anie, ania, aniu, enie, enia, eń, ać, ić, aj
  fillers: i, w, z, ze, na, do, od, dla, oraz, zadanie, zadania, ćwiczenie, ćwiczenia, kartkówka
synonyms:
  figures: cyfry znaczące, liczby znaczące, miejsca znaczące
  places: miejsca po przecinku, miejsc po przecinku, miejsca dziesiętne
  per-cent: procent
  notation: notacja wykładnicza, postać wykładnicza, zapis wykładniczy, notacja naukowa, potęgi dziesięciu
  converting: zamiana, zamień, zamienianie, przeliczanie, przelicz, konwersja
  factors: analiza wymiarowa, rachunek jednostek, przeliczniki
  uncertainty: niepewność
  cylinder: menzurka, menzurce, cylinder miarowy, cylindra miarowego
  burette: biureta
  caliper: suwmiarka, noniusz
  micrometer: mikrometr, śruba mikrometryczna
  ruler: linijka, przymiar
  mean: średnia
  deviation: odchylenie standardowe
  slope: nachylenie, współczynnik kierunkowy
  fit: regresja, najmniejszych kwadratów, dopasowanie prostej, linia trendu
  graph: wykres
  outlier: błąd gruby, błędy grube, wynik odstający
  adding: suma, dodawanie
  subtracting: różnica, odejmowanie
  multiplying: iloczyn, mnożenie
  dividing: iloraz, dzielenie
  speed: prędkość, szybkość
  logarithm: logarytm
  lab: laboratorium, laboratoryjne, doświadczenie, pracownia, eksperyment
  linear: linearyzacja
  customary: anglosaskie
  units: jednostka, jednostek
  error: błąd, błędy
  density: gęstość
topics:
  counting: liczba cyfr, ile, zera, określanie
  rounding: przybliżanie, przybliżenie
  sums: działania, obliczenia
  products: działania, obliczenia
  powers: działania, potęgowanie, pierwiastkowanie
  mixed: obliczenia, kolejność działań, zadania tekstowe
  estimates: oszacowanie
  errors: błąd względny, błąd bezwzględny, niepewność pomiarowa, błąd pomiarowy
  propagation: propagacja, rachunek błędów, rachunek niepewności, niepewność złożona, pomiar pośredni,
    różniczka zupełna, niepewność pomiarowa
  reporting: zapisywanie wyniku pomiaru
  instruments: odczytywanie, przyrządy pomiarowe, podziałka, skala, pomiar bezpośredni
  series: pomiar wielokrotny, powtarzanie pomiarów
  accuracy: precyzja, błąd pomiarowy
  agreement: porównanie, wartość tablicowa
  lab: sprawozdanie
  own-lab: sprawozdanie
  si-units: układ SI, układ metryczny, wielkości fizyczne
  conversions: przedrostki, wielokrotności, podwielokrotności
  customary-units: jednostki, cale, stopy, mile, funty
  si-writing: symbole, skróty
exercises:
  sum-molar-mass: masa molowa, masa cząsteczkowa, chemia
  ph-of-a-solution: kwas, odczyn, chemia
  concentration-from-ph: stężenie, chemia
  exponential-decay: rozpad promieniotwórczy
  density-of-a-metal: gęstość
  density-by-displacement: gęstość
  heat-for-water: ciepło właściwe, kalorymetria
  gas-pressure: równanie Clapeyrona, gaz doskonały
  order-of-magnitude: rząd wielkości
  read-cylinder: menisk, objętość
  read-burette: menisk, miareczkowanie
  read-ruler: długość
  read-digital-balance: waga, masa, ważenie
  read-thermometer: termometr, temperatura
  read-analogue-meter: woltomierz, amperomierz, klasa miernika
  read-digital-meter: multimetr, woltomierz
  mean-of-readings: średnia arytmetyczna
  per-cent-error: błąd procentowy, błąd względny
  zero-error: błąd systematyczny
  students-t: przedział ufności
  extreme-lines: słupki błędów, prostokąty niepewności
  own-spring: prawo Hooke'a
  prefix-powers: przedrostki, mili, mikro, centy
  prefix-symbols: przedrostki, mili, mikro, centy
  convert-prefixes: mili, centy, długość, masa
  convert-temperature: kelwin, Celsjusz
