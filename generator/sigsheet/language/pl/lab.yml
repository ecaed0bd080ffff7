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
