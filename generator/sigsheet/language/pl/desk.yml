name: biurko nauczyciela
needs-host: Biurko wymaga JavaScriptu i adresu zaczynającego się od http. Jeśli otwarto je jako plik, uruchom „sigsheet desk”.
fetching: Pobieranie środowiska biurka (około 40 MB, tylko ten jeden raz)…
not-fetched: Nie udało się pobrać środowiska biurka ($cause). Sprawdź połączenie oraz ustawienia pip i npm.
wrong-hash: Pobrany pakiet $name różni się od oczekiwanego, więc go nie użyto. Spróbuj ponownie albo sprawdź serwer pakietów.
no-fonts: "W zainstalowanym programie Typst brakuje czcionek: $names. Zainstaluj sigsheet ponownie."
nothing-to-open: Nie ma tu żadnej pracy. Wybierz plik zapisany przez biurko albo folder z plikiem assignment.json.
menu: Menu główne
menu-make: Utwórz
menu-write: Własne zadania
menu-classes: Klasy
menu-grade: Oceń
private: Wszystko odbywa się w tej przeglądarce. Żadne nazwisko ani odpowiedź nie opuszcza Twojego komputera.
licences: Licencje
loading: Wczytywanie programu
starting: Prawie gotowe
working: Chwileczkę…
engine-failed: Nie udało się wczytać biurka. Sprawdź połączenie i odśwież stronę. Twoja praca jest zachowana.
crashed: W programie sigsheet wystąpił błąd. Twoja praca jest zachowana; odśwież stronę i spróbuj ponownie. ($cause)
newer-storage: Twoje dane zapisała nowsza wersja biurka, więc pozostawiono je bez zmian. Odśwież stronę, aby pobrać tę wersję. To, co zrobisz teraz, nie zostanie zapisane.
close: Zamknij
remove: Usuń
delete: Usuń
all: Wszystkie
none: brak
make-title: Inna karta pracy dla każdego ucznia
make-lead: Te same zadania z innymi liczbami oraz klucz z rozwiązaniami.
names-first: Zaznacz niżej klasę, wklej nazwiska albo wybierz grupy bez nazwisk.
check-list-first: Ta lista różni się od zapisanej już listy klasy. Najpierw sprawdź ją i zapisz w części „Uczniowie”.
make: Utwórz karty pracy
questions: Zadania
question: Zadanie
count: Ile
points: Punkty
start-from: Zacznij od
empty-sheet: Pusta karta
own-questions: Własny wybór zadań
title: Tytuł
untitled: Kartkówka
up: Przesuń wyżej
down: Przesuń niżej
draw-again: Wylosuj ponownie
swap: Zamień na inne
swap-title: Zamiast zadania „$name”
swap-for-this: Wybierz to zadanie
gone: Usunięte zadanie
any-from: $topic (dowolne)
no-questions: Nie ma jeszcze zadań. Dodaj kilka.
add-exercises: Dodaj zadania
preview: Podgląd wydruku
preview-soon: Za chwilę pojawi się tu podgląd. W tym czasie możesz wybierać dalej.
page-of: Strona $number karty pracy
other-numbers: Inne liczby
other-exercises: Inne zadania
enlarge: Powiększ
search: Szukaj
topic: Temat
level: Poziom
sample: Przykład z rozwiązaniem
add-to-sheet: Dodaj do karty
edit-copy: Edytuj kopię
on-sheet: "na karcie: $count"
none-found: Żadne zadanie nie pasuje. Wpisz mniej słów.
students: Uczniowie
just-groups: Grupy bez nazwisk
by-name: Karta dla każdego ucznia
groups: Grupy
class: Klasa
new-class: Nowa klasa
class-of: "Klasa: $name i inni"
class-name: Nazwa klasy (opcjonalnie)
paste-names: Wklej nazwiska, każde w osobnym wierszu
choose-roster: Wybierz listę uczniów
roster-hint: "albo upuść ją tutaj: xlsx, CSV lub eksport z dziennika."
students-found:
  one: $count uczeń
  few: $count uczniów
  other: $count uczniów
