title: Twoje kartkówki
undo: Cofnij
hide-notice: Ukryj ten komunikat
not-kept: "Ta przeglądarka nie zapisuje Twojej pracy: jej pamięć jest zablokowana albo pełna. Zanim zamkniesz to okno, zapisz wszystko do pliku."
try-again: Spróbuj ponownie
older-window: Biurko zostało zaktualizowane. Zamknij lub odśwież pozostałe okna i karty przeglądarki, w których jest otwarte, a tutaj otworzy się cała Twoja praca.
help: Pomoc

new-quiz: Nowa kartkówka
no-class: Bez klasy
show-all: Pokaż wszystkie ($count)
step-print: Drukuj
step-start-marking: Oceniaj
step-mark: "Oceniaj: $marked z $total"
step-doubtful:
  one: $count wątpliwa odpowiedź
  few: $count wątpliwe odpowiedzi
  other: $count wątpliwych odpowiedzi
step-results: Wyniki
more: "Więcej: $name"
rename: Zmień nazwę
quiz-name: Nazwa kartkówki
rename-hint: Na kartach zostaje tytuł, z którym je wydrukowano.
save-name: Zapisz nazwę
copy: Skopiuj
delete-sure: Usunąć kartkówkę „$name” ze wszystkich klas, wraz z kartami ($count), skanami, odpowiedziami i ocenami?
deleted: Usunięto kartkówkę „$name”.

safe: Zabezpiecz swoją pracę
file-name: biurko sigsheet
save-everything: Zapisz wszystko
never-saved: Twoja praca jest tylko w tej przeglądarce. Jeden plik pomieści wszystkie klasy, kartkówki, oceny i skany.
saved-and-changed: "Ostatni zapis całości: $when. Od tego czasu zaszły zmiany."
saved-and-unchanged: "Ostatni zapis całości: $when. Od tego czasu nic się nie zmieniło."
status-saved: Wszystko zapisane do pliku
status-soon: Zapisywanie…
status-unsaved: Niezapisane do pliku
status-stopped: Zapisywanie wstrzymane
autosave: Zapisuj do pliku na bieżąco
autosave-on: Biurko samo aktualizuje plik „$name”.
autosave-permission: Przeglądarka potrzebuje Twojej zgody, aby dalej zapisywać do pliku „$name”.
autosave-changed: Plik „$name” zmieniono gdzie indziej, więc biurko go nie nadpisało. Wznów zapisywanie, a obie wersje zostaną połączone.
autosave-failed: Nie udało się zapisać pliku „$name”. Być może został przeniesiony albo dysk jest pełny lub odłączony.
autosave-resume: Wznów zapisywanie
autosave-stop: Przestań zapisywać do tego pliku
persistent: Ta przeglądarka zachowa Twoją pracę, dopóki nie wyczyścisz jej danych.
not-persistent: Ta przeglądarka nie gwarantuje, że zachowa Twoją pracę, i może ją usunąć bez pytania. Safari robi to po tygodniu nieotwierania strony. Zainstaluj jako aplikację z menu przeglądarki i zapisuj pracę do pliku.
install: Zainstaluj jako aplikację
open-hint: albo upuść go tutaj. Zostanie połączony z Twoją pracą i nie zastąpi niczego nowszego.
file-damaged: Plik „$name” jest uszkodzony lub niepełny, więc niczego z niego nie wczytano. Spróbuj użyć innej kopii.
file-newer: Plik „$name” zapisano w nowszej wersji biurka. Odśwież stronę, aby pobrać tę wersję.

opened: Plik został otwarty
undo-opening: Cofnij otwarcie
nothing-new: Wszystko, co zawiera, już tu było.
added: "Dodano: $things."
count-assignment:
  one: $count kartkówkę
  few: $count kartkówki
  other: $count kartkówek
count-class:
  one: $count klasę
  few: $count klasy
  other: $count klas
count-student:
  one: $count ucznia
  few: $count uczniów
  other: $count uczniów
count-exercise:
  one: $count zadanie
  few: $count zadania
  other: $count zadań
count-settings: Twoje ustawienia
kept-apart: Kartkówka z pliku ma inne karty niż ta, która już tu jest, więc dodano ją osobno jako „$name”.
classes-and-settings: Klasy i ustawienia
added-papers: "Dodane karty: $count."
added-decisions: "Dodane oceny, odpowiedzi i ustawienia: $count."
took-newer: "Zastąpione nowszymi z pliku: $count."
left: "Różnice względem pliku pozostawione bez zmian: $count ($subjects)."
left-adaptations: "Duży druk i skrócone wersje pozostają bez zmian u tych osób: $names."
take-left: Użyj wersji z pliku
took-left: "$name: przyjęto wersję z pliku."
subject-answer: $name, zadanie $question
subject-question: zadanie $question
subject-page: zeskanowana strona
subject-setting: ustawienie
was-deleted: Ta kartkówka została tutaj usunięta, więc ją pominięto.
bring-back: Przywróć
two-versions: Plik zawiera inną wersję tego zadania. Twoja zostaje, dopóki nie wybierzesz. Wydrukowane kartkówki się nie zmienią.
keep-mine: Zachowaj moją
keep-both: Zachowaj obie
version-here: Twoja wersja
version-in-file: Wersja z pliku
