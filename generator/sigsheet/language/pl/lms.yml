not-a-gradebook: Brakuje tu kolumny z identyfikatorami lub adresami e-mail, po których platforma rozpoznaje uczniów. Wyeksportuj dziennik ocen z Canvas lub Moodle jako plik CSV i użyj go bez zmian.
held-back: "Punkty tych osób wstrzymano do czasu rozstrzygnięcia wątpliwych odpowiedzi: $names."
not-in-gradebook: "Tych osób nie udało się jednoznacznie znaleźć w dzienniku, więc wpisz ich punkty ręcznie: $names."
no-labs: „$title” to doświadczenie z własnymi pomiarami, którego pakiet nie oceni. Usuń je z karty albo zadaj jako pracę domową.
too-many-parts: Pakiet może zapamiętać najwyżej $limit odpowiedzi. Podziel kartę na dwie.
exists: Istnieje już coś innego o tej nazwie, więc niczego nie zapisano. Podaj inną nazwę w --out.
how: Odpowiedź wlicza się do wyniku, gdy tylko ją sprawdzisz. Potem możesz zobaczyć rozwiązanie. Stronę można zamknąć i wrócić do niej później.
score: "Wynik: $score z $most. Pytania bez odpowiedzi: $count."
earlier: Odpowiedź sprawdzono wcześniej. Uzyskano $percent % punktów.
no-platform: Ta strona nie jest połączona z kursem, więc wynik się nie zapisuje. Otwórz ją z poziomu kursu.
not-saved: Ostatnie odpowiedzi NIE zostały zapisane. Nie zamykaj strony, sprawdź połączenie i spróbuj ponownie.
save-again: Zapisz ponownie
only-looking: Ta strona została otwarta w kursie tylko do podglądu, więc nic się tu nie zapisuje.
