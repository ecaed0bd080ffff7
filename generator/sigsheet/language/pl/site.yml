home: Start
home-title: Obliczenia na wynikach pomiarów
home-lead: Ile cyfr powinien mieć wynik, jaka jest jego niepewność i w jakiej jednostce go podać? Przeczytaj krótką lekcję i od razu spróbuj. Jeśli się pomylisz, dowiesz się, gdzie.
topics: Wszystkie tematy
lesson: Lekcja
lessons: Lekcje
practise: Ćwicz
practice: Ćwiczenia
practise-this: Przećwicz ten temat
read-lesson: Przeczytaj lekcję z tego tematu
kept-here: Stopień opanowania rośnie, gdy kolejne rodzaje zadań rozwiązujesz za pierwszym razem i bez podpowiedzi. Postępy są zapisywane tylko w tej przeglądarce.
review: Powtórka
review-lead: Tu po kilku dniach wracają poznane tematy oraz zadania, które sprawiły Ci kłopot.
test: Sprawdź się
test-lead: Dziesięć zadań z rozpoczętych tematów, bez podpowiedzi, sprawdzanych na końcu. Wpływają one na stopień opanowania. Odpowiedzi nie znikną, gdy opuścisz stronę.
test-start: Rozpocznij test
test-again: Rozwiąż kolejny test
test-question: Zadanie $number z $count
test-score: "Twój wynik: $score z $count"
you-wrote: "Twoja odpowiedź: $typed."
revisit: "Lekcja: $topic"
reference: Tablice
units: Jednostki SI
units-lead: Odpowiedź możesz podać w każdej z tych jednostek, symbolem albo nazwą.
units-base: Jednostki podstawowe
units-derived: Jednostki pochodne o własnych nazwach
units-accepted: Jednostki spoza SI dopuszczone do stosowania
units-older: Inne jednostki spoza SI
prefixes: Przedrostki
prefixes-lead: "Przedrostek mnoży jednostkę przez potęgę dziesięciu. Wielkość litery ma znaczenie: m to mili, a M to mega."
rules: Obowiązujące zasady
rules-lead: Szkoły i podręczniki różnie rozstrzygają te kwestie. Na tej stronie obowiązują następujące zasady.
column-symbol: Symbol
column-name: Nazwa
column-quantity: Wielkość
column-base: W jednostkach podstawowych
column-size: Wartość
column-factor: Mnożnik
needs-scripts: Ta strona wymaga JavaScriptu.
not-loaded: Nie udało się wczytać zadań. Sprawdź połączenie i spróbuj ponownie.
your-answer: Twoja odpowiedź
read-as: "Odczytano jako:"
not-read: To jeszcze nie jest liczba ze znaną jednostką.
not-read-unit: To jeszcze nie jest znana jednostka.
signs: Znaki do wstawienia
sign-power-of-ten: razy potęga dziesięciu
sign-plus-minus: plus minus (albo wpisz +-)
sign-minus: minus
sign-micro: mikro (albo wpisz u)
sign-degree: stopień (albo wpisz deg)
sign-ohm: om (albo wpisz ohm)
sign-square: do kwadratu
sign-cube: do sześcianu
sign-power: do potęgi
check: Sprawdź
hint: Podpowiedź
solution: Rozwiązanie
answer: "Poprawna odpowiedź:"
underlined: Podkreślona cyfra jest znacząca. W rachunkach podkreślamy tylko ostatnią cyfrę znaczącą.
try-again: Sprawdź swoje rozwiązanie.
next: Następne zadanie
level: Poziom
up-to-primary: Tylko szkoła podstawowa
up-to-basic: Do poziomu podstawowego
up-to-advanced: Wszystkie poziomy
kind: Rodzaj zadań
every-kind: Wszystkie rodzaje
mastery: "Stopień opanowania: $percent %"
print: Drukuj kartę pracy
reset: Wyzeruj moje postępy
reset-sure: Usunąć wszystkie postępy zapisane w tej przeglądarce?
homework-how: Wpisz kod swojej karty i rozwiąż zadania. Odpowiedzi zapisują się w tej przeglądarce. Na koniec pobierz plik z odpowiedziami i wyślij go nauczycielowi.
sheet-code: Kod karty
open-sheet: Otwórz
no-such-code: Nie ma karty o takim kodzie. Porównaj każdy znak z kodem na swojej karcie.
question: Zadanie $number
download: Pobierz moje odpowiedzi
file-name: odpowiedzi
downloaded: Zapisano jako $name. Wyślij ten plik nauczycielowi.
still-empty: "Tu nie ma jeszcze odpowiedzi:"
units-customary: Inne często używane jednostki
still-unreadable: "Tych odpowiedzi nie da się odczytać jako liczby ze znaną jednostką:"
download-anyway: Pobierz mimo to
name-needed: Najpierw wpisz imię i nazwisko, aby było wiadomo, czyja to praca.
menu: Menu
teachers: Dla nauczycieli
desk: Biurko nauczyciela
studying: Czego się uczysz?
course-figures: Cyfry znaczące
course-figures-about: Liczenie cyfr, zaokrąglanie i właściwa liczba cyfr w wyniku obliczeń.
course-uncertainty: Niepewność pomiaru
course-uncertainty-about: Od zapisu z ± i procentów po przenoszenie niepewności i serie pomiarów.
course-units: Jednostki
course-units-about: Układ SI, przedrostki i zamiana jednostek.
course-first-steps: Moje pierwsze pomiary
course-first-steps-about: Najłatwiejsze zadania, dla szkoły podstawowej.
course-laboratory: Pracownia i poziom rozszerzony
course-laboratory-about: Niepewność standardowa, statystyka, wykresy i całe doświadczenia.
course-everything: Cały kurs szkolny
course-everything-about: Wszystkie tematy po kolei.
not-sure: Nie wiesz? Sprawdź w dwie minuty, od czego zacząć
change-course: Chcę się uczyć czegoś innego
placement: Od czego zacząć
placement-lead: Kilka krótkich zadań. Jeśli któregoś nie umiesz, zostaw puste pole i idź dalej.
placed: Twoja ścieżka pomija tematy, z których zadania udało Ci się rozwiązać. Wrócą one w krótkiej powtórce.
next-step: Twój następny krok
step-lesson: "Przeczytaj: $topic"
step-practice: "Przećwicz: $topic"
step-review: "Powtórz: $topics"
step-test: Sprawdź się w teście
skip-topic: Pomiń ten temat
finished: ukończony
topic-finished: Możesz iść dalej. Ten temat wróci w krótkiej powtórce.
nothing-due: Na dziś nie masz już nic do powtórzenia.
comes-again: Zadanie tego rodzaju jeszcze wróci. Zaliczysz je, gdy rozwiążesz je za pierwszym razem.
one-step: Pokaż jeden krok
back: Wstecz
test-finish: Zakończ
your-turn: Twoja kolej
another: Inny przykład
your-progress: Twoje postępy
save-progress: Zapisz do pliku
open-progress: Wczytaj z pliku
progress-file: sigsheet-postepy
progress-opened: Zapisane postępy dodano do dotychczasowych.
not-progress: To nie jest plik z postępami z tej strony. Niczego nie zmieniono.
works-offline: Ta strona działa już także bez internetu.
tap-digits: Stuknij każdą cyfrę znaczącą.
contributes: "udział: $amount"
add-line: Narysuj prostą
line-how: Przeciągnij okrągły uchwyt albo przesuń go klawiszami strzałek.
line-handle: Prosta $number, uchwyt $end
line-through: Prosta $number przechodzi przez punkty $one i $other.
line-meets: "Przecięte odcinki niepewności: $count z $total."
line-slope: Jej nachylenie to $value.
glossary: Słowniczek
tool: Narzędzie
search: Szukaj
search-lead: Przeszukaj lekcje, słowniczek, tablice i zadania.
search-for: Szukane słowa
found: "Znaleziono: $count"
calculator: Kalkulator
calculator-lead: Kalkulator cyfr znaczących i przenoszenia niepewności (rachunku błędów), który pokazuje kolejne kroki. Wybierz przykład albo wpisz własny.
calculator-formula: Liczba, działanie albo wzór
calculator-how: "Używaj + − * / ^, sqrt, log, ln lub sin, a liczbę dokładną zapisz jako exact(2). Liczbę z niepewnością ujmij w nawias, np. (35,8 +- 0,1) g. Możesz też użyć liter: dla każdej pojawi się pole na wartość, a liczby stojące w takim wzorze są dokładne."
calculator-quantity: Wartość $name
calculator-unit: Jednostka wyniku, jeśli ma być określona
calculator-figures: Cyfry znaczące
calculator-rules: Zasady
own-rules: Takie jak na tej stronie
by-the-rules: Według reguł
calculate: Oblicz
needs-value: Podaj wartość $name, np. 2,50 g.
needs-formula: Wpisz liczbę albo wzór, np. 12,52 + 3,1 albo m / V.
engine-loading: Wczytywanie kalkulatora (około 11 MB, tylko za pierwszym razem)…
engine-failed: Nie udało się uruchomić kalkulatora. Sprawdź połączenie i odśwież stronę.
engine-needs-host: To działa tylko pod adresem internetowym, a nie z folderu. Taki adres daje polecenie „sigsheet serve”.
no-engine: Tę stronę zbudowano bez kalkulatora.
worked-example: Przykład
labs-lead: Wpisz własne odczyty i wyniki, aby sprawdzić każdy krok przed oddaniem sprawozdania. Wpisane dane zostają w tej przeglądarce.
lab: Doświadczenie
check-report: Sprawdź sprawozdanie
checking: Sprawdzanie… Za pierwszym razem chwilę to potrwa.
paste-here: Do pierwszego pola możesz wkleić komórki z arkusza. Sprawdź, czy arkusz nie zgubił końcowych zer.
paste-too-large: "Niczego nie wklejono, bo dane się nie mieszczą. Liczba wierszy tabeli: $rows, kolumn: $columns."
calculator-method: Składanie niepewności
by-worst-case: Dodawanie udziałów
by-quadrature: Pierwiastek z sumy kwadratów
show-problem: Zadanie i rozwiązanie
guides: przewodnik wiersz-polecen
