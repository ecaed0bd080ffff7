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
  note: uwagi
status-typed: przepisano, czeka na ocenę
