record-one: Zapisz zmierzoną wartość $x wraz z jednostką.
record-series: "Zapisz wyniki pomiarów $x wraz z jednostką (liczba pomiarów: $count)."
record-points: "Zapisz pary wartości $x i $y wraz z jednostkami (liczba par: $count)."
step: Odczytaj $symbol z dokładnością do $size.
if-all-alike: Jeśli wszystkie odczyty są jednakowe, przyjmij zamiast tego niepewność graniczną $limit.
all-alike: Wszystkie odczyty są jednakowe, więc zostaje tylko niepewność przyrządu.
recorded: Dalsze obliczenia opierają się na tych odczytach.
made-up: To fikcyjne, przykładowe odczyty. Każdą pracę oceniamy na podstawie zapisanych w niej odczytów.
for-example: np. $value
graph-paper: Pusty papier milimetrowy
otherwise: "Jeśli odczyty zostaną uznane, ocena brzmi: $verdict"
plot: Wynik każdego ucznia z odcinkiem niepewności
plot-note: Każdy punkt to wynik, jaki dają odczyty ucznia, wraz z niepewnością, niezależnie od późniejszych pomyłek w rachunkach.
class-mean: Średnia klasy (linia przerywana) wynosi $mean.
accepted: Wartość odniesienia (linia ciągła) to $value.
no-shift: Różnicę można wyjaśnić rozrzutem wyników w klasie.
shift-above: Wyniki klasy są od niej większe średnio o $size (po tej stronie leży $count z $total). Przypadek tego nie tłumaczy, więc warto poszukać wspólnego błędu systematycznego.
shift-below: Wyniki klasy są od niej mniejsze średnio o $size (po tej stronie leży $count z $total). Przypadek tego nie tłumaczy, więc warto poszukać wspólnego błędu systematycznego.
not-plotted: "Pominięte z powodu brakujących lub wątpliwych odczytów: $count."
nothing-to-plot: W żadnej pracy nie ma odczytów, z których dałoby się obliczyć wynik.
alike: "Te osoby mają takie same odczyty, co jest normalne przy pracy w grupach:"
limit: Za niepewność $symbol przyjmij $size.
finer-instrument: Przyjęto, że twój przyrząd mierzy z dokładnością do $own, czyli dokładniej, niż podano w poleceniu ($ours).
rough-left-out: Pomiar wstępny ($reading) pominięto.
mean-left-out: Średniej podanej po wynikach nie uznano za odczyt.
set-aside: Zapis „$reading” musi sprawdzić osoba oceniająca. W dalszych obliczeniach go pominięto.
tared: Przyjęto, że zero oznacza wytarowany lub wyzerowany przyrząd.
label-range: Na tabliczce podano zakres, więc do obliczeń możesz wziąć dowolną wartość od $low do $high.
from-range: Z zakresu podanego na tabliczce przyjęto do obliczeń $value.
half-of-range: Za niepewność tej wartości przyjęto połowę zakresu, czyli $size.
with-origin: W obliczeniach uwzględniono punkt (0, 0).
without-origin: W obliczeniach pominięto punkt (0, 0).
concordant: "Do obliczeń wzięto tylko zgodne wyniki miareczkowania: $readings."
first-is-rough: Pierwsze miareczkowanie uznano za wstępne i pominięto.
without-outlier: W obliczeniach pominięto odczyt $reading, który wyraźnie odstaje od pozostałych.
own-uncertainty: Do obliczeń przyjęto niepewność $size, wynikającą z dokładności twojego przyrządu.
digits-of: Liczbę cyfr ustalono tak jak dla odczytów z dokładnością do $size.
rounded-first: Przed obliczeniami odczyty zaokrąglono do $size.
words:
  trial: pomiar, próba, proba, miareczkowanie, odczyt, wynik, czas, nr, lp
  rough: wstępne, wstępna, wstępny, wstępnie, wstepne, wstepna, wstepny, orientacyjne, orientacyjna,
    orientacyjny, orientacyjnie, próbne, próbna, próbny, probne, probna, probny, zgrubne, zgrubna, zgrubny
  filler: pomiary, próby, proby, miareczkowania, odczyty, wyniki, czasy, dokładne, dokladne, właściwe, zgodne,
    potem, moje, nasze, kolejne, wynoszą
  mean: średnia, srednia, średnio, srednio, średni, sredni, śr, sr
  tared: tara, wytarowana, wytarowano, wytarowane, waga wytarowana, po wytarowaniu, po tarowaniu, wyzerowana, wyzerowano
  to: do
