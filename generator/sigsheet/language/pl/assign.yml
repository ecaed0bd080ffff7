empty-roster: Na liście nie ma uczniów. W każdym wierszu wpisz imię i nazwisko jednej osoby.
no-name: W tym wierszu nie ma imienia i nazwiska. Uzupełnij je albo usuń wiersz.
code-page: "Plik nie jest w UTF-8, więc odczytano go jako $page, co daje: $names. Jeśli to błąd, podaj kodowanie, np. --encoding cp1252."
too-many-sheets: Liczba kart przekracza limit $limit. Podziel listę uczniów albo użyj grup (opcja --variants).
too-many-questions: Karta przekracza limit $limit zadań. Zmniejsz wartości pól „count”.
too-many-problems: Iloczyn liczby kart i zadań przekracza limit $limit. Zmniejsz jedną z tych liczb.
bad-scale: "Skala to 1-6, A-F albo lista ocen z różnymi progami procentowymi, w tym z progiem 0: {zal: 50, nzal: 0}."
exercise-or-topic: Zadanie wskazuje się albo polem „exercise”, albo polami „topic” i „level”.
none-at-level: "W tym temacie nie ma zadań na tym poziomie. Dostępne poziomy: $levels."
unknown-sheet: "Nie ma karty „$name”. Podaj plik .yml albo jedną z nazw: $known."
roster-or-variants: "Podaj, dla kogo są karty: użyj --roster PLIK albo --variants N, jeśli mają być bez nazwisk."
exists: W tym folderze jest już praca, której karty mogą być u uczniów. Wybierz inny folder opcją --out albo dodaj --overwrite. Aby wydrukować ją ponownie, użyj „sigsheet reprint”.
no-assignment: Nie ma tu pliku assignment.json. Podaj folder zapisany przez „sigsheet assign”.
damaged: Plik pracy jest uszkodzony. Przywróć go z kopii albo uruchom „sigsheet assign” ponownie w tej samej wersji programu, z tymi samymi plikami i opcją --seed.
missing-glyph: W czcionkach brakuje znaków $signs; w „$name” wydrukują się jako prostokąty. Użyj liter łacińskich, greckich albo cyrylicy.
unshaped: Czcionki nie potrafią poprawnie połączyć liter w „$name”. Sprawdź ten zapis w pliku PDF albo użyj liter łacińskich, greckich lub cyrylicy.
no-heading: "Żaden nagłówek nie wskazuje kolumny z imionami i nazwiskami, więc przyjęto, że są to: $names. Jeśli to błąd, nadaj właściwej kolumnie nagłówek „imię i nazwisko”."
damaged-names: "W tych nazwiskach jest znak, którego nie udało się odczytać: $names. Popraw je w pliku."
packed-needs-out: To zapisany plik, a nie folder. Wskaż folder docelowy opcją --out.
class-heading: Klasa
id-heading: ID
email-heading: E-mail
needs-folder: Zmieniać można tylko folder pracy. Najpierw rozpakuj zapisany plik albo otwórz go na biurku nauczyciela.
nobody-named: Podaj imię i nazwisko co najmniej jednego ucznia.
bad-name: Podaj imię i nazwisko ucznia. Imię i nazwisko oraz nazwa klasy mogą mieć najwyżej po $limit znaków.
already-there: $name ma już kartę. Wydrukuj ją ponownie albo wybierz dodatkowy termin, aby dać nową. Jeśli to inna osoba, dopisz jej klasę lub inicjał.
no-such-student: Na liście uczniów tej pracy nie ma osoby „$name”.
which-student: "„$name” pasuje do kilku osób: $students. Podaj klasę, identyfikator albo kod karty."
no-such-class: "Ta praca nie obejmuje klasy „$name”. Dostępne klasy: $known."
no-such-question: Nie ma zadania $number. Karta ma zadania od 1 do $last.
nothing-left: Na karcie nie zostałoby żadne zadanie. Zostaw co najmniej jedno albo zwolnij ucznia z tej pracy.
late-from-group: $name dołącza do grupy $group, która była najmniejsza.
late-from-bank: Zadań nie zapisano razem z tą pracą, więc $name dostaje kartę wylosowaną z tych samych zadań w banku, z tą samą punktacją i tolerancją. Przejrzyj kartę przed rozdaniem.
late-from-spare: Do tej pracy nie da się wylosować nowych liczb, więc $name dostaje kartę zapasową $code. Nie dawaj jej nikomu innemu.
late-from-copy: Do tej pracy nie da się wylosować nowych liczb i nie ma wolnej karty zapasowej, więc $name dostaje kopię istniejącej karty z nowym kodem $code.
late-in-no-class: $name nie należy do żadnej z klas tej pracy, bo nie podano klasy.
grid-left-alone: "Ta tabela została bez zmian, bo dopisanie wierszy mogłoby zepsuć Twoje poprawki. Dopisz samodzielnie: $rows."
make-up-counts: "$who: liczy się wynik z dodatkowego terminu, karta $code."
replaced-by-make-up: "$who: tę pracę zastępuje praca z dodatkowego terminu."
make-up-needs-code: "$who: praca nie ma kodu karty, więc oceniono ją według pierwszej karty, $first. Jeśli pochodzi z dodatkowego terminu, dopisz do niej kod $code."
changed-meanwhile: Ta praca została w tym samym czasie zmieniona gdzie indziej, więc niczego nie zapisano. Spróbuj ponownie.
