title: raport z wyników klasy
summary: "Ocenione prace: $graded. Brakujące: $missing. Średnia: $mean %. Mediana: $median %."
to-review:
  one: $count odpowiedź czeka na sprawdzenie i na razie liczy się jako 0.
  few: $count odpowiedzi czekają na sprawdzenie i na razie liczą się jako 0.
  other: $count odpowiedzi czeka na sprawdzenie i na razie liczy się jako 0.
mistakes: Co warto powtórzyć
no-mistakes: Nie wystąpił żaden z typowych błędów.
mistake: Błąd
students: Uczniowie
example: Przykład
instead-of: zamiast
lesson: Lekcja do powtórki
distribution: Rozkład wyników
distribution-note: Liczba uczniów w każdym przedziale procentowym.
questions: Trudność zadań
question: Zadanie
earned: Zdobyte punkty, %
map: Uczniowie i tematy
map-note: Procent punktów z każdego tematu, bez odpowiedzi czekających na sprawdzenie. Im ciemniejsze pole, tym słabszy wynik.
student: Uczeń
sheet: Karta
total: Razem
grade: Ocena
grades: Oceny
class: Cała klasa
missing: brak pracy
answers: Odpowiedzi
coincidences: Odpowiedzi pasujące do innej karty
coincidences-note: Te odpowiedzi nie pasują do karty ucznia, ale pasują do innej, i to zbyt często jak na przypadek. Przyczyną może być też zamiana kart albo pomyłka w kodzie.
other-sheet: Pasują do karty
troubles: Uwagi do plików z odpowiedziami
status-correct: dobrze
status-partial: częściowo
status-wrong: źle
status-blank: brak
status-review: do sprawdzenia
provisional: wynik tymczasowy
columns:
  student: uczeń
  sheet: karta
  score: punkty
  out_of: maksimum
  percent: procent
  to_review: do sprawdzenia
  grade: ocena
  id: identyfikator
  email: e-mail
  class: klasa
  note: uwagi
status-unknown: nie wiadomo
score-and-status: $score ($status)
moved: Punktacja do przejrzenia po ponownym ocenianiu
moved-sure:
  one: Od ostatniego oceniania zmieniła się punktacja $count odpowiedzi, choć ani odpowiedź, ani Twoje decyzje się nie zmieniły.
  other: Od ostatniego oceniania zmieniła się punktacja $count odpowiedzi, choć ani odpowiedzi, ani Twoje decyzje się nie zmieniły.
moved-unsure:
  one: Od ostatniego oceniania zmieniła się punktacja $count odpowiedzi, choć sama odpowiedź wygląda tak samo. Z wcześniejszych wyników nie da się ustalić, czy przyczyną jest nowsza wersja programu, czy Twoja zmiana, np. tolerancji albo liczby punktów.
  other: Od ostatniego oceniania zmieniła się punktacja $count odpowiedzi, choć same odpowiedzi wyglądają tak samo. Z wcześniejszych wyników nie da się ustalić, czy przyczyną jest nowsza wersja programu, czy Twoja zmiana, np. tolerancji albo liczby punktów.
moved-not-known: Wcześniejsza punktacja tych prac nie została zapisana albo nie da się jej odczytać. Wszystkie punkty policzono od nowa, a nowsza wersja programu może ocenić niektóre odpowiedzi inaczej, zwłaszcza te, które zawierają coś więcej niż liczbę i jednostkę. Jeśli oceny są już wystawione, porównaj je z obecnymi.
moved-likeliest: Zacznij od poniższych odpowiedzi.
moved-note: Przyczyną może być zmiana wprowadzona przez Ciebie.
moved-answer: Odpowiedź
moved-old: Wcześniej
moved-new: Teraz
moved-more: Pozostałe ($count) znajdziesz w pliku changed-marks.csv albo w zakładce Wyniki.
moved-keep: Liczy się nowa punktacja. Aby zachować wcześniejszą, dopisz w pliku review.csv wiersz z wypełnionymi kolumnami student, question i score, a potem oceń ponownie. Możesz też wybrać ją w zakładce Wyniki.
status-dropped: anulowane
status-given: zaliczone wszystkim
status-excused: zwolnienie
part-dropped: To zadanie anulowano i nie wlicza się ono nikomu do wyniku.
part-given: Za to zadanie wszyscy dostają komplet punktów.
part-excused: To zadanie się nie liczy, bo uczeń jest z niego zwolniony.
hard-question: "Zadanie $label: $title"
cost-of-rounding: Za dobry, ale źle zaokrąglony wynik uczeń $costs.
cost-of-unit: Za brak jednostki uczeń $costs.
cost-in:
  one: $cost w zadaniu $labels
  other: $cost w zadaniach $labels
cost-nothing: nic nie traci
cost-all: traci wszystkie punkty
cost-some: traci $lost z $points pkt
moved-keep-at-desk: Liczy się nowa punktacja. Aby zachować wcześniejszą, wybierz ją w zakładce Wyniki.
classes: Wyniki poszczególnych klas
all-classes: Wszystkie klasy
no-class: Bez klasy
count-graded: Ocenione
count-missing: Brakujące
count-excused: Zwolnienia
mean: Średnia, %
median: Mediana, %
points: Punkty
rulings: "Zadania $rulings."
excusals: "Zwolnienia: $names."
excused-from-quiz: $name (cała kartkówka)
excused-from-parts:
  one: $name (zadanie $labels)
  other: $name (zadania $labels)
slip-excused-quiz: Masz zwolnienie z tej pracy.
slip-rounded: "Suma przed zaokrągleniem: $exact."
slip-dropped:
  one: Zadanie $labels anulowano i nie wlicza się ono do wyniku.
  other: Zadania $labels anulowano i nie wliczają się one do wyniku.
slip-given:
  one: Za zadanie $labels wszyscy dostają komplet punktów.
  other: Za zadania $labels wszyscy dostają komplet punktów.
slip-excused:
  one: Masz zwolnienie z zadania $labels.
  other: Masz zwolnienie z zadań $labels.
place-row: $file, wiersz $line
