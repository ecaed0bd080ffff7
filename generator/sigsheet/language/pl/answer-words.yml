figures: cyfra znacząca, cyfry znaczące, cyfr znaczących, cyfry znaczace, cyfr znaczacych, cyfra
  znaczaca, cyfry znaczącej, cyfrę znaczącą, c.z., cz, c.z, c. z., cz., cyfry zn., cyfr zn.,
  znaczące, znaczących, miejsca znaczące, miejsc znaczących
places: miejsce, miejsca, miejsc, miejsce po przecinku, miejsca po przecinku, miejsc po przecinku,
  cyfra po przecinku, cyfry po przecinku, cyfr po przecinku, po przecinku, miejsce dziesiętne,
  miejsca dziesiętne, miejsc dziesiętnych
counted: cyfra, cyfry, cyfr
and: i, oraz
to: do, z dokładnością do, po zaokrągleniu do, zaokrąglone do, w zaokrągleniu do
digits: cyfra, cyfry, cyfr
in: w, z
label: razy, mas, wag, obj, masowych, wagowych, objętościowych
hedge: lub, albo, czy, nie, może, chyba, mniej, więcej, niż, najwyżej, najmniej, plus, minus, razy,
  przez, ponad, oraz, ale, pół, sto, tys, tysiąc, tysiące, tysięcy, tysiąca, mln, milion, miliony,
  milionów, miliona, mld, miliard, miliardy, miliardów, źle, sześc, maks, maksymalnie, minimalnie,
  poniżej, powyżej
lead-in: wynosi, wynoszą, jest, są, to, ma, mają, równa, równy, równe, równa się, wychodzi, wyszło,
  wskazuje, pokazuje, waży, potrzeba, trzeba, wystarczy, odp, odp., odpowiedź, odpowiedz, wynik,
  opcja, czyli, więc, zatem, średnia, średnio, razem
equals: wynosi, wynoszą, wynosza, jest, są, to jest, równa, równy, równe, równa się, rowna sie, jest
  równa, jest równy, jest równe, tj., tzn.
yields: ma, mają, daje, dają, wychodzi, wyszło, wyszlo, wyszło mi, wskazuje, pokazuje, waży, ważą,
  wazy, trwa, trwają, zajmuje, zawiera, potrzeba, trzeba, mamy, otrzymujemy, otrzymuję, dostajemy
about: ok, ok., około, okolo, w przybliżeniu, w przyblizeniu
only: tylko, dokładnie
operation: z, ze, od, do, pierwiastek, kwadrat, sześcian, tg, razy, przez, jeśli, jeżeli, pół,
  połowa, odwrotność
so: czyli, więc, wiec, a więc, zatem, stąd, stad, wtedy, co daje, ostatecznie, odp, odpowiedź,
  odpowiedz
rounded: po zaokrągleniu, po zaokragleniu, po zaokrągleniu do, w zaokrągleniu, w zaokragleniu,
  zaokrąglone do, zaokraglone do, zaokrąglam do, zaokraglam do, zaokrąglamy do, zaokrąglając, w
  przybliżeniu, zaokrąglone, zaokraglone
uncertainty: niepewność, niepewnosc, niepewnością, niepewnoscia, niepewność standardowa, niepewność
  rozszerzona, niepewność graniczna, niepewność pomiaru, niepewnością standardową, niepewnością
  rozszerzoną, niep., błąd, błędem
before-uncertainty: z, a, i, oraz, jej, jego
condition: dla, przy, gdzie, gdy, kiedy, jeśli, jesli, jeżeli, jezeli, o ile, przyjmując,
  przyjmujac, przyjmuję, przyjąłem, przyjęłam, zakładając, zakladajac, biorąc, biorac, używając,
  uzywajac, korzystając, stosując, pomijając, pomijajac, nie licząc, bez, po, podczas, według, wg,
  względem, ze wzoru, z wykresu, z tablic, z kalkulatora, z dokładnością do, z dokladnoscia do, na
  poziomie, na podstawie, w temperaturze, w temp., w warunkach, w czasie, w ciągu, w chwili, pod
  ciśnieniem, przed zaokrągleniem, zaokrąglone z
because: bo, ponieważ, poniewaz, gdyż, gdyz, skoro, dlatego że
afterword: w przybliżeniu, w zaokrągleniu, dokładnie, razem, łącznie, w sumie, średnio, długości,
  szerokości, wysokości, jest, to jest, zostało, w wodzie, w powietrzu, na wykresie, niepewności, na
  jedno, na jeden, na każdy, działa
