# A short name for each reason, as reports list it.
too-many-digits: Za dużo cyfr
too-few-digits: Za mało cyfr
ambiguous-zeros: Nie wiadomo, czy zera końcowe są znaczące
sign: Zły znak
power-of-ten: Zła potęga dziesięciu
copied: Przepisana treść zadania
not-scientific: Brak notacji wykładniczej
unreadable: Nieczytelna odpowiedź
unreadable-choice: Nie wybrano odpowiedzi
too-long: Za długa odpowiedź
too-long-number: Za długa liczba
too-large-exponent: Za duży wykładnik
ambiguous-separator: Niejasna kropka lub przecinek
ambiguous-power: Niejednoznaczna potęga dziesięciu
missing-uncertainty: Brak niepewności
extra-uncertainty: Zbędna niepewność
wrong-uncertainty: Zła niepewność
places-differ: Różna liczba miejsc po przecinku
plus-minus-form: ± przy niepewności standardowej
carried-forward: Konsekwencja wcześniejszej odpowiedzi
missing-unit: Brak jednostki
wrong-unit: Zła jednostka
other-unit: Inna jednostka niż w poleceniu
unit-size: Za duża lub za mała jednostka
not-base-units: Jednostki inne niż podstawowe
unknown-unit: Nieznana jednostka
unit-spacing: Odstęp przed jednostką
unit-case: Wielkość liter w symbolu
double-prefix: Dwa przedrostki
two-slashes: Dwa ukośniki
missing-brackets: Brak nawiasu
unit-plural: Liczba mnoga symbolu
unit-full-stop: Kropka po symbolu
unit-abbreviation: Skrót zamiast symbolu
unit-product: Sklejone symbole
name-case: Wielka litera w nazwie jednostki
names-and-symbols: Nazwy pomieszane z symbolami
decimal-mark: Dwa różne separatory dziesiętne
digit-grouping: Grupowanie cyfr
truncated: Obcięcie zamiast zaokrąglenia
rounded-twice: Zaokrąglanie na raty
other-tie-rule: Piątka zaokrąglona w drugą stronę
places-for-figures: Miejsca po przecinku zamiast cyfr znaczących
figures-for-places: Cyfry znaczące zamiast miejsc po przecinku
leading-zeros-counted: Policzone zera początkowe
trailing-zeros-dropped: Pominięte zera końcowe
inner-zeros-dropped: Pominięte zera wewnętrzne
placeholder-zeros-counted: Policzone zera końcowe liczby całkowitej
product-rule-on-sum: Suma zaokrąglona według reguły dla iloczynu
sum-rule-on-product: Iloczyn zaokrąglony według reguły dla sumy
rounded-too-early: Za wczesne zaokrąglenie
exact-number-counted: Liczba dokładna potraktowana jak zmierzona
characteristic-counted: Policzona cecha logarytmu
ln-for-log: Pomylone ln i log
absolute-added-in-product: Niepewności bezwzględne w iloczynie
errors-subtracted: Odjęte niepewności
linear-for-quadrature: Suma zamiast pierwiastka z sumy kwadratów
quadrature-for-linear: Pierwiastek z sumy kwadratów zamiast sumy
exponent-forgotten: Pominięty wykładnik
s-for-mean: s zamiast s/√n
n-for-n-minus-1: n zamiast n − 1
root-3-forgotten: Pominięty √3
prefix-not-raised: Przelicznik niepodniesiony do potęgi
factor-inverted: Odwrócony przelicznik
offset-on-difference: 273,15 dodane do różnicy
slope-inverted: Odwrócony współczynnik kierunkowy
cell-general: "Komórka liczbowa: mogło zniknąć końcowe zero"
cell-format: Liczbę cyfr wybrał arkusz
cell-hidden-digits: Format komórki ukrywa cyfry
cell-date: Arkusz zamienił odpowiedź na datę
cell-formula: Formuła bez zapisanej wartości
cell-error: Kod błędu arkusza
cell-split: Przecinek rozdzielił odpowiedź
cell-twice: Dwie odpowiedzi
set-by-teacher: Ocenione ręcznie
degree-sign: Brak znaku stopnia
degree-scale: Stopnie bez nazwy skali
missing-slash: Brak ukośnika w jednostce
not-rounded-enough: Za dużo cyfr po zaokrągleniu
rounded-too-far: Za mało cyfr po zaokrągleniu
ambiguous-per-cent: Procenty zamiast samej liczby
bound-rounded-down: Oszacowanie z góry zaokrąglone w dół
radians-for-degrees: Kalkulator w radianach
sine-cosine-swapped: Zamieniony sinus z cosinusem
celsius-for-kelvin: Temperatura nie w kelwinach
not-converted: Nieprzeliczone jednostki
divided-by-measured: Dzielenie przez złą wartość
diameter-for-radius: Średnica zamiast promienia
power-forgotten: Pominięta potęga
root-forgotten: Pominięty pierwiastek
quotient-inverted: Odwrócony iloraz
wrong-operation: Pomylone mnożenie z dzieleniem
added-for-subtracted: Dodawanie zamiast odejmowania
not-subtracted: Odczyt zamiast różnicy
factor-forgotten: Pominięty współczynnik
offset-wrong-way: 273,15 w złą stronę
scale-formula: Zły wzór dla skali Fahrenheita
offset-in-formula: 273,15 dodane do przyrostu
offset-rounded: 273 zamiast 273,15
meniscus-top: Odczyt z brzegu menisku
counted-wrong-way: Odczyt w złym kierunku
wrong-division: Zła wartość działki
vernier-left-out: Pominięty noniusz
vernier-read-on-main-scale: Podziałka główna odczytana w złym miejscu
half-millimetre: Pomyłka o pół milimetra
miscounted: Pomyłka o jedną działkę
not-estimated: Brak szacowanej cyfry
half-division-taken: Przyjęte pół działki
whole-division-taken: Przyjęta jedna działka
class-of-reading: Klasa liczona od wskazania
counts-left-out: Pominięte jednostki ostatniej cyfry
other-line: Nachylenie innej prostej
not-straightened: Wykres z nieprzeliczonych danych
one-point-slope: Nachylenie z jednego punktu
squares-counted: Liczone kratki zamiast wartości z osi
first-point-for-intercept: Pierwszy punkt jako wyraz wolny
other-intercept: Wyraz wolny odczytany z drugiej osi
intercept-left-out: Pominięty wyraz wolny
outlier-kept: Uwzględniony błąd gruby
periods-not-divided: Brak dzielenia przez liczbę okresów
wrong-count: Dzielenie przez złą liczbę odczytów
range-not-halved: Cały rozstęp zamiast połowy
range-for-deviation: Rozstęp zamiast odchylenia przeciętnego
variance-for-deviation: Wariancja zamiast s
mean-for-single: s/√n zamiast s
divided-by-count: s/n zamiast s/√n
one-type-only: Tylko jeden typ niepewności
not-expanded: Niepewność standardowa zamiast rozszerzonej
two-for-t: 2 zamiast t
not-weighted: Zwykła średnia
weights-not-squared: Wagi bez kwadratu
root-of-rate: Pierwiastek nie z liczby zliczeń
power-not-rounded: Niezaokrąglony rząd wielkości
relative-for-absolute: Niepewność względna zamiast bezwzględnej
relative-inverted: Wartość podzielona przez niepewność
not-times-100: Ułamek zapisany jako procent
absolute-for-relative: Brak dzielenia przez wartość
next-main-mark: Następna kreska podziałki głównej
count-not-rounded-up: Liczba pomiarów niezaokrąglona w górę
number-for-power: Liczba zamiast wykładnika
no-zeros-counted: Pominięte wszystkie zera
doubtful-zeros-left-out: Pominięte zera wątpliwe
power-counted: Policzona potęga dziesięciu
place-zeros-dropped: Zgubiony rząd wielkości
link-skipped: Pominięty krok zamiany
scale-wrong-way: Wzór na °F w złą stronę
other-prefix: Zły przedrostek
tangent-taken: Użyty tangens
exponent-sign-lost: Zgubiony minus w wykładniku
other-base: Pomylone 10 i e
minus-ignored: Pominięty znak temperatury
factor-wrong-way: Odwrócony współczynnik
counts-ignored: Każdy składnik wzięty raz
difference-not-divided: Niepodzielona różnica
forced-through-origin: Prosta błędnie przez punkt (0, 0)
bars-missed: Ominięte odcinki niepewności
gap-not-halved: Cała różnica współczynników
spread-not-divided: Niepodzielona niepewność
other-extreme: Błąd gruby wskazany po złej stronie
tallest-bar: Tylko najwyższy słupek
bars-counted: Policzone słupki
count-for-share: Liczba zamiast procentu
other-bars: O słupek za dużo lub za mało
heights-ignored: Pominięte wysokości słupków
edges-for-middles: Brzegi zamiast środków
root-3-misused: Błąd w dzieleniu przez √3
uncertainties-multiplied: Niepewności pomnożone lub podzielone
uncertainty-raised: Niepewność podniesiona do potęgi
absolute-times-exponent: Niepewność bezwzględna razy wykładnik
uncertainty-unchanged: Niepewność przepisana z danych
relative-added-in-sum: Niepewności względne w sumie
ln-10-forgotten: Pominięte ln 10
squares-not-rooted: Brak pierwiastka na końcu
per-cent-left-out: Pominięty procent wskazania
not-seen: Jeszcze nieobejrzane
most-figures-kept: Liczba cyfr z najdokładniejszej danej
figures-of-celsius: Cyfry policzone w °C
unreadable-readings: Nieczytelne odczyty
too-few-readings: Za mało odczytów
implausible: Mało wiarygodny odczyt
readings-clash: Sprzeczne odczyty
reading-too-coarse: Za mało cyfr w odczycie
reading-too-fine: Za dużo cyfr w odczycie
rests-on-doubt: Oparta na wątpliwym odczycie
no-readings: Brak odczytów do obliczeń
unworkable: Nie da się obliczyć
close-call: Przypadek graniczny
per-cent-form: Niepewność podana w procentach
no-result: Wniosek bez wyniku
wrong-value: Błędna wartość
not-an-estimate: Obliczenie zamiast oszacowania
not-definite: Brak konkretnej odpowiedzi
several-results: Kilka liczb
