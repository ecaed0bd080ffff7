home: Start
home-title: Obliczenia na wynikach pomiarów
home-lead: Ile cyfr powinien mieć wynik, jaka jest jego niepewność i w jakiej jednostce go podać? Rozwiąż zadanie. Jeśli się pomylisz, dowiesz się, gdzie.
start: Zacznij ćwiczyć
topics: Tematy
lesson: Lekcja
lessons: Lekcje
practise: Ćwicz
practice: Ćwiczenia
practise-this: Przećwicz ten temat
read-lesson: Przeczytaj lekcję z tego tematu
kept-here: Stopień opanowania tematu liczymy z pierwszych prób w dziesięciu ostatnich zadaniach. Postępy są zapisywane tylko w tej przeglądarce.
review: Powtórka
review-lead: Zadania ze wszystkich tematów. Te, które sprawiły Ci kłopot, wracają częściej.
test: Sprawdź się
test-lead: Dziesięć zadań, po jednej próbie, bez podpowiedzi.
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
still-empty: "Bez odpowiedzi: $labels."
units-customary: Inne często używane jednostki
