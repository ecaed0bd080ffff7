# What to do next, for each reason of a verdict.
too-many-digits: Wartość się zgadza, ale ma więcej cyfr, niż uzasadniają dane. Zaokrąglij ją do mniejszej liczby cyfr.
too-few-digits: Wartość się zgadza, ale ma za mało cyfr. Zachowaj wszystkie cyfry znaczące, także końcowe zera.
ambiguous-zeros: Nie widać, czy końcowe zera są znaczące. Użyj notacji wykładniczej.
sign: Sprawdź znak.
power-of-ten: Cyfry się zgadzają, ale rząd wielkości nie. Sprawdź położenie przecinka i przedrostki.
copied: To liczba z treści zadania. Zaokrąglij ją zgodnie z poleceniem.
not-scientific: "Użyj notacji wykładniczej: jedna niezerowa cyfra przed przecinkiem razy potęga dziesięciu."
unreadable: Wpisz jedną liczbę, bez działań, i ewentualnie jednostkę, np. 2,50 g albo 1,20e3.
unreadable-choice: Wpisz literę jednej odpowiedzi.
too-long: Odpowiedź przekracza limit $limit znaków.
too-long-number: Liczba przekracza limit $limit cyfr.
too-large-exponent: Wykładnik przekracza limit ±$limit.
ambiguous-separator: Kropka może oddzielać tysiące albo część ułamkową. Użyj przecinka dziesiętnego, a tysięcy nie oddzielaj kropką.
ambiguous-power: "Potęga dziesięciu może dotyczyć obu liczb albo jednej. Użyj nawiasu: (2,37 ± 0,03)e3."
missing-uncertainty: Podaj także niepewność.
extra-uncertainty: Podaj samą wartość, bez niepewności.
wrong-uncertainty: Niepewność się nie zgadza. Oblicz ją jeszcze raz i zaokrąglij dopiero na końcu.
places-differ: Zakończ wartość i jej niepewność na tym samym miejscu dziesiętnym.
plus-minus-form: Niepewności standardowej nie zapisuje się ze znakiem ±. Napisz x = …; u(x) = … albo podaj ją w nawiasie.
carried-forward: Ta wartość wynika z Twojej wcześniejszej odpowiedzi.
missing-unit: Dopisz jednostkę.
wrong-unit: To jednostka innej wielkości. Sprawdź, o jaką wielkość pyta zadanie.
other-unit: Zadanie wymaga innej jednostki. Przeczytaj polecenie i przelicz wynik.
unit-size: Ta jednostka pasuje do szukanej wielkości, ale jest za duża lub za mała. Sprawdź przedrostki.
not-base-units: "Użyj tylko jednostek podstawowych: kg, m, s, A, K, mol i cd."
unknown-unit: Ta jednostka nie jest znana. Użyj symboli, np. g, m/s^2 albo J/(kg K).
unit-spacing: Przed jednostką stawiamy odstęp, np. 5 kg lub 20 °C, ale nie w mierze kąta, np. 30°.
unit-case: W symbolu wielka i mała litera znaczą co innego. Napisz $proper.
double-prefix: Symbol może mieć tylko jeden przedrostek, a jednostki masy tworzymy od grama. Napisz $proper.
two-slashes: Używaj najwyżej jednego ukośnika. Napisz $proper.
missing-brackets: Pokaż nawiasem, co tworzy całość, np. J/(kg·K) albo (35,8 ± 0,1) g.
unit-plural: Symbol nie ma liczby mnogiej. Napisz $proper.
unit-full-stop: Po symbolu nie stawiamy kropki. Napisz $proper.
unit-abbreviation: Użyj symbolu, a nie skrótu. Napisz $proper.
unit-product: Między mnożonymi jednostkami wstaw odstęp albo kropkę mnożenia (·). Napisz $proper.
name-case: Nazwę jednostki piszemy małą literą, np. niuton. Symbol tej jednostki to $proper.
names-and-symbols: Używaj samych symboli albo samych słów. Napisz $proper.
decimal-mark: "Używaj jednego separatora dziesiętnego: przecinka albo kropki."
digit-grouping: Grupy cyfr oddzielaj odstępami, np. 12 500,5, albo nie oddzielaj ich wcale.
truncated: Cyfry zostały obcięte. Spójrz na pierwszą odrzucaną cyfrę i zaokrąglij.
rounded-twice: To wynik zaokrąglania na raty. Zaokrąglij raz, od razu z pełnej liczby.
other-tie-rule: Odrzucana jest sama piątka, a użyto dla niej innej reguły. Sprawdź przyjęte zasady.
places-for-figures: Policzono miejsca po przecinku. Cyfry znaczące liczymy od pierwszej cyfry różnej od zera.
figures-for-places: Policzono cyfry znaczące. Miejsca po przecinku liczymy od przecinka.
leading-zeros-counted: Policzono zera początkowe. Wskazują one tylko położenie przecinka.
trailing-zeros-dropped: Pominięto końcowe zera. Po przecinku są one znaczące.
inner-zeros-dropped: Pominięto zera stojące między innymi cyframi. Są one zawsze znaczące.
placeholder-zeros-counted: Policzono końcowe zera liczby całkowitej. Być może wskazują one tylko rząd wielkości.
product-rule-on-sum: Zachowano najmniejszą liczbę cyfr znaczących, jak w iloczynie. Suma kończy się na tym miejscu dziesiętnym, na którym kończy się najmniej dokładny składnik.
sum-rule-on-product: Zachowano najmniej miejsc po przecinku, jak w sumie. W iloczynie decyduje najmniejsza liczba cyfr znaczących.
rounded-too-early: Zaokrąglono wyniki pośrednie. Zachowuj co najmniej jedną cyfrę zapasową i zaokrąglij raz, na końcu.
exact-number-counted: Liczbę dokładną potraktowano jak zmierzoną. Liczby sztuk i wartości wynikające z definicji nie ograniczają dokładności wyniku.
characteristic-counted: Policzono cyfry logarytmu przed przecinkiem. Znaczące są tylko te po przecinku.
ln-for-log: Użyto innego logarytmu. Podstawą log jest 10, a podstawą ln liczba e.
absolute-added-in-product: Złożono niepewności bezwzględne. W iloczynie i ilorazie składamy niepewności względne.
errors-subtracted: Odjęto niepewności. Kumulują się one także przy odejmowaniu i dzieleniu.
linear-for-quadrature: Dodano udziały. Tutaj składamy je jako pierwiastek z sumy kwadratów.
quadrature-for-linear: Obliczono pierwiastek z sumy kwadratów. W najmniej korzystnym przypadku udziały dodajemy.
exponent-forgotten: Pominięto wykładnik. Przy potęgowaniu niepewność względną mnożymy przez wartość bezwzględną wykładnika.
s-for-mean: To odchylenie standardowe pojedynczego pomiaru. Dla średniej podziel je przez √n.
n-for-n-minus-1: Sumę kwadratów podzielono przez n. Podziel ją przez n − 1.
root-3-forgotten: Użyto niepewności granicznej. Aby otrzymać standardową, podziel ją przez √3.
prefix-not-raised: Przeliczono jak długość. Gdy jednostka jest w kwadracie lub sześcianie, przelicznik też trzeba podnieść do potęgi.
factor-inverted: Przeliczono w złą stronę. Mniejszej jednostce odpowiada większa liczba.
offset-on-difference: Różnica temperatur jest taka sama w K i w °C. Nie używaj 273,15.
slope-inverted: Iloraz jest odwrócony. Podziel przyrost na osi pionowej przez przyrost na osi poziomej.
cell-general: Arkusz zapisał to jako liczbę, więc mogło zniknąć końcowe zero.
cell-format: Arkusz sam wybrał ten format, więc nie wiadomo, ile cyfr wpisano.
cell-hidden-digits: Komórka pokazuje inne cyfry, niż przechowuje.
cell-date: Arkusz zamienił tę odpowiedź na datę lub godzinę.
cell-formula: Komórka zawiera formułę bez zapisanej wartości.
cell-error: Komórka zawiera kod błędu arkusza.
cell-split: Przecinek rozdzielił tę odpowiedź na dwie kolumny.
cell-twice: W pliku są dwie odpowiedzi do tego zadania.
set-by-teacher: Punkty przyznano ręcznie.
degree-sign: Bez znaku stopnia ta litera oznacza inną jednostkę. Napisz $proper.
degree-scale: "Same stopnie to jednostka kąta. Podaj skalę: $proper."
missing-slash: W jednostce brakuje ukośnika. Napisz $proper.
not-rounded-enough: Zostało więcej cyfr, niż wymaga zadanie. Znajdź ostatnią cyfrę, która ma zostać, i na niej zaokrąglij.
rounded-too-far: Zostało mniej cyfr, niż wymaga zadanie. Zapisz wszystkie, także zera końcowe.
ambiguous-per-cent: W zadaniu trzeba podać samą liczbę, a znak % zmniejszyłby ją sto razy. Pomiń go.
bound-rounded-down: Po zaokrągleniu w dół liczba nie jest już oszacowaniem z góry. Zaokrąglij ją w górę.
radians-for-degrees: Kalkulator jest chyba ustawiony na radiany. Przełącz go na stopnie.
sine-cosine-swapped: Taki wynik daje zamiana sinusa z cosinusem. Sprawdź, która funkcja jest we wzorze.
celsius-for-kelvin: W tym wzorze temperatura musi być w kelwinach. Najpierw ją przelicz.
not-converted: Brakuje zamiany jednostek. Zapisz każdą liczbę z jednostką i uzgodnij jednostki.
divided-by-measured: Różnicę podzielono przez niewłaściwą wartość. Podziel przez tę, z którą porównujesz, na przykład tablicową.
diameter-for-radius: Zamiast promienia podstawiono średnicę. Najpierw podziel ją przez 2.
power-forgotten: Brakuje potęgowania. Kwadrat to liczba pomnożona przez siebie, a sześcian to iloczyn trzech takich czynników.
root-forgotten: Brakuje pierwiastka albo ma on zły stopień. Sprawdź ostatni krok.
quotient-inverted: Iloraz jest odwrócony. Jednostka wyniku pokazuje, co ma być w liczniku.
wrong-operation: Pomylono mnożenie z dzieleniem. Sprawdź wzór, wykonując rachunek jednostek.
added-for-subtracted: Dodano zamiast odjąć. Sprawdź znaki.
not-subtracted: Użyto jednej wartości tam, gdzie potrzebna jest różnica. Najpierw odejmij drugą.
factor-forgotten: Brakuje współczynnika liczbowego ze wzoru. Sprawdź każdy czynnik.
offset-wrong-way: Zero skali przesunięto w złą stronę. Temperatura w kelwinach jest większą liczbą.
scale-formula: "Potrzebne są i 1,8, i 32, we właściwej kolejności. Na °F: pomnóż, potem dodaj. Na °C: odejmij, potem podziel."
offset-in-formula: Do zmiany temperatury dodano 273,15. Zmiana jest taka sama w K i w °C.
offset-rounded: Użyto 273. Przy tak dokładnym odczycie potrzebne jest 273,15.
meniscus-top: Odczytano poziom przy brzegu menisku. Odczytaj go w najniższym punkcie menisku.
counted-wrong-way: Od opisanej kreski liczono w złą stronę. Sprawdź, w którą stronę rosną liczby.
wrong-division: Działka ma inną wartość. Podziel różnicę dwóch sąsiednich liczb przez liczbę działek między nimi.
vernier-left-out: To sam odczyt z podziałki głównej. Dodaj wskazanie tej kreski noniusza, która pokrywa się z kreską podziałki.
vernier-read-on-main-scale: Podziałkę główną odczytaj przy zerze noniusza, a nie tam, gdzie kreski się pokrywają.
half-millimetre: Wynik różni się o pół milimetra. Sprawdź, czy za ostatnią kreską milimetrową widać kreskę połówkową.
miscounted: Wynik różni się o jedną działkę. Od opisanej kreski licz odstępy, a nie kreski.
not-estimated: Odczyt kończy się na kresce. Oszacuj jeszcze jedną cyfrę między kreskami.
half-division-taken: Przyjęto pół działki. Tutaj niepewność to cała działka.
whole-division-taken: Przyjęto jedną działkę. Polecenie określa niepewność inaczej.
class-of-reading: Procent policzono od wskazania. Klasa miernika to procent całego zakresu.
counts-left-out: To tylko procent wskazania. Dodaj jednostki ostatniej cyfry.
other-line: To współczynnik kierunkowy innej prostej. Sprawdź, czy chodzi o prostą najlepiej dopasowaną, najbardziej stromą czy najmniej stromą.
not-straightened: Wykres sporządzono wprost z tabeli. Najpierw oblicz wielkości, które według polecenia mają być na osiach.
one-point-slope: Podzielono współrzędne jednego punktu. Wybierz dwa punkty na prostej i podziel przyrosty.
squares-counted: Policzono kratki. Użyj wartości z osi.
first-point-for-intercept: To pierwszy punkt z tabeli. Przedłuż prostą do osi pionowej.
other-intercept: Tam prosta przecina oś poziomą. Odczytaj wartość na osi pionowej.
intercept-left-out: Prosta nie przechodzi przez początek układu. Zanim podzielisz przez współczynnik kierunkowy, odejmij wyraz wolny.
outlier-kept: Uwzględniono wynik odstający. Odrzuć go, a sumę pozostałych odczytów podziel przez ich liczbę.
periods-not-divided: To średnia całych odczytów. Podziel ją przez liczbę powtórzeń, które obejmuje każdy z nich.
wrong-count: Sumę dzielimy przez liczbę dodanych odczytów. Policz je jeszcze raz.
range-not-halved: To cały rozstęp. Podziel go przez 2.
range-for-deviation: Ta wartość wynika z rozstępu. Tutaj trzeba uśrednić wartości bezwzględne odchyleń wszystkich odczytów od średniej.
variance-for-deviation: To s². Wyciągnij pierwiastek.
mean-for-single: To odchylenie standardowe średniej. Dla pojedynczego pomiaru nie dziel przez √n.
divided-by-count: Podzielono s przez n. Podziel przez √n.
one-type-only: To tylko jeden składnik. Złóż niepewność z rozrzutu odczytów z niepewnością przyrządu.
not-expanded: To niepewność standardowa. Pomnóż ją przez współczynnik rozszerzenia.
two-for-t: Pomnożono przez 2. Przy tak małej liczbie odczytów potrzebny jest współczynnik Studenta.
not-weighted: To zwykła średnia. Każdemu wynikowi nadaj wagę 1/u².
weights-not-squared: Użyto wag 1/u. Wagi to 1/u².
root-of-rate: Wyciągnij pierwiastek z samej liczby zliczeń, a potem podziel go przez czas.
power-not-rounded: To wykładnik z notacji wykładniczej. Ta liczba jest bliższa następnej potęgi dziesięciu.
relative-for-absolute: To niepewność względna. Pomnóż ten ułamek przez wartość wyniku.
relative-inverted: Podzielono wartość przez niepewność. Podziel niepewność przez wartość.
not-times-100: To ułamek, a nie procenty. Aby wyrazić go w procentach, pomnóż go przez 100 %.
absolute-for-relative: To wynika z samej niepewności bezwzględnej. Podziel ją przez wartość.
next-main-mark: Weź kreskę podziałki głównej leżącą tuż przed zerem noniusza, a nie za nim.
count-not-rounded-up: Liczba pomiarów jest całkowita, a mniejsza nie wystarczy. Zaokrąglij w górę.
number-for-power: To sama liczba. Podaj wykładnik najbliższej potęgi dziesięciu.
no-zeros-counted: Nie policzono żadnego zera. Zera między innymi cyframi są znaczące, podobnie jak końcowe zera po przecinku.
doubtful-zeros-left-out: To najmniejsza możliwa liczba cyfr znaczących. Końcowe zera też mogły zostać zmierzone, więc tym razem je policz.
power-counted: Policzono też cyfry pochodzące z potęgi dziesięciu. Cyfry znaczące ma tylko liczba, która stoi przed nią.
place-zeros-dropped: "Cyfry się zgadzają, ale liczba wyszła dużo mniejsza. Zachowaj rząd wielkości: dopisz zera albo potęgę dziesięciu."
link-skipped: Brakuje jednego z kroków zamiany. Zapisz każdy przelicznik z jednostkami i sprawdź, czy zostaje tylko szukana jednostka.
scale-wrong-way: Użyto wzoru na zamianę w przeciwną stronę. Aby otrzymać wynik w °F, pomnóż przez 1,8 i dodaj 32; aby otrzymać wynik w °C, odejmij 32 i podziel przez 1,8.
other-prefix: To wykładnik sąsiedniego przedrostka. Przypomnij sobie przedrostki po kolei.
tangent-taken: Taki wynik daje tangens. Sprawdź, o które dwa boki trójkąta chodzi.
exponent-sign-lost: W wykładniku zgubiono minus. Ujemny wykładnik daje liczbę mniejszą od 1.
other-base: Do potęgi podniesiono inną podstawę. Sprawdź, czy wzór wymaga potęgi liczby 10, czy liczby e.
minus-ignored: Ta temperatura jest ujemna. Przy zamianie zachowaj jej znak.
factor-wrong-way: Przez współczynnik liczbowy podzielono, a trzeba pomnożyć. Przekształć wzór jeszcze raz.
counts-ignored: Każdy składnik wzięto tylko raz. Pomnóż każdy przez to, ile razy występuje.
difference-not-divided: Obliczono tylko różnicę. Podziel ją przez wartość odniesienia.
forced-through-origin: Prostą poprowadzono przez początek układu współrzędnych. Te punkty leżą na prostej, która przez niego nie przechodzi.
bars-missed: Ta prosta dotyka pierwszego odcinka niepewności, ale omija inne. Musi przechodzić przez każdy z nich.
gap-not-halved: To cała różnica między współczynnikami kierunkowymi prostych skrajnych. Podziel ją przez 2.
spread-not-divided: To niepewność całego odczytu. Podziel ją przez tę samą liczbę co średnią.
other-extreme: Ten odczyt jest skrajny, ale leży blisko pozostałych. Spójrz na drugi koniec serii.
tallest-bar: To tylko najwyższy słupek. Dodaj wysokości wszystkich słupków.
bars-counted: Policzono słupki, a nie odczyty. Liczbę odczytów w przedziale pokazuje wysokość słupka.
count-for-share: To liczba odczytów w tym przedziale. Podziel ją przez liczbę wszystkich odczytów i pomnóż przez 100.
other-bars: Dodano o jeden słupek za dużo lub za mało. Weź tylko te, które leżą między podanymi wartościami.
heights-ignored: To wartość środkowa, a nie średnia. Środek każdego przedziału uwzględnij tyle razy, ile jest w nim odczytów.
edges-for-middles: Do obliczeń wzięto granice przedziałów. Weź ich środki.
root-3-misused: Niepewność graniczną trzeba podzielić przez √3, czyli przez około 1,73.
uncertainties-multiplied: Pomnożono lub podzielono same niepewności. Złóż niepewności względne, a otrzymaną wartość pomnóż przez wynik.
uncertainty-raised: Spotęgowano lub spierwiastkowano samą niepewność. Zamiast tego pomnóż niepewność względną przez wykładnik.
absolute-times-exponent: Przez wykładnik pomnożono niepewność bezwzględną. Pomnóż przez niego niepewność względną, a otrzymaną wartość przez wynik.
uncertainty-unchanged: To niepewność jednej z danych. Oblicz niepewność wyniku.
relative-added-in-sum: Złożono niepewności względne. W sumie i w różnicy składamy niepewności bezwzględne.
ln-10-forgotten: To niepewność względna liczby logarytmowanej. Dla logarytmu dziesiętnego podziel ją przez ln 10.
squares-not-rooted: W rachunku są kwadraty, ale na końcu zabrakło pierwiastka.
per-cent-left-out: To tylko składnik związany z ostatnią cyfrą. Dodaj podany procent wskazania.
not-seen: Ta odpowiedź nie została jeszcze obejrzana.
most-figures-kept: Wynik ma tyle cyfr znaczących, ile dana, która ma ich najwięcej. W iloczynie decyduje ta, która ma ich najmniej.
figures-of-celsius: Cyfry znaczące temperatury policz dopiero po zamianie na kelwiny.
unreadable-readings: "Oddziel odczyty średnikami, np. 1,96; 2,05; 1,98 s. Tabelę zapisz jako x: 1; 2; 3 V | y: 4; 5; 6 mA."
too-few-readings: Odczytów jest mniej, niż wymaga polecenie.
implausible: Odczyt leży poza zakresem możliwym w tym doświadczeniu. Sprawdź liczbę i jednostkę.
readings-clash: Ten odczyt nie pasuje do pozostałych. Sprawdź, czy dwóch nie zamieniono miejscami.
reading-too-coarse: Zapisz wszystkie cyfry, które pokazuje przyrząd, także końcowe zera.
reading-too-fine: Odczyt ma więcej cyfr niż pozostałe albo więcej, niż może pokazać przyrząd.
rests-on-doubt: Ta odpowiedź opiera się na odczycie, który musi sprawdzić osoba oceniająca.
no-readings: Brakuje potrzebnych tu odczytów albo nie udało się ich odczytać.
unworkable: Z tych odczytów nie da się tego obliczyć, np. dlatego, że różnica wynosi zero.
close-call: Przy tych odczytach to przypadek graniczny, więc uznajemy każdą odpowiedź.
per-cent-form: "Podaj niepewność w jednostce wyniku: oblicz ten procent z wartości."
no-result: Wniosek musi się opierać na zapisanym wyniku.
wrong-value: Liczba jest błędna. Zanim poprawisz cokolwiek innego, oblicz ją jeszcze raz.
not-an-estimate: To wynik z kalkulatora, a nie oszacowanie. Najpierw zaokrąglij każdą liczbę do jednej cyfry znaczącej, a w wyniku podaj jedną lub dwie cyfry.
not-definite: To zaprzeczenie, nierówność albo kilka możliwości do wyboru. Podaj jedną konkretną odpowiedź.
several-results: Jest tu więcej niż jedna liczba i nie wiadomo, która z nich to odpowiedź. Podaj sam wynik.
