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
damaged: Plik pracy jest uszkodzony. Przywróć go z kopii albo uruchom „sigsheet assign” ponownie z tymi samymi plikami i opcją --seed.
missing-glyph: W czcionkach brakuje znaków $signs; w „$name” wydrukują się jako prostokąty. Użyj liter łacińskich, greckich albo cyrylicy.
unshaped: Czcionki nie potrafią poprawnie połączyć liter w „$name”. Sprawdź ten zapis w pliku PDF albo użyj liter łacińskich, greckich lub cyrylicy.
no-heading: "Żaden nagłówek nie wskazuje kolumny z imionami i nazwiskami, więc przyjęto, że są to: $names. Jeśli to błąd, nadaj właściwej kolumnie nagłówek „imię i nazwisko”."
damaged-names: "W tych nazwiskach jest znak, którego nie udało się odczytać: $names. Popraw je w pliku."
packed-needs-out: To zapisany plik, a nie folder. Wskaż folder docelowy opcją --out.
