sigsheet: |-
  Karty pracy, strona do ćwiczeń i ocenianie obliczeń na wynikach pomiarów.

  Przykłady:
    sigsheet demo --lang pl
    sigsheet init moj-kurs --lang pl
    sigsheet assign figures-quiz --roster klasa.csv --out kartkowka-1 --lang pl
    sigsheet grade kartkowka-1 kartkowka-1/for-teacher/answers.xlsx --out kartkowka-1/wyniki
add: |-
  Dodaje kartę dla nowego ucznia. Karty pozostałych się nie zmieniają.

  Przykłady:
    sigsheet add kartkowka-1 "Ada Amper" --class 1B
    sigsheet add kartkowka-1 "Beata Bekerel" --make-up
adapt: |-
  Przygotowuje dla ucznia kartę z dużym drukiem albo w krótszej wersji.

  Karta zachowuje kod i liczby. Nie ma na niej informacji, dlaczego się różni.

  Przykład:
    sigsheet adapt kartkowka-1 "Ada Amper" --large-print --without 5 --without 6
assign: |-
  Drukuje dla każdego ucznia inną kartę pracy, wraz z kluczem i rozwiązaniami.

  KARTA to plik YAML albo nazwa gotowej karty z polecenia „sigsheet list”.

  Przykłady:
    sigsheet assign sheet.yml --roster roster.csv --spares 2 --out kartkowka-1
    sigsheet assign figures-quiz --variants 3 --lang pl --out kartkowka
check: |-
  Ocenia jedną odpowiedź według klucza.

  Przykłady:
    sigsheet check 3,618 3,6 --lang pl
    sigsheet check "25 g" "0,025 kg" --lang pl
demo: |-
  Pokazuje działanie programu na wbudowanym zbiorze zadań: stronę, karty i oceny.

  Przykład:
    sigsheet demo --lang pl
generate: |-
  Wypisuje zadania z rozwiązaniami.

  ZADANIE to identyfikator albo plik YAML.

  Przykłady:
    sigsheet generate round-ties --count 3 --lang pl
    sigsheet generate exercises/plate-area.yml --seed 1 --json --lang pl
grade: |-
  Ocenia pliki z odpowiedziami: CSV, TSV, xlsx, tekst, YAML, JSON, folder lub zip.

  Kończy się kodem 1, jeśli części wierszy lub plików nie oceniono, a kodem 2, jeśli nie oceniono niczego.

  Przykłady:
    sigsheet grade kartkowka-1 kartkowka-1/for-teacher/answers.xlsx --out wyniki
    sigsheet grade kartkowka-1 pobrane --out wyniki --scale 1-6
init: |-
  Tworzy mały, gotowy do użycia folder kursu.

  Przykłady:
    sigsheet init moj-kurs --lang pl
    sigsheet init fizyka --lang pl
list: |-
  Pokazuje zbiór zadań i gotowe karty.

  Przykłady:
    sigsheet list --lang pl
    sigsheet list --topic rounding --lang pl
progress: |-
  Pokazuje wyniki uczniów z kolejnych kartkówek oraz błędy, które się powtarzają lub zniknęły.

  Podaj foldery z wynikami w kolejności pisania kartkówek.

  Przykład:
    sigsheet progress kartkowka-1/results kartkowka-2/results --out postepy
follow-up: |-
  Drukuje powtórkę, w której każdy uczeń dostaje zadania na własne błędy.

  Do każdego błędu jest rozwiązany przykład, a kto nie popełnił żadnego, dostaje trudniejsze zadania. Powtórkę ocenia się jak każdą kartkówkę.

  Przykład:
    sigsheet follow-up kartkowka-1/results --out powtorka-1
