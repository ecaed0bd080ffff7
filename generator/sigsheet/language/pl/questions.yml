factors: Przyjmij, że $factors.
give-figures:
  one: Podaj wynik z dokładnością do $count cyfry znaczącej.
  other: Podaj wynik z dokładnością do $count cyfr znaczących.
give-at-least:
  one: Podaj co najmniej $count cyfrę znaczącą.
  few: Podaj co najmniej $count cyfry znaczące.
  other: Podaj co najmniej $count cyfr znaczących.
give-places:
  one: Podaj wynik z dokładnością do $count miejsca po przecinku.
  other: Podaj wynik z dokładnością do $count miejsc po przecinku.
give-whole: Podaj wynik z dokładnością do jedności.
give-step: Podaj wynik z dokładnością do $step.
give-unit: Wynik wyraź w $unit.
use-worst-case: Przyjmij najmniej korzystny przypadek, w którym udziały się dodają.
use-quadrature: Złóż udziały jako pierwiastek z sumy ich kwadratów.
use-finite-difference: Każdą wielkość zwiększ i zmniejsz o jej niepewność, a połowy różnic złóż jako pierwiastek z sumy kwadratów.
with-uncertainty: Podaj wynik wraz z niepewnością.
want-uncertainty: Oblicz niepewność wyniku.
want-relative: Oblicz niepewność względną w procentach.
want-largest: Która wielkość ma największy udział w niepewności wyniku?
round-figures:
  one: Zaokrąglij $number do $count cyfry znaczącej.
  other: Zaokrąglij $number do $count cyfr znaczących.
round-places:
  one: Zaokrąglij $number do $count miejsca po przecinku.
  other: Zaokrąglij $number do $count miejsc po przecinku.
round-whole: Zaokrąglij $number do jedności.
round-step: Zaokrąglij $number z dokładnością do $step.
scientific: Zapisz $number w notacji wykładniczej, zachowując cyfry znaczące.
count-figures: Ile cyfr znaczących ma $number?
count-least: Ile cyfr w zapisie $number jest na pewno znaczących?
count-most: Ile maksymalnie cyfr znaczących może mieć $number?
count-places: Ile miejsc po przecinku ma $number?
right-option: "Wniosek: $option"
quick-bound: "Oszacuj szybko z góry niepewność względną (w procentach): podziel niepewność przez wartość zaokrągloną w dół do jednej cyfry znaczącej. Wynik zaokrąglij w górę."
implied-absolute: Jaka niepewność bezwzględna wynika z samego zapisu tej liczby?
implied-relative: Jaka niepewność względna, w procentach, wynika z samego zapisu tej liczby?
figures-needed: Jaka najmniejsza liczba cyfr znaczących wystarczy, aby niepewność wynikająca z zapisu nie przekraczała $share?
most-precise: Który pomiar ma najmniejszą niepewność względną?
concise: Wynik zapisano jako $result. Ile wynosi jego niepewność standardowa?
find-fault: Uczeń zapisał wynik $result. Oceń poprawność tego zapisu.
yes: tak
no: nie
agree-table: Czy wynik jest zgodny z wartością tablicową?
agree-pair: Czy te dwa wyniki są ze sobą zgodne?
criterion-standard-table: Podana niepewność jest standardowa. Wynik uznaj za zgodny, jeśli różni się od tej wartości o mniej niż \(2u\).
criterion-standard-pair: Podano niepewności standardowe. Wyniki są zgodne, jeśli ich różnica jest mniejsza od podwojonej niepewności tej różnicy.
criterion-limit-table: Uznaj go za zgodny, jeśli ta wartość leży w jego przedziale niepewności.
criterion-limit-pair: Uznaj je za zgodne, jeśli ich przedziały niepewności mają część wspólną.
series-want-result: Podaj średnią wraz z niepewnością.
series-want-mean: Oblicz średnią.
series-want-deviation: Oblicz odchylenie standardowe \(s\) pojedynczego pomiaru (z dzieleniem przez \(n - 1\)).
series-want-uncertainty: Oblicz niepewność średniej.
series-standard-error: Za niepewność przyjmij odchylenie standardowe średniej.
series-average-deviation: Za niepewność przyjmij odchylenie przeciętne, czyli średnią wartości bezwzględnych odchyleń od średniej.
repeats: Jaka najmniejsza liczba pomiarów wystarczy, aby tak się stało?
limits-to-standard: Niepewności pojedynczych odczytów i podanych wartości są niepewnościami granicznymi. Najpierw przelicz je na standardowe.
# A pattern for the words with which a question names per cent as its unit.
asks-per-cent: procent|w\s%|\(%\)
series-half-range: Za niepewność przyjmij połowę różnicy między największym a najmniejszym odczytem.
series-deviation: Za niepewność przyjmij odchylenie standardowe pojedynczego pomiaru.
series-both-types: Złóż odchylenie standardowe średniej (typ A) z niepewnością standardową przyrządu (typ B).
series-expand: Następnie oblicz niepewność rozszerzoną dla \(k\) = $factor i zapisz ją ze znakiem ±.
series-student: Następnie oblicz niepewność rozszerzoną dla poziomu ufności 95 %, przyjmując współczynnik Studenta \(t\) = $factor.
series-without-outlier: Pomiń wynik odstający.
find-outlier: Który odczyt odstaje od pozostałych? Podaj jego wartość.
weighted-mean: Podaj ich średnią ważoną wraz z niepewnością.
count-result: Podaj liczbę zliczeń wraz z niepewnością.
count-rate: Podaj częstość zliczeń wraz z niepewnością. Czas uznaj za dokładny.
drill-calculate: Te liczby pochodzą z pomiarów. Oblicz.
drill-round: Zaokrąglij do podanej liczby cyfr znaczących (c.z.) lub miejsc po przecinku (m.p.).
drill-figures: $count c.z.
drill-places: $count m.p.
drill-step: do $step
drill-scientific: Zapisz w notacji wykładniczej, zachowując cyfry znaczące.
drill-convert: Zamień jednostki.
drill-count-figures: Ile cyfr znaczących ma każda z liczb?
drill-count-least: Ile cyfr każdej z liczb jest na pewno znaczących?
drill-count-most: Ile maksymalnie cyfr znaczących może mieć każda z liczb?
drill-count-places: Ile miejsc po przecinku ma każda z liczb?
