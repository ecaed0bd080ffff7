unfinished: Wzór „$formula” urywa się za wcześnie. Dokończ go i zamknij wszystkie nawiasy.
unexpected: We wzorze „$formula” nie może w tym miejscu stać „$token”. Używaj znaków + - * / ^ i nawiasów okrągłych, a w każdym iloczynie pisz *.
unknown-function: "„$name” nie jest funkcją. Iloczyn zapisz jako $name * (…) albo użyj jednej z funkcji: $known."
unknown-name: Nazwa „$name” nie ma wartości. Podaj wartość albo popraw nazwę.
bad-name: „$name” nie może być nazwą. Zacznij od litery, dalej używaj liter, cyfr lub _ i unikaj pi oraz nazw funkcji.
too-deep: Zagnieżdżenie wzoru przekracza limit $limit poziomów. Uprość go.
power-too-large: Wykładnik przekracza limit ±$limit. Sprawdź potęgi.
angle-too-large: Kąt przekracza limit $limit rad. Sprawdź jego wartość.
division-by-zero: We wzorze występuje dzielenie przez zero. Sprawdź wartości.
negative-root: We wzorze występuje pierwiastek z liczby ujemnej. Sprawdź wartości.
logarithm: Liczba logarytmowana musi być dodatnia. Sprawdź wartości.
tangent: Tangens lub cotangens tego kąta nie istnieje. Sprawdź wartości.
no-derivative: Dla tych wartości wzór nie ma pochodnej, więc nie można przenieść niepewności. Sprawdź wartości.
uncertainty-too-wide: Wzór traci sens, gdy „$name” zmienia się o swoją niepewność. Zmniejsz niepewność.
uncertainty-rounded-away: Po takim zaokrągleniu niepewność byłaby zerem. Zwiększ liczbę cyfr albo pomiń figures i places.
zero-factor: Jedna z liczb jest zerem w granicach swojej dokładności, więc nie ma cyfr znaczących. Zmierz ją dokładniej albo podaj liczbę miejsc po przecinku.
coarse-exponent: Wykładnik bez miejsc po przecinku nie daje wynikowi żadnej cyfry znaczącej. Podaj go dokładniej albo napisz exact(…).
cannot-add: Wielkości wyrażonych w $left i w $right nie można dodać ani odjąć. Sprawdź wzór i jednostki.
cannot-give: Wynik ma jednostkę $given, której nie można przeliczyć na $asked. Sprawdź wzór i jednostki. Stałą, która ma jednostkę, trzeba podać jako daną.
cannot-raise: Taka potęga $unit nie jest jednostką. Użyj wykładnika całkowitego albo najpierw podziel przez dokładną jednostkę.
needs-number: „$function” wymaga liczby bez jednostki, a nie wielkości w $unit. Najpierw podziel przez dokładną jednostkę, np. exact(1 mol/L).
figures-or-places: Podaj figures albo places, ale nie oba naraz.
digit-count: „$name” musi być liczbą całkowitą od $least do $most.
float: Liczba typu float $value straciła zapisane cyfry. Przekaż tekst, np. "2.50".
has-equals: Wpisz tylko prawą stronę wzoru „$formula”. W zadaniu nazwę wyniku podaje się w polu „name”.
flat: Dla tych wartości pochodna wyniku względem $names jest równa zeru, więc zwykłe przenoszenie niepewności dałoby niepewność zerową, co nie jest prawdą. Wybierz wartości dalsze od tego punktu.
bare-term: Samej liczby nie można dodać do wielkości w $unit. Podaj tę liczbę jako daną z jednostką.
bare-temperature: Samej liczby nie można dodać do temperatury. Program sam przelicza temperatury, więc pomiń + 273 lub + 32 i wskaż jednostkę wyniku, np. K albo °F. Każdą inną liczbę podaj jako daną z jednostką.
plain-term: Liczby bez jednostki nie można dodać do wielkości w $unit. Jeśli stała we wzorze ma jednostkę, podaj ją jako daną z tą jednostką albo zapisz ją np. jako exact(1 $typed).
plain-result: Wynik jest liczbą bez jednostki, więc nie można go podać w $asked. Dopisz jednostki do danych albo pomnóż wzór przez exact(1 $typed).
pound-force: Tutaj lb oznacza funt jako jednostkę masy, a wzór wymaga siły. Wpisz lbf, np. lbf ft, a dla ciśnienia psi.
no-angle: Żaden kąt nie ma sinusa ani cosinusa spoza przedziału od −1 do 1. Sprawdź wartości.
loose-uncertainty: Każdą wartość z niepewnością ujmij w nawias, np. (80,0 ± 0,3) g - (50,0 ± 0,2) g.
empty: Nie ma jeszcze wzoru. Wpisz go, np. m * v.
given-below-zero: Temperatura „$name” jest niższa od zera bezwzględnego, a to niemożliwe. Sprawdź jej wartość. Jeśli to spadek temperatury, nazwij tę wielkość dT.
result-below-zero: Obliczona temperatura byłaby niższa od zera bezwzględnego, a to niemożliwe. Sprawdź wartości i znaki. Jeśli chodzi o spadek temperatury, odejmij jedną temperaturę od drugiej albo nadaj zmianom temperatury w danych nazwy typu dT.
needs-two-pi: Hz i rad/s różnią się czynnikiem 2π, którego w tym wzorze brakuje. Aby otrzymać rad/s, wpisz 2 * pi * f, a aby otrzymać Hz, wpisz w / (2 * pi).