follow-up --seed: To samo ziarno daje tę samą powtórkę.
follow-up --assignment: Folder pracy. Bywa potrzebny tylko do wyników z wcześniejszej wersji programu.
follow-up --exercises: Twoje zadania, jeśli nie zapisano ich razem z pracą. Można powtarzać.
reprint: |-
  Drukuje pracę ponownie z pliku assignment.json. Zadania się nie zmieniają.

  Istniejący plik answers.xlsx zostaje nietknięty, bo może być już wypełniony.

  Przykład:
    sigsheet reprint kartkowka-1
schema: |-
  Wypisuje schemat JSON do podpowiedzi w edytorze.

  Przykład:
    sigsheet schema exercise > exercise.schema.json
serve: |-
  Pokazuje stronę do ćwiczeń na tym komputerze i przebudowuje ją po zapisaniu zadania.

  Przykład:
    sigsheet serve --no-bank --lang pl
site: |-
  Buduje stronę do ćwiczeń w obu językach.

  Opcja --lang wybiera język, który otwiera się jako pierwszy.

  Przykłady:
    sigsheet site --lang pl
    sigsheet site --exercises exercises --rules rules.yml --out public --lang pl
solve: |-
  Oblicza wartość wzoru i pokazuje kroki.

  Przykłady:
    sigsheet solve "2,7 * 1,34" --lang pl
    sigsheet solve "m / V" "m=(35,8 +- 0,1) g" "V=(4,6 +- 0,1) cm3" --unit kg/m3 --lang pl
validate: |-
  Sprawdza zadania na wielu losowaniach, a także karty i zasady.

  PLIK może być folderem. Jeśli go nie podasz, sprawdzany jest folder „exercises”, a gdy go nie ma – wbudowany zbiór.

  Przykłady:
    sigsheet validate exercises/plate-area.yml --lang pl
    sigsheet validate . --lang pl
--roster: "Lista uczniów: CSV, xlsx albo zwykły tekst."
--variants: Liczba kart bez nazwisk; z opcją --roster – liczba grup A, B, C.
--spares: Dodatkowe karty dla spóźnionych.
assign --out: Nowy folder na tę pracę.
assign --seed: Te same dane i ziarno dają te same pliki. Domyślnie losowe.
--overwrite: Zastąp pracę, która jest w folderze --out.
check --tolerance: Na przykład 1%, 0,02 albo '1 cyfra'.
generate --seed: To samo ziarno daje te same zadania. Domyślnie losowe.
--count: Liczba zadań z każdego wzorca.
grade --out: Folder na wyniki.
--keep: "Która z prac ucznia się liczy: pierwsza, ostatnia (domyślnie) czy najlepsza."
--scale: Zamień procenty na oceny.
grade --tolerance: Dla wszystkich zadań, np. 1% albo '1 cyfra'.
--marking: Nowe punkty, wagi, tolerancja lub skala. Domyślnie marking.yml w folderze pracy.
--column: Wskaż, co zawiera kolumna, np. 'Kto=name' albo '#4=2a'. Można powtarzać.
--in-order: Kolumny z odpowiedziami to kolejne podpunkty, bez względu na ich numery.
--trust-codes: Oceniaj według wpisanego kodu, nawet jeśli należy do kogoś innego.
--dates: Jak czytać datę taką jak 3/4/2026, gdy nie wynika to z pliku.
--topic: Tylko ten temat.
--level: Tylko ten poziom.
--class: Klasa tych uczniów.
reprint --class: Drukuj tylko karty tej klasy.
--student: Drukuj tylko kartę tego ucznia. Można powtarzać.
--make-up: Nowa karta dla ucznia, który już ją ma. Jej wynik zastąpi poprzedni.
--large-print: Użyj na karcie dużego druku.
--without: Pomiń to zadanie i oceniaj tylko pozostałe. Można powtarzać.
--as-others: Przywróć zwykły druk i wszystkie zadania.
reprint --out: Folder inny niż folder pracy.
--exercises: Twoje zadania; domyślnie ./exercises. Można powtarzać.
--no-bank: Tylko Twoje zadania.
--title: Nazwa strony.
--unit: Jednostka wyniku.
--figures: Zaokrąglij do tylu cyfr znaczących.
--places: Zaokrąglij do tylu miejsc po przecinku.
--rules: textbook, a-level, us-chemistry, gum, ptf, chemistry, classical albo własny plik. Domyślnie ptf po polsku i textbook po angielsku.
--json: Wypisz wynik jako JSON.
--no-pdf: Pomiń pliki PDF.
--tab: Arkusz skoroszytu, który należy odczytać. Można powtarzać.
--encoding: Kodowanie plików tekstowych innych niż Unicode, np. cp1250.
--lang: Język.
--seeds: Liczba losowań w każdym języku.
--out: Folder docelowy.
--port: Port na tym komputerze.
--version: Pokaż wersję.
--help: Pokaż tę pomoc.
usage: "Użycie:"
options: Opcje
commands: Polecenia
required: Wymagane.
default: Domyślnie $value.
no-command: Nie ma polecenia „$name”.
no-option: Nie ma opcji $name.
missing: "Brakuje: $name."
bad-value: "Niepoprawna wartość: $name. Dozwolone: $wanted."
no-value: Opcja $name wymaga wartości albo jej nie przyjmuje.
bad-usage: Za dużo argumentów. Tekst ze spacjami ujmij w cudzysłów.
whole-number: liczba całkowita
try-help: Zobacz „$command --help”.
placeholders:
  OPTIONS: OPCJE
  COMMAND: POLECENIE
  RESULTS_DIR: FOLDER_WYNIKÓW
  SHEET: KARTA
  FILE: PLIK
  DIR: FOLDER
  ASSIGNMENT_DIR: FOLDER_PRACY
  EXERCISE: ZADANIE
  NAME: NAZWA
  TEXT: TEKST
  HEADING: NAGŁÓWEK
  ROLE: ROLA
  TOPIC: TEMAT
  UNIT: JEDNOSTKA
  QUANTITY: WARTOŚĆ
  FORMULA: WZÓR
  TYPED: ODPOWIEDŹ
  EXPECTED: KLUCZ
  INTEGER: LICZBA