direction: w dół, w dol, w górę, w gore, do góry, do gory, do dołu, w lewo, w prawo, na lewo, na
  prawo, do przodu, do tyłu, w stronę, w kierunku, do środka, na zewnątrz, pionowo, poziomo, na
  północ, na polnoc, na południe, na poludnie, na wschód, na wschod, na zachód, na zachod,
  wydzielone, wydzieliło się, oddane, pobrane, spadek, wzrost, ubytek, opóźnienie, egzotermiczna,
  endotermiczna
things: pomiar, pomiary, pomiarów, pomiarow, odczyty, odczytów, odczytow, powtórzeń, zliczenie,
  zliczenia, zliczeń, zliczen, zlicz., impulsy, impulsów, impulsow, imp, imp., rozpady, rozpadów,
  atomy, atomów, atomow, cząsteczki, cząsteczek, czasteczek, jonów, elektronów, zł, zl, złotych
per: na
confidence: ufności, ufnosci, poziom ufności
softener: chyba, raczej, może, moze, być może, pewnie, prawdopodobnie, myślę, mysle, myślę że,
  sądzę, wydaje mi się, wydaje mi sie, tak myślę, tak mi się wydaje, moim zdaniem, według mnie, wg
  mnie, mniej więcej, mniej wiecej, nie jestem pewien, nie jestem pewna, nie jestem pewny, nie wiem
  czy dobrze
or: lub, albo, czy, bądź, badz, ewentualnie, ew., inaczej, w przeciwnym razie, zależy, wiem
denial: nie, ani, nigdy, źle, zle, błędnie, błędny, błędna, zły, zła, fałsz, nieprawda, niemożliwe,
  oprócz, zamiast, różne od, różna od, różny od, rozne od, połowa tego
it: to, co, tyle
limit: niż, niz, najwyżej, najwyzej, najmniej, przynajmniej, conajmniej, mniejsze od, mniejsza od,
  mniejszy od, większe od, większa od, większy od, wzwyż
limit-before: ponad, poniżej, ponizej, powyżej, powyzej, między, miedzy, pomiędzy, prawie, niecałe,
  niespełna, maks., maksymalnie, minimalnie, maksimum
alters: mniej, więcej, wiecej, maks, maksymalnie, minimalnie, maksimum, za dużo, za mało, ponad,
  razy, pół, połowa, ujemne, ujemna, ujemny, do kwadratu, tys, tysiąc, tysiące, tysięcy, mln,
  milion, miliony, milionów, mld, poniżej zera
topic: zero, zera, zer, znaczące, znaczących, liczą, liczy, liczymy, licząc, jednostki, jednostek,
  cyfra, cyfry, cyfr, zaokrąglenia, zaokrąglam, kalkulatora, tarcia, oporu, oporów, strat, zmienia,
  zmian, pozostałe, pozostałych, reszta, reszty, różnica, niepewność, niepewności
plus-minus: plus minus
times: razy
to-the-power: do potęgi, do potegi, do
minus: minus
yes: tak, prawda, zgodny, zgodna, zgodne, zgadza się, zgadzają się
no: nie, fałsz, ani, niezgodny, niezgodna, niezgodne
opposed: fałsz, niezgodny, niezgodna, niezgodne
is-right: jest poprawna, jest poprawne, jest poprawny, jest dobrze, jest prawidłowa
common: oblicz, ile, podaj, jest, wynosi, się, oraz, jaka, jaki, jakie, zaokrąglij, wyznacz, zapisz, wyraź,
  długość, masa, masę, wynik
numbers:
  0: zero
  1: jeden, jedna, jedno, jedną, jednej, jednego
  2: dwa, dwie, dwóch, dwoch
  3: trzy, trzech
  4: cztery, czterech
  5: pięć, piec, pięciu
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
negation: nie
verdict: ta, ten, tak, prawda, odpowiedź, opcja, dobra, dobrze, poprawna, poprawne, poprawnie,
  prawidłowa, pasuje, wiem, sądzę, wybieram
result: wynik, wynik końcowy, wynik pomiaru
squared: kwadrat, do kwadratu
# Follows a unit of length: m kw., cm sześc.
short-square: kw., kw
short-cube: sześc., szesc., sześc, szesc
# At the start of a label it belongs to the next word, and is no limit: najmniej stroma.
superlative: najmniej