sheet-count:
  one: $count karta
  few: $count karty
  other: $count kart
spares: Karty zapasowe
share-groups: Zamiast osobnych liczb dla każdego – kilka grup
settings: Twoje ustawienia
settings-stay: Obowiązują dla każdej nowej karty.
look: Wygląd tej karty
lang: Język karty
paper: Papier
paper-a4: A4
paper-letter: US Letter
layout: Układ
layout-normal: Zwykły
layout-compact: Zwarty
layout-drill: "Trening: a) b) c)"
room: Miejsce na obliczenia
room-none: Brak
room-some: Trochę
room-much: Dużo
type_size: Wielkość czcionki
type_size-normal: Zwykła
type_size-large: Duża
sides: Druk
sides-1: Jednostronny
sides-2: Dwustronny
scale: Oceny
no-scale: Tylko procenty
date: Data (opcjonalnie)
instructions: Polecenie ogólne (opcjonalnie)
corner-codes: Małe kody w rogach, do oceniania ze skanu lub zdjęć
conventions: Zasady
books-hint: Zasady zaokrąglania i zapisu wyników zależą od programu nauczania. Pod każdą nazwą widać wynik tych samych dwóch zadań.
book-example: "2,45 zaokrąglamy do $tie. Gęstość: $result."
book-textbook: Podręczniki anglojęzyczne
book-a-level: A-level i IB
book-us-chemistry: Chemia w USA
book-gum: Pracownia akademicka (GUM)
book-ptf: Fizyka w polskiej szkole (PTF)
book-chemistry: Obliczenia chemiczne
book-classical: Klasyczny rachunek błędów
one-by-one: Zmień pojedyncze zasady
setting-ties: Odrzucana piątka
setting-ambiguous_zeros: Zera na końcu liczby całkowitej
setting-propagation: Składanie niepewności
setting-uncertainty_figures: Cyfry niepewności
setting-scale_reading: Odczyt z podziałki
setting-reading_uncertainty: Niepewność jednego odczytu
setting-series_uncertainty: Niepewność średniej
setting-slope_uncertainty: Niepewność współczynnika kierunkowego
own-exercises: Twoje zadania
write-lead: Podaj treść, wielkości i wzór. Klucz, rozwiązanie i typowe błędy powstaną same.
new-exercise: Nowe zadanie
untitled-exercise: Zadanie
open-yaml: Otwórz plik z zadaniem
open-yaml-hint: albo upuść go tutaj. Możesz też edytować kopię dowolnego gotowego zadania – w oknie „Dodaj zadania”.
save-yaml: Zapisz do pliku
delete-exercise-sure: Usunąć zadanie „$name”? W utworzonych już kartach pozostanie.
as-form: Formularz
as-text: Tekst
yaml: Zadanie w postaci tekstu
line: "Wiersz $number:"
checking: Sprawdzanie…
no-faults: Nie znaleziono usterek. Sprawdź samodzielnie wynik przykładu.
has-faults: Coś wymaga poprawki – zobacz komunikaty.
starter-title: Biegacz
starter-text: Biegacz pokonuje {{ s }} w czasie {{ t }}. Oblicz jego średnią prędkość.
starter-from: 61,0
starter-to: 99,0
text: Treść
text-hint: Wpisz {{ s }} tam, gdzie ma się pojawić wielkość s. Zostanie wydrukowana z jednostką, a jej pola pojawią się niżej.
quantities: Wielkości
quantities-hint: Każdy uczeń dostanie liczbę z zakresu, z tyloma miejscami po przecinku, ile wpiszesz. W polu ± wpisz np. 0,1 albo 2%.
add-quantity: Dodaj wielkość
field-symbol: Symbol
field-kind: Rodzaj
field-from: Od
field-to: Do
field-value: Wartość
field-unit: Jednostka
field-uncertainty: ±
field-exact: "Dokładna, np. liczba sztuk: nie ogranicza cyfr wyniku"
to-find: Co ma obliczyć uczeń
answer: Wynik
field-formula: Wzór
formula-hint: Z działaniami * / ^ i nawiasami, np. m * v^2 / 2 albo sqrt(2 * h / g). Jednostki przeliczają się same.
field-figures: Cyfry znaczące
by-the-rules: Według reguł
field-name: Symbol wyniku
field-prompt: Polecenie
add-part: Dodaj podpunkt
only-as-text: "Zachowane, do edycji w zakładce „Tekst”: $names."
more-fields: Warunek lub obraz
where: Warunek, który muszą spełniać liczby
picture: Rysunek
choose-picture: Wybierz obraz
picture-shows: Co przedstawia – dla osób, które go nie widzą
remove-picture: Usuń obraz
may-be-cleared: Twoja praca jest przechowywana tylko w tej przeglądarce, a ta może bez pytania wyczyścić swoją pamięć. To, co ważne, zapisz do pliku.
only-here: Zmiany są tylko w tej przeglądarce.
no-assignments: Nie ma jeszcze czego oceniać.
save-file: Zapisz do pliku
open-file: Otwórz zapisany plik
open-folder: Otwórz folder
classes: Klasy
steps: Kroki
tab-print: Drukuj
tab-paper: Oceń z papieru
tab-answers: Pliki z odpowiedziami
tab-grid: Wpisz odpowiedzi
tab-review: Wątpliwe odpowiedzi
tab-results: Wyniki
about-worksheets: Wszystkie karty w jednym pliku PDF, gotowe do wydruku.
about-key: Odpowiedzi do wszystkich kart, dla Ciebie.
about-solutions: Każde zadanie rozwiązane krok po kroku.
about-homework: Strona, na której uczniowie odpowiadają, podając kod karty. Nie zawiera klucza. Rozpakuj ją i umieść w dowolnej witrynie lub na wspólnym dysku.
download-worksheets: Pobierz karty pracy
download-key: Pobierz klucz
download-solutions: Pobierz rozwiązania
download-homework: Pobierz pracę domową
download-grades: Pobierz oceny
download-slips: Pobierz informację zwrotną
download-report: Pobierz raport
file-worksheets: karty pracy
file-key: klucz
file-solutions: rozwiązania
file-homework: praca domowa
file-grades: oceny
file-slips: informacja zwrotna
file-report: raport
choose-answers: Wybierz pliki z odpowiedziami
answers-hint: "albo upuść je tutaj: pliki z pracami domowymi, arkusz lub eksport z Formularzy Google, Microsoft Forms, Moodle czy Canvas. W formularzu zapytaj o imię i nazwisko oraz kod karty, a dla każdego pola dodaj pytanie z krótką odpowiedzią o nazwie 1, 2a, 2b itd."
files: Pliki
remove-file-sure: Usunąć z tej pracy plik $name wraz z odpowiedziami?
graded: "Ocenieni uczniowie: $count."
see-results: Zobacz wyniki
columns-of: Jak odczytano kolumny pliku $name
question-number: Zadanie $label
role-name: Imię i nazwisko
role-first: Imię
role-last: Nazwisko
role-id: Numer ucznia
role-email: E-mail
role-sheet: Kod karty
role-time: Czas wysłania
role-question: Numer zadania
role-answer: Odpowiedź
role-ignore: Pomijana
role-other: Dane o podejściu
whose: Czyja to praca?
choose-student: Wybierz…
on-sheet-of: Spoza listy; karta $code
keep: Jeśli uczeń wysłał kilka prac
keep-usual: Liczy się ostatnia
keep-first: Liczy się pierwsza
keep-best: Liczy się najlepsza
dates: Data taka jak 3/4/2026
dates-usual: Rozpoznaj z pliku
dates-day-first: Najpierw dzień
dates-month-first: Najpierw miesiąc
grid-hint: Wpisz każdą odpowiedź tak, jak zapisał ją uczeń, z jednostką. Enter przenosi do następnego pola. Stos kartek szybciej ocenisz w zakładce „Oceń z papieru”.
to-settle:
  one: $count odpowiedź czeka na Ciebie
  few: $count odpowiedzi czekają na Ciebie
  other: $count odpowiedzi czeka na Ciebie
