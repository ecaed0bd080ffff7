did-you-mean: Czy chodziło o „$word”?
not-one-of: "Wartość „$word” nie jest tu dozwolona. Użyj jednej z następujących: $known."
no-file: Nie ma takiego pliku. Sprawdź nazwę i folder.
cannot-read: Nie można odczytać tego pliku ($cause). Sprawdź nazwę i uprawnienia.
file-too-large: Plik przekracza limit $limit bajtów. Podziel go albo sprawdź, czy to właściwy plik.
not-text: To nie jest tekst w kodowaniu $encoding. Zapisz plik jako zwykły tekst w UTF-8.
cannot-write: Niczego nie zapisano ($cause). Zwolnij miejsce lub wybierz inny folder i spróbuj ponownie.
not-ours: Ten plik nie pochodzi z programu sigsheet, więc nie zostanie nadpisany. Przenieś plik albo wskaż inny folder opcją --out.
file-in-use: Nie można zastąpić pliku $name. Zamknij go w programie, w którym jest otwarty, i spróbuj ponownie.
yaml-empty: "Plik jest pusty. Wpisz pola w postaci „nazwa: wartość”, po jednym w wierszu."
yaml-several: Tu zaczyna się drugi dokument. Zostaw w pliku tylko jeden.
yaml-control: Ten wiersz zawiera niewidoczny znak sterujący. Wpisz go od nowa i zapisz plik jako zwykły tekst.
yaml-tab: Ten wiersz zawiera tabulator. Rób wcięcia spacjami.
yaml-quote: "Nie można odczytać tego wiersza. Sprawdź wcięcie i ujmij tekst w 'apostrofy', jeśli zaczyna się od {{, zawiera „: ” albo stoi w nawiasach klamrowych."
yaml-syntax: To nie jest poprawny YAML. Sprawdź wcięcia oraz to, czy nawiasy i cudzysłowy są zamknięte.
yaml-deep: Zagnieżdżenie przekracza limit $limit poziomów. Uprość plik.
yaml-aliases: Po rozwinięciu aliasów plik przekracza limit $limit wartości. Użyj mniejszej liczby aliasów.
yaml-tag: Znaczniki YAML są niedozwolone. Usuń słowo zaczynające się od „!” albo ujmij tekst w cudzysłów.
yaml-twice: Pole „$name” występuje dwa razy. Usuń jedno albo zmień jego nazwę.
yaml-comma: W nawiasach przecinek rozdziela wartości, więc $whole,$rest rozpada się na dwie. Napisz $whole.$rest albo "$whole,$rest". Jeśli to mają być dwie wartości, wstaw spację po przecinku.
unknown-field: "Nie ma pola „$name”. Dostępne pola: $known."
field-without-value: "„$name” nie ma wartości. Pisz „nazwa: wartość” ze spacją po dwukropku. Jeśli to część tekstu z przecinkiem, ujmij cały tekst w cudzysłów."
missing-field: Brakuje pola „$name”. Dodaj je.
bad-field: Pole „$name” jest niepoprawne ($cause). Popraw je.
bound-ge: Wartość pola „$name” musi wynosić co najmniej $limit.
bound-gt: Wartość pola „$name” musi być większa niż $limit.
bound-le: Wartość pola „$name” przekracza limit. Może wynosić najwyżej $limit.
bound-lt: Wartość pola „$name” przekracza limit. Musi być mniejsza niż $limit.
bound-min_length: Pole „$name” jest za krótkie. Jego długość musi wynosić co najmniej $limit.
bound-max_length: Pole „$name” przekracza limit. Jego długość może wynosić najwyżej $limit.
wants-whole-number: Pole „$name” musi być liczbą całkowitą, np. 3.
wants-number: Pole „$name” musi być liczbą, np. 2.5.
wants-yes-or-no: Pole „$name” musi mieć wartość true albo false.
wants-text: Pole „$name” musi być jednym wierszem tekstu. Jeśli zaczyna się od nawiasu, ujmij je w cudzysłów.
wants-list: Pole „$name” musi być listą. Zacznij każdą pozycję od „- ” albo napisz [a, b].
wants-fields: "„$name” musi być zestawem pól. Zapisz każde jako „nazwa: wartość”."
not-a-number: „$text” nie jest liczbą. Zapisz ją np. jako 2,50 albo 1,20e3.
not-a-quantity: „$text” nie jest wartością wielkości. Zapisz ją np. jako 2,50 g, 1,20e3 albo (35,80 ± 0,06) g.
unclear-comma: "Przecinek w „$text” może być znakiem dziesiętnym albo oddzielać tysiące. Użyj kropki dziesiętnej albo dopisz do zadania wiersz „lang: pl”."
too-long: Tekst przekracza limit $limit znaków. Skróć go.
too-many-digits: Liczba przekracza limit $limit cyfr. Skróć ją.
exponent-too-large: Wykładnik potęgi dziesięciu przekracza limit ±$limit. Sprawdź go.
zero-has-no-figures: Zero ma miejsca po przecinku, ale nie ma cyfr znaczących. Podaj liczbę miejsc po przecinku.
unknown-unit: „$unit” nie jest znaną jednostką. Używaj symboli, np. g, m/s^2 albo J/(kg K). Liczbę sztuk, cenę lub poziom w dB podaj bez jednostki.
improper-unit: Nie rozpoznano jednostki zapisanej jako „$unit”. Jeśli chodzi o $proper, zapisz ją właśnie tak.
bad-tolerance: „$text” nie jest tolerancją. Zapisz ją np. jako 1%, 0,02 albo 1 cyfra.
bad-setting: Pole „$name” musi być liczbą dodatnią, np. $example.
bad-maths: Nie można odczytać wzoru w „$text”. Zamknij każdy nawias klamrowy, a każde \( znakiem \), i używaj tylko poleceń opisanych w dokumentacji.
newer-format: Ten plik ma format $found, a ta wersja programu sigsheet czyta formaty do $known. Zaktualizuj sigsheet.
not-fields: "To nie jest zestaw pól. Zapisz każde jako „nazwa: wartość”, ze spacją po dwukropku."
unknown-encoding: „$encoding” nie jest nazwą kodowania. Użyj nazwy takiej jak utf-8, cp1250 albo cp1252.
kept: Ten plik może zawierać Twoje zmiany, więc przed zastąpieniem zachowano go jako $copy.
kept-earlier: Karty wydrukowane wcześniej już nie pasują. Aby je ocenić, użyj $copy.
picture-elsewhere: Obraz $name leży poza folderem tego zadania. Skopiuj go tam i podaj samą nazwę pliku.
in-picture: "Obraz $name: $cause"
not-a-picture: To nie jest kompletny plik PNG, JPEG ani SVG. Zapisz go ponownie w jednym z tych formatów.
picture-pixels: Ma więcej niż $limit megapikseli. Zapisz mniejszą kopię.
picture-active: Zawiera skrypt albo odwołuje się do innego pliku. Zapisz go jako PNG.
cause-denied: brak uprawnień
cause-missing: nie ma takiego pliku ani folderu
cause-full: brak miejsca na dysku
cause-folder: to jest folder
cause-file: istnieje plik o tej nazwie
cause-long-name: nazwa jest za długa
cause-in-use: zasób jest zajęty
number-in-unit: Zapis jednostki „$unit” zawiera dodatkową liczbę. Zapisz jedną liczbę z jedną jednostką, np. 30,25° albo 90 min, a przed wykładnikiem postaw ^.
