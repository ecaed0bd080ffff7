title: ocenianie
not-a-scan: To nie jest kompletny plik PDF, JPEG, PNG ani TIFF. Z iPhone'a udostępnij zdjęcia w formacie JPEG („Najbardziej zgodne”).
too-many-pages: Stron jest więcej niż $limit. Podziel je na kilka części.
status-placed: Przypisane
status-blank: Puste
status-needs-name: Brak nazwiska
status-doubled: Zeskanowane dwukrotnie
status-unreadable: Nieodczytane kody
status-other-assignment: Z innej pracy
status-other-printing: Z nieznanego tu wydruku
status-damaged: Nie udało się otworzyć
status-missing: Brakujące
by-question: Według zadań
by-student: Według uczniów
by-pages: Strony
right-and-next: Dobrze lub dalej
rest-right: Resztę uznaj za dobre
keys-typing: "Możesz też wpisać odpowiedź ucznia i nacisnąć Enter: sama liczba dostaje jednostkę z klucza, chyba że zakończysz ją spacją."
offer-right: "Enter: dobrze"
offer-blank: "Enter: brak"
what-was-written: odpowiedź ucznia
writing: Zapis ucznia
right: Dobrze
wrong: Źle
blank: Brak odpowiedzi
whole-page: Cała strona
question: Treść
no-cut-out: "Nie znaleziono tej odpowiedzi na skanie: otwórz strony"
close: Zamknij
undo: Cofnij
screen-right: Resztę na ekranie uznaj za dobre
rest-as-key: Resztę uznaj za dobre
left: "Jeszcze nieobejrzane: $count"
all-marked: Wszystko ocenione.
save: Zapisz oceny
file-name: oceny
restore: Wczytaj zapisane oceny
restored: "Oceny dodane z pliku: $count."
restored-left: "Oceny, które w pliku są inne, a tutaj zostały bez zmian: $count."
prefer-file: Użyj wersji z pliku
not-these-marks: To nie jest plik z ocenami tej pracy.
about-new-paper: "Karta wydrukowana bez nazwiska:"
new-name: Imię i nazwisko ucznia
add-paper: Dodaj pracę
whose: Czyja to strona?
name-line: Zapisane imię i nazwisko
in-file: $file, strona $number.
place: Użyj tej strony
skip: Pomiń
skipped: Pominięta.
has-one: $name ma już tę stronę. Rozróżnij osoby o tym samym nazwisku albo pomiń jedną ze stron.
placed: "Strony rozpoznane po kodach lub puste: $count z $total."
missing-page: "$name: brakuje strony $number."
offer-typing: Przepisz zapis ucznia
half: Połowa punktów
points: Punkty
points-up-to: Punkty (najwyżej $most)
give: Przyznaj
points-range: Wpisz liczbę od 0 do $most.
score: $score z $most
automatic: Przywróć ocenę automatyczną
own-key: "Poprawna odpowiedź dla odczytów tej osoby:"
sent: "Odpowiedź z pliku: $text"
name-and-question: $name, zadanie $label
being-marked: Ocenianie…
known-in-grading: Zapisano. Ocena będzie znana po obliczeniu wyników.
scored-in-file: Zapisano. Mogą się tu liczyć punkty z pliku marking.yml, więc ocena będzie znana po obliczeniu wyników.
see-results: "Zapisano. W wynikach nie ma oceny dla tego nazwiska i tej karty. Praca mogła zostać usunięta: zajrzyj do zakładek „Wyniki” i „Pliki z odpowiedziami”."
as-grade-gives: Takie oceny wystawi polecenie „sigsheet grade” na podstawie zapisanego pliku i ustawień z marking.yml z chwili utworzenia tej strony. Mogą je zmienić inne pliki z odpowiedziami, opcje polecenia i punkty wpisane w review.csv.
pages-to-place: "do przypisania: $count"
pages-lacking: "brakuje: $count"
to-write: "Wpisz na pracy ($name, $details): $total"
previous-total: "Poprzednia praca, nie ta otwarta: $name ($details) ma $total."
excused: $name ($details) ma zwolnienie z tej kartkówki, więc oceny z tej pracy się nie liczą. Możesz to zmienić w zakładce „Wyniki”.
is-excused: zwolnienie
sheet-code: karta $code
make-up: dodatkowy termin
first-paper: pierwszy termin
to-write-soon: "$name ($details): gdy ocenisz całą tę pracę, pojawi się tu suma do wpisania."
paper-total: "Cała praca: $total"
total: $score / $most
total-and-grade: $score / $most, ocena $grade
alike-heading: "Ta sama odpowiedź, liczba uczniów: $count"
alike: "Twoja decyzja dotyczy ich wszystkich: $names."
names-and-more: $names i jeszcze $count