all-settled: Nie ma wątpliwych odpowiedzi
change-mark: Zmień ocenę odpowiedzi
no-results: Nie ma jeszcze ocen. Oceń kartki, dodaj pliki z odpowiedziami albo wpisz odpowiedzi.
mean: "Ocenieni uczniowie: $count. Średnia: $mean %."
not-graded: "Wiersze lub pliki, których nie udało się ocenić: $count. Rozstrzygnij je."
count-as-zero: "Wątpliwe odpowiedzi, liczone jako 0, dopóki ich nie rozstrzygniesz: $count."
not-seen: "Nieobejrzane odpowiedzi z papieru, na razie liczone jako 0: $count."
has-notes: "Pozostałe uwagi o odpowiedziach: $count."
change-for: Zmień ocenianie dla
every-question: Wszystkich zadań
tolerance: Tolerancja
tolerance-0: Jak w kluczu
tolerance-1: 1 na ostatniej cyfrze
tolerance-2: 2 na ostatniej cyfrze
as-printed: Jak na karcie
class-report: Raport z wyników klasy
follow-up: Utwórz kartę powtórkową
follow-up-of: $title – powtórka
instead-replaced: Zastąpione inną pracą osoby $who ($place).
instead-not-in-order: "Liczba kolumn z odpowiedziami ($found) różni się od liczby odpowiedzi w kartkówce ($parts). Wskaż niżej, co zawiera każda kolumna."
instead-hidden-tab: Nie odczytano ukrytego arkusza „$tab”. Jeśli jest potrzebny, zapisz go jako osobny plik.
instead-times-unreadable: "Nie udało się odczytać czasu podejść ($who: $times), więc zdecydowała kolejność wierszy i wybrano ten wiersz. Wybierz niżej, które podejście ma się liczyć."
instead-other-assignment: Te odpowiedzi dotyczą innej kartkówki. Dodaj je do tamtej.
instead-foreign-code: $code to kod karty z innej kartkówki. Dodaj te odpowiedzi do tamtej.
instead-bad-code: „$code” nie jest kodem żadnej karty z tej kartkówki.
instead-namesakes: Kilkoro uczniów nazywa się $who. Wskaż, czyja to praca.
instead-no-code: Brak kodu karty dla osoby $who. Wskaż, czyja to praca.
instead-review-twice: Tę samą odpowiedź oceniono ręcznie dwa razy, za każdym razem inaczej. Liczy się późniejsza ocena.
instead-not-sealed: Te oceny dotyczą innej kartkówki, więc ich nie uwzględniono.
instead-look-alike: "Te nazwiska są podobne, ale przy ocenianiu przyjęto, że to różne osoby: $names. Jeśli to jedna osoba, zmień nazwisko na jednej z prac."
instead-other-sheet: Odpowiedzi osoby $who pasują do karty $code lepiej niż do jej własnej. Jeśli rozwiązywano właśnie tę kartę, przypisz do niej pracę.
instead-unknown-column: Kolumna „$heading” nie odpowiada żadnemu zadaniu tej pracy. Wskaż niżej, co zawiera.
instead-two-columns: Kolumny „$first” i „$second” odczytano jako to samo. Zmień niżej jedną z nich.
instead-no-student-column: Żadna kolumna nie wskazuje ucznia. Zaznacz niżej, która zawiera nazwisko.
instead-no-answer-columns: Nie znaleziono odpowiedzi. Zaznacz niżej, która kolumna zawiera nazwisko, a które – odpowiedzi.
instead-someone-elses: $who podaje kod $code, który należy do kogoś innego; właściwy to $own.
instead-not-on-roster: Osoby „$who” nie ma na liście uczniów.
instead-dates-unclear: W datach podejść osoby $who ($times) pierwszy może być dzień albo miesiąc, a od tego zależy ich kolejność. Wybierz niżej sposób czytania dat.
instead-other-tab: Nie odczytano arkusza „$tab”. Jeśli jest potrzebny, zapisz go jako osobny plik.
instead-review-outdated: Odpowiedź zmieniła się po Twojej ocenie, więc tej oceny nie zastosowano.
choose-scans: Wybierz skany lub zdjęcia
scans-hint: albo upuść je tutaj, w dowolnej kolejności. Bez skanera oceniaj niżej wprost z kartek.
reading-page: "Odczytywanie: $name, strona $number z $count…"
scan-too-large: Plik $name jest większy niż $limit MB. Skanuj w skali szarości w 200 dpi albo w kilku częściach.
too-many-pages: Praca może mieć najwyżej $limit zeskanowanych stron.
has-doubts: "Zadanie działa, ale jego klucz może być błędny. Najpierw przeczytaj:"
blank-backs: "Drukuj dwustronnie: dzięki pustym stronom karta każdego ucznia zaczyna się na nowej kartce. Aby ich nie było, przy tworzeniu kart wybierz druk jednostronny."
also-in-files: Odpowiedzi niektórych osób pochodzą z pliku lub z tabeli. Widać je tu razem z oceną, a Enter ich nie zmienia. Aby zastąpić odpowiedź, wpisz inną albo naciśnij = lub X.
given-from: Losowana z zakresu
given-value: Stała
given-measured: Mierzy ją uczeń
field-resolution: Rozdzielczość
field-readings: Ile pomiarów
measured-hint: "„Od” i „Do” to wiarygodny zakres: odczyt spoza niego trafi do Ciebie. „Rozdzielczość” to najmniejsza zmiana, jaką pokazuje przyrząd."
part-kind: Co robi uczeń
part-formula: Oblicza ze wzoru
part-record: Zapisuje odczyty
part-mean: Oblicza średnią i jej niepewność
part-agree: Ocenia zgodność wyniku
field-record: Wielkość
field-mean: Wielkość
field-divide_by: Okresów w jednym odczycie
field-result: Wynik
field-agree: Wartość tablicowa
field-want: Polecenie dotyczy
want-result: Wartości i niepewności
want-value: Samej wartości
new-lab: Nowe doświadczenie
lab-title: Jak szybko chodzisz?
lab-text: Zmierz długość s korytarza. Trzykrotnie zmierz czas t, w jakim go przechodzisz.
lab-prompt: Oblicz swoją prędkość.
lab-resolution: 0,01
scorm-title: Albo zadaj w Moodle lub Canvas
about-scorm: Pakiet SCORM daje każdemu uczniowi inne liczby, od razu sprawdza odpowiedzi i przekazuje wynik. Klucz znajduje się w przeglądarce, więc pakiet nadaje się do ćwiczeń i prac domowych, ale nie do sprawdzianów.
download-scorm: Pobierz pakiet SCORM
gradebook-title: Do Moodle lub Canvas
choose-gradebook: Wybierz wyeksportowany dziennik
about-gradebook: Otrzymasz plik do zaimportowania, z tymi punktami w nowej kolumnie. Nie zmieni on żadnych innych ocen.
file-gradebook: dziennik
own-sheet: Zacznij od niego nową kartę
field-guessable: Wynik ma być u wszystkich podobny (guessable)
moved-counts: Liczy się obecna punktacja, chyba że zachowasz wcześniejszą. Aby przyznać inną liczbę punktów, kliknij ocenę w tabeli wyników.
moved-accept: Zaakceptuj nową punktację
moved-keep-all: Zachowaj wcześniejszą punktację
moved-keep-one: Zachowaj $score
moved-keep-whose: "Zachowaj $score: $name, zadanie $label"
instead-code-page: "Sprawdź polskie znaki w tych nazwiskach: $names. Jeśli są błędne, zapisz listę jako skoroszyt Excela albo ją wklej."
instead-empty-roster: Nie znaleziono żadnych nazwisk. Wpisz każde w osobnym wierszu.
instead-no-heading: "Lista nie ma nagłówków, więc nazwiska odczytano tak: $names. Jeśli to błąd, wpisz nad ich kolumną „Imię i nazwisko”."
instead-too-many-sheets: Liczba kart przekracza limit ($limit). Utwórz kartkówkę dla mniejszej liczby klas albo podziel uczniów na grupy.
