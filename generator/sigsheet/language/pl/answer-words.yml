counted: cyfra, cyfry, cyfr, cyfra znacząca, cyfry znaczące, cyfr znaczących, c.z., miejsce, miejsca,
  miejsc, miejsce po przecinku, miejsca po przecinku, miejsc po przecinku, cyfry znaczace,
  cyfr znaczacych, cyfra znaczaca, cyfry znaczącej, cyfrę znaczącą, cz, c.z, c. z., cz., cyfry zn., znaczące, znaczących
and: i, oraz
to: do, z dokładnością do, po zaokrągleniu do
digits: cyfra, cyfry, cyfr
label: razy, mas, wag, obj, masowych, wagowych, objętościowych
hedge: lub, albo, czy, nie, może, chyba, mniej, więcej, niż, najwyżej, najmniej, plus, minus, razy,
  przez, ponad, oraz, ale, pół, sto, tys, tysiąc, tysiące, tysięcy, tysiąca, mln, milion, miliony,
  milionów, miliona, mld, miliard, miliardy, miliardów, źle, sześc
lead-in: wynosi, wynoszą, jest, są, to, ma, mają, równa, równy, równe, równa się, wychodzi, wyszło, wskazuje,
  pokazuje, waży, potrzeba, trzeba, wystarczy, odp, odp., odpowiedź, odpowiedz, wynik, opcja,
  czyli, więc, zatem, średnia, średnio, razem
about: ok, ok., około, okolo, w przybliżeniu
operation: z, ze, od, do, pierwiastek, kwadrat, sześcian, tg, razy, przez, powyżej, poniżej, maksymalnie, oprócz
so: czyli, więc, wiec, zatem, co daje
uncertainty: niepewność, niepewnosc, z niepewnością, niepewność standardowa, a niepewność
afterword: w przybliżeniu, po zaokrągleniu, w zaokrągleniu, dokładnie, razem, łącznie
things: pomiar, pomiary, pomiarów, pomiarow, odczyty, odczytów, odczytow, powtórzeń, zliczenie, zliczenia,
  zliczeń, zliczen, zlicz., impulsy, impulsów, impulsow, imp, imp., rozpady, rozpadów, atomy, atomów, atomow,
  cząsteczki, cząsteczek, czasteczek, jonów, elektronów, zł, zl, złotych
per: na
because: bo, ponieważ, poniewaz, gdyż, gdyz
or: lub, albo, czy, bądź, może, moze, chyba, raczej, wiem
doubt: lub, albo, czy, bądź, może, moze, chyba, raczej, nie, źle, ale, mniej, więcej, wiecej, niż, najwyżej,
  najmniej, między, ponad, pół, połowa, jeśli
plus-minus: plus minus
times: razy
to-the-power: do potęgi, do potegi, do
minus: minus
yes: tak, prawda, zgodny, zgodna, zgodne, zgadza się, zgadzają się
no: nie, fałsz, ani, niezgodny, niezgodna, niezgodne
common: oblicz, ile, podaj, jest, wynosi, się, oraz, jaka, jaki, jakie, zaokrąglij, wyznacz, zapisz, wyraź,
  długość, masa, masę, wynik
numbers:
  0: zero
  1: jeden, jedna, jedno, jedną
  2: dwa, dwie
  3: trzy
  4: cztery
  5: pięć, piec
  6: sześć, szesc
  7: siedem
  8: osiem
  9: dziewięć, dziewiec
  10: dziesięć, dziesiec
  11: jedenaście
  12: dwanaście
  13: trzynaście
  14: czternaście
  15: piętnaście
  16: szesnaście
  17: siedemnaście
  18: osiemnaście
  19: dziewiętnaście
  20: dwadzieścia
