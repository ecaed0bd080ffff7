columns: "Kolumny: $columns."
role-name: „$heading” jako imię i nazwisko
role-first: „$heading” jako imię
role-last: „$heading” jako nazwisko
role-id: „$heading” jako numer ucznia
role-email: „$heading” jako e-mail
role-sheet: „$heading” jako kod karty
role-group: „$heading” jako grupa
role-class: „$heading” jako klasa
role-time: „$heading” jako czas
role-question: „$heading” jako numer zadania
role-answer: „$heading” jako odpowiedź
role-questions: zadania $labels
bad-column-option: "„$text” nie wskazuje kolumny i jej roli. Napisz NAGŁÓWEK=ROLA, gdzie rola to numer zadania, np. 2a, albo jedna z nazw: $roles."
two-columns: Kolumny „$first” i „$second” znaczą to samo. Określ rolę drugiej, np. --column "#$number=ignore".
unknown-column: Kolumna „$heading” nie odpowiada żadnemu zadaniu tej pracy ($labels). Może plik dotyczy innej pracy? Jeśli nie, dodaj --column "#$number=ZADANIE", --column "#$number=ignore" albo --in-order.
not-in-order: "Opcja --in-order wymaga kolumny dla każdej odpowiedzi (jest ich $parts), a liczba znalezionych kolumn to $found. Wskaż je opcją --column."
no-student-column: "Żadna kolumna nie wskazuje ucznia. Nagłówki: $headings. Nazwij jedną „uczeń” lub „kod” albo dodaj --column \"NAGŁÓWEK=name\"."
no-answer-columns: "Nie znaleziono odpowiedzi. Nagłówki: $headings. Nazwij kolumny „uczeń, zadanie, odpowiedź” lub „uczeń, 1, 2a, …” albo dodaj --column \"NAGŁÓWEK=2a\"."
no-answers: "Nie znaleziono odpowiedzi. Podaj pole „answers” z pozycją dla każdego zadania, np. 1: \"3,6 g\"."
bad-json: To nie jest poprawny JSON ($cause). Poproś ucznia o ponowne pobranie pliku.
empty-file: Plik jest pusty. Poproś o ponowne przesłanie.
empty-folder: Nie ma tu żadnych plików. Sprawdź nazwę.
zip-in-zip: Zagnieżdżenie archiwów przekracza limit dwóch poziomów. Najpierw rozpakuj to archiwum.
nothing-graded: W tych plikach nie znaleziono żadnej odpowiedzi. Sprawdź, czy odpowiedzi zostały wpisane i zapisane.
lacks-columns: "Brakuje kolumn dla zadań: $labels. Jeśli nie ma ich w innym pliku, liczą się jako brak odpowiedzi."
lost-zeros: Żadna odpowiedź nie kończy się zerem po przecinku, choć w kluczu takich liczb jest $count. Zera prawdopodobnie usunął arkusz kalkulacyjny. Oceń oryginalny eksport albo plik .xlsx.
split-row: Ten wiersz ma więcej komórek niż nagłówek, zapewne przez przecinek dziesiętny. Ujmij taką liczbę w cudzysłów, np. "3,6".
split-answer: Przecinek rozdzielił tę odpowiedź, więc trafia ona do sprawdzenia. Ujmij ją w cudzysłów, np. "3,6".
unknown-question: „$label” nie jest zadaniem z tej pracy. Popraw numer.
unknown-line: "Ten wiersz nie jest numerowaną odpowiedzią. Zapisz go np. tak: „2a) 3,6 g”."
answered-twice: Na zadanie $label są dwie odpowiedzi, więc trafia ono do sprawdzenia.
ignored-title: Tytuł nad nagłówkiem.
ignored-heading: Powtórzony nagłówek.
ignored-empty: Wiersz nie zawiera odpowiedzi albo dotyczy nieobecnego ucznia.
replaced: "Zastąpione inną pracą tej samej osoby: $who ($file:$line). Opcja --keep wybiera first, last albo best."
other-assignment: To odpowiedzi do innej pracy. Oceń je, podając folder tamtej pracy.
foreign-code: $code to kod karty z innej pracy. Oceń te odpowiedzi, podając folder tamtej pracy.
bad-code: „$code” nie jest kodem karty. Popraw go według karty ucznia albo pliku key.csv.
conflict: "Te dane wskazują różnych uczniów lub różne karty: $who. Popraw błędny wpis."
namesakes: Kilka osób nazywa się $who. Dopisz kod karty albo numer ucznia.
someone-elses: $who podaje kod $code, który należy do kogoś innego; właściwy to $own. Popraw go albo dodaj --trust-codes, jeśli karty zostały zamienione.
not-on-roster: Osoby „$who” nie ma na liście. Popraw imię i nazwisko.
no-code: "Brakuje kodu karty dla: $who, a praca nie ma listy uczniów. Dopisz kod."
nobody: Nie wiadomo, czyje to odpowiedzi. Dopisz imię i nazwisko albo kod karty.
review-heading: Pierwszy wiersz musi zawierać nagłówki student, question i score. Przywróć je albo usuń plik, aby zacząć sprawdzanie od nowa.
review-range: „$score” nie jest liczbą punktów od 0 do $most. Wpisz np. 0,5.
review-no-match: Ten wiersz nie wskazuje jednoznacznie ucznia i zadania, więc zostaje w pliku, ale nie jest uwzględniany. Sprawdź nazwisko, kartę i numer zadania.
review-outdated: Odpowiedź zmieniła się od czasu oceny, więc wiersz zostaje w pliku, ale nie jest uwzględniany. Aby go uwzględnić, wyczyść komórkę „check”.
ignored-not-a-student: Wiersz, który nie opisuje ucznia.
scores: "Ten plik zawiera punkty, a nie odpowiedzi, więc go nie oceniono. Wyeksportuj odpowiedzi: w Moodle raport „Odpowiedzi” (Responses), w Canvas „Student Analysis”, a w formularzu jego odpowiedzi."
own-files: "Pominięto własne pliki programu sigsheet: $names. Aby ocenić któryś z nich, podaj tylko ten plik."
other-names: "Imiona i nazwiska inne niż na liście oraz osoby, którym przypisano te prace ($count): $pairs."
look-alike: "Te imiona i nazwiska są podobne, ale przy ocenianiu przypisano je różnym osobom: $names. Jeśli to jedna osoba, ujednolić zapis i oceń ponownie."
maybe-another: „$who” to może być $student, ale ta osoba ma tu już inną pracę. Wpisz imię i nazwisko tak jak na liście albo popraw nazwisko i kod.
unfinished: "$who: podejście nie zostało zakończone. Oceniono je w obecnej postaci."
dates-unclear: "SPRAWDŹ: w datach podejść ($who: $times) pierwszy może być dzień albo miesiąc, a od tego zależy ich kolejność. Wybrano ten wiersz. Rozstrzygnij opcją --dates day-first albo --dates month-first."
times-unreadable: "SPRAWDŹ: nie udało się odczytać czasu podejść ($who: $times), więc zdecydowała kolejność wierszy i wybrano ten wiersz. Usuń wiersze, które nie mają się liczyć, albo użyj --keep best."
times-missing: Nie każda praca ma podany czas ($who), więc zdecydowała kolejność plików i wierszy. Wybrano ten wiersz.
nearly-all-wrong: "SPRAWDŹ: prawie wszystkie odpowiedzi w tym pliku są błędne. Czy plik dotyczy tej pracy i czy kolumny odpowiadają właściwym zadaniom?"
review-copy: "Tego pliku nie odczytano. Punkty liczą się tylko w review.csv albo review.xlsx: zapisz go pod jedną z tych nazw."
review-twice: Ta odpowiedź ma inną liczbę punktów we wcześniejszym wierszu albo w drugim pliku review. Liczy się ten wiersz. Usuń niewłaściwy.
review-saved: "SPRAWDŹ: ten plik zapisano w trakcie oceniania. Pozostał bez zmian, ale najnowsze punkty nie zostały uwzględnione. Oceń ponownie."
left-blank: "SPRAWDŹ: liczy się ta praca osoby $who, ale brak w niej odpowiedzi, które są w innej: $labels. Jeśli miała tylko skorygować tamtą, skopiuj do niej te odpowiedzi."
other-sheet: "SPRAWDŹ: odpowiedzi osoby $who pasują do karty $code lepiej niż do własnej. Jeśli rozwiązywano właśnie tę kartę, dopisz jej kod do odpowiedzi."
review-no-answers: Odpowiedzi tej osoby nie ma w ocenianych plikach, więc wiersz zachowano, ale go nie zastosowano. Podaj wszystkie pliki z odpowiedziami w jednym poleceniu.
graded-before: "SPRAWDŹ: te osoby miały tu oceny, a teraz brak ich prac: $names. Liczą się tylko podane pliki, więc podaj także wcześniejsze."
not-sealed: Te oceny nie powstały na stronie oceniania tej pracy, więc ich nie uwzględniono. Oceń je razem z właściwą pracą.
marks-damaged: Ten plik z ocenami jest uszkodzony. Zapisz go ponownie na stronie oceniania.
no-files: Po nazwie pracy podaj pliki z odpowiedziami do oceny.
moved: "SPRAWDŹ: $what"
moved-mark: "  $who, zadanie $label, „$typed”: było $old, jest $new."
moved-more: "  Pozostałe ($count) są w pliku $file."
moved-keep: Aby zachować wcześniejszą punktację, dopisz w pliku $review wiersz z wypełnionymi kolumnami student, question i score, a potem oceń ponownie. Pełna lista zmian jest w pliku $file. Usuń ten plik, gdy zaakceptujesz nową punktację.
moved-still:
  one: W tym pliku $count odpowiedź z wcześniejszego oceniania nadal czeka na przejrzenie. Usuń go, gdy zaakceptujesz nową punktację.
  few: W tym pliku $count odpowiedzi z wcześniejszego oceniania nadal czekają na przejrzenie. Usuń go, gdy zaakceptujesz nową punktację.
  other: W tym pliku $count odpowiedzi z wcześniejszego oceniania nadal czeka na przejrzenie. Usuń go, gdy zaakceptujesz nową punktację.
