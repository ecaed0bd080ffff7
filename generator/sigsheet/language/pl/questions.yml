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
count-most: Ile najwyżej cyfr znaczących może mieć $number?
count-places: Ile miejsc po przecinku ma $number?
right-option: "Odpowiedź: $option"
quick-bound: "Oszacuj z góry niepewność względną w procentach: podziel przez wartość obciętą do pierwszej cyfry."
implied-absolute: Jaka niepewność bezwzględna wynika z samego zapisu tej liczby?
implied-relative: Jaka niepewność względna, w procentach, wynika z samego zapisu tej liczby?
figures-needed: Ile co najmniej cyfr znaczących trzeba zapisać, aby niepewność wynikająca z zapisu nie przekraczała $share?
most-precise: Który pomiar ma najmniejszą niepewność względną?
concise: Wynik zapisano jako $result. Ile wynosi jego niepewność standardowa?
find-fault: Uczeń zapisał wynik $result. Co jest nie tak z tym zapisem?
yes: tak
no: nie
agree-table: Czy wynik jest zgodny z wartością tablicową?
agree-pair: Czy te dwa wyniki są ze sobą zgodne?
criterion-standard-table: Dopuść różnicę do dwóch niepewności standardowych.
criterion-standard-pair: Dopuść różnicę do dwóch niepewności standardowych tej różnicy.
criterion-limit-table: Jest zgodny, gdy ta wartość leży w jego przedziale niepewności.
criterion-limit-pair: Są zgodne, gdy ich przedziały niepewności mają część wspólną.
series-want-result: Podaj średnią wraz z niepewnością.
series-want-mean: Oblicz średnią.
series-want-deviation: Oblicz odchylenie standardowe \(s\) pojedynczego pomiaru.
series-want-uncertainty: Oblicz niepewność średniej.
series-standard: Za niepewność przyjmij odchylenie standardowe średniej.
series-typical: Za niepewność przyjmij średnią odległość odczytów od ich średniej.
repeats: Ile co najmniej pomiarów trzeba wykonać, aby tak się stało?