--paper: Format papieru inny niż zapisany w karcie.
desk: |-
  Otwiera biurko nauczyciela: tworzenie, drukowanie i ocenianie prac w przeglądarce.

  Za pierwszym razem pobiera około 40 MB.

  Przykłady:
    sigsheet desk --lang pl
    sigsheet desk --out public --lang pl
desk --out: Zapisz folder do umieszczenia na dowolnym serwerze statycznym i niczego nie otwieraj.
scan: |-
  Wycina odpowiedzi z zeskanowanych kart i tworzy stronę do oceniania.

  PLIK to PDF, zdjęcie albo folder z nimi. Bez plików strona służy do oceniania wprost z kartek. Kończy się kodem 1, jeśli którąś stronę trzeba przypisać ręcznie.

  Przykłady:
    sigsheet scan kartkowka-1 skan.pdf --out kartkowka-1/ocenianie
    sigsheet scan kartkowka-1 --out kartkowka-1/ocenianie
--desk: Dodaj biurko nauczyciela w dziale „Dla nauczycieli”.
--no-engine: Niczego nie pobieraj i pomiń kalkulator.
export: |-
  Zapisuje kartę jako pakiet SCORM 1.2 dla Moodle lub Canvas.

  Klucz znajduje się w przeglądarce, więc pakiet nadaje się do ćwiczeń i prac domowych, ale nie do sprawdzianów.

  Przykład:
    sigsheet export figures-quiz --to scorm --out kartkowka.zip --lang pl
--to: Format pakietu.
export --out: Plik zip do zapisania.
export --variants: Ile wersji każdego zadania ma zawierać pakiet.
--gradebook: Dziennik ocen wyeksportowany z Canvas lub Moodle. Powstanie plik gradebook.csv do zaimportowania.
export --seed: To samo ziarno daje ten sam pakiet.
