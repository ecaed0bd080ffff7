title: Wyniki
own-scale: Progi mojej szkoły
edit-boundaries: Zmień progi ocen
boundary: $grade od $least %
least: Od, %
grade-in-row: Nazwa oceny w wierszu $number
least-of: Próg procentowy oceny $grade
add-grade: Dodaj ocenę powyżej $grade
remove-grade: Usuń ocenę $grade
grade-empty: Wpisz nazwę oceny.
grade-twice: Ocena $grade jest już na liście.
least-range: Wpisz liczbę od 0 do 100.
least-lowest: Najniższa ocena musi zaczynać się od 0.
least-order: Ten próg musi być wyższy niż próg niższej oceny ($grade).
boundaries-not-used: Dopóki tego nie poprawisz, obowiązują dotychczasowe progi.
all-classes: Wszystkie klasy
class: Klasa
no-class: Bez klasy
classes-shown: Wyświetlana klasa
how-many:
  one: $part z $count ucznia
  few: $part z $count uczniów
  many: $part z $count uczniów
  other: $part z $count uczniów
example: "W zadaniu $label: „$typed” zamiast „$key”."
lesson: "Lekcja: $lesson"
nothing-to-reteach: Żaden błąd się nie wyróżnia i żadne zadanie nie wypadło słabo.
none-graded: Nie oceniono tu jeszcze żadnej pracy.
show-others: Pokaż jeszcze $count
show-fewer: Pokaż mniej
show-more: Pokaż kolejnych uczniów
shown-of: Widać $shown z $total.
find: Znajdź ucznia
nobody-found: Nie ma ucznia o takim nazwisku.
table-hint: Kliknij ocenę, aby ją zmienić, albo nagłówek, aby posortować tabelę. Przycisk ⋯ pod numerem zadania pozwala je anulować lub zaliczyć wszystkim.
total: Suma do wpisania
sort: Sortuj według tej kolumny
change: Zmień
change-student: "$name: zwolnij tę osobę albo zmień jej pracę"
change-question: Anuluj zadanie $label albo zalicz je wszystkim
no-paper: jeszcze bez pracy
is-excused: zwolnienie
is-deleted: praca usunięta
nothing-counts: żadne zadanie się nie liczy
no-marks: Nie da się teraz obliczyć wyników. Odpowiedzi i Twoje decyzje są zachowane. Zajrzyj do zakładki „Pliki z odpowiedziami” albo wycofaj niżej którąś decyzję.
counts-as-marked: To zadanie liczy się tak, jak je oceniono.
all-parts: Dla wszystkich podpunktów zadania $label
make-dropped: Anuluj zadanie
about-dropped: Nie liczy się nikomu. Wynik zależy tylko od pozostałych zadań.
make-given: Zalicz wszystkim
about-given: Każdy, kto oddał pracę, dostaje za nie komplet punktów.
make-back: Przywróć zadanie
about-back: Liczy się tak, jak je oceniono, razem z punktami przyznanymi ręcznie.
now-dropped: Zadanie $label jest anulowane.
now-given: Zadanie $label jest zaliczone wszystkim.
now-back: Zadanie $label liczy się tak, jak je oceniono.
excusing: Zwolnij tę osobę
excuse-from: Zakres zwolnienia
whole-quiz: Cała kartkówka
about-excusing: To, co obejmuje zwolnienie, nie wlicza się do wyniku i nigdy nie jest liczone jako zero.
excuse: Zwolnij
excused-quiz: $name ma zwolnienie z całej kartkówki.
excused-question: $name ma zwolnienie z zadania $label.
take-back: Wycofaj
now-not-excused: "Wycofano zwolnienie: $name."
this-paper: Popraw nazwisko, przenieś lub usuń pracę
paper-name: Imię i nazwisko na pracy
paper-sheet: Rozwiązywana karta
group-sheet: Grupa $group ($code)
about-other-sheet: Wpisane odpowiedzi zostaną ocenione według klucza tej karty. Twoje oznaczenia „dobrze” i „źle” się nie zmienią, więc je sprawdź.
name-empty: Wpisz imię i nazwisko ucznia.
name-taken: $name ma już pracę. Najpierw usuń tamtą albo zmień na niej nazwisko.
goes-to: $name jest na liście klasy i otrzyma tę pracę.
keep-changes: Zapisz zmiany
delete-paper: Usuń pracę
now-changed: "Zmieniono pracę: $name."
now-deleted: "Usunięto pracę: $name."
now-undeleted: "Przywrócono pracę: $name."
now-as-handed-in: "Wycofano zmiany w pracy: $name."
paper-changed: "Praca podpisana „$name” ma teraz: $changes."
to-name: podpis „$name”
to-class: klasę $name
to-sheet: kartę $code
put-paper-back: Przywróć pracę
deleted-papers: Usunięte prace
decisions: Twoje decyzje dotyczące zadań i uczniów
own-points: "Zadanie $label ma własną liczbę punktów: $points."
own-tolerance: Zadanie $label ma własną tolerancję.
own-weights: Zadanie $label ma własne zasady odejmowania punktów za błędy.
now-as-others: Wycofano to ustawienie zadania $label.
unfit: Decyzje, które już nie pasują
now-removed: Usunięto decyzję.
marking: "Zasady oceniania: progi, punkty i odejmowanie punktów za błędy"
schools-marks: Ocenianie w Twojej szkole
remembered: Te ustawienia zostaną zapamiętane dla następnej kartkówki. Wcześniejsze kartkówki się nie zmienią.
this-quiz: Punkty i tolerancja w tej kartkówce
share-kept: Po zmianie punktacji odpowiedź oceniona ręcznie dostaje tę samą część punktów.
cost-digits: Strata za złe zaokrąglenie
cost-unit: Strata za brak jednostki
cost-nothing: Żadna
cost-less: Mniejsza niż zwykle
cost-usual: Taka jak zwykle
cost-more: Większa niż zwykle
cost-other: Jak ustawiono wcześniej
round-points: Suma punktów
round-exact: Dokładna
round-half: Do połówek punktu
round-whole: Do całych punktów