unfit-student: Nie zastosowano decyzji dotyczącej osoby $who, bo nie ma już pracy z takim nazwiskiem i taką kartą.
unfit-namesakes: Nie zastosowano decyzji dotyczącej osoby $who, bo tak nazywa się kilkoro uczniów. Wprowadź decyzję ponownie, wskazując kartę właściwej osoby.
unfit-question: Nie zastosowano decyzji dotyczącej zadania $label, bo w tej kartkówce nie ma takiego zadania.
unfit-part: Nie zastosowano decyzji dotyczącej osoby $who, bo na jej karcie nie ma zadania $label.
unfit-changed: Nie uwzględniono Twoich punktów za zadanie $label ($who), bo odpowiedź zmieniła się po ich przyznaniu.
unfit-no-answers: Nie uwzględniono Twoich punktów za zadanie $label ($who), bo wśród ocenianych prac nie ma odpowiedzi tej osoby.
unfit-range: Nie uwzględniono Twoich punktów za zadanie $label ($who), bo „$score” nie jest liczbą od 0 do $most.
unfit-sheet: Nie zmieniono pracy osoby $who, bo nie ma karty ani grupy „$code”.
unfit-taken: $name ma już pracę, więc nie przypisano tej osobie pracy podpisanej „$who”. Najpierw usuń tamtą pracę albo zmień na niej nazwisko.
deleted: Ta praca osoby $who została przez Ciebie usunięta.
share-kept: Za zadanie $label ($who) przyznano ręcznie $score z $then pkt. Punktacja zadania się zmieniła, więc teraz jest to $new z $now pkt.
place-paper: Ocenione na papierze
place-grid: Wpisane odpowiedzi
gradebook-excused: "Osoby zwolnione z tej kartkówki, którym wpisano EX: $names."
gradebook-excuse-by-hand: "Osoby zwolnione z tej kartkówki nie dostają punktów. Zwolnij je także na platformie: $names."
gradebook-scaled: "Te osoby miały mniej punktów do zdobycia, więc ich wyniki przeliczono na maksimum kolumny ($points): $names."
gradebook-rulings: "Punkty uwzględniają Twoje decyzje dotyczące zadań ($rulings)."
excused-with-work: "Te osoby są zwolnione z kartkówki, więc oddane przez nie prace się nie liczą: $names. Aby praca się liczyła, usuń zwolnienie z pliku marking.yml."
excused-with-work-at-desk: "Te osoby są zwolnione z kartkówki, więc oddane przez nie prace się nie liczą: $names. Aby praca się liczyła, naciśnij „Zmień” obok nazwiska i wycofaj zwolnienie."
