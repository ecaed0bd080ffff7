sheet: Karta
name: "Imię i nazwisko:"
date: "Data:"
points: "Punkty:"
worth: $points pkt
group: Grupa $letter
conventions: Przyjęte zasady.
key: Klucz odpowiedzi
key-note: Uznajemy każdą równoważną jednostkę, chyba że zadanie wymaga konkretnej. Uznajemy też inną ostatnią cyfrę, jeśli wynika z obliczeń z cyfrą zapasową, oraz niepewność z jedną lub dwiema cyframi znaczącymi.
example: Rozwiązany przykład
solutions: rozwiązania
answer: "Odpowiedź:"
total: "Wynik: $score z $out_of ($percent %)"
total-with-grade: "Wynik: $score z $out_of ($percent %). Ocena: $grade"
columns: [Nr, Twoja odpowiedź, Poprawna odpowiedź, Ocena, Punkty]
underlined: W obliczeniach podkreślono ostatnią cyfrę znaczącą.
right-answer: "Poprawna odpowiedź:"
your-answer: "Twoja odpowiedź:"
see-your-paper: (zobacz swoją pracę)
not-marked-yet: Ta odpowiedź nie została jeszcze sprawdzona.
provisional:
  one: To wynik tymczasowy, bo $count odpowiedź czeka jeszcze na sprawdzenie.
  few: To wynik tymczasowy, bo $count odpowiedzi czekają jeszcze na sprawdzenie.
  other: To wynik tymczasowy, bo $count odpowiedzi czeka jeszcze na sprawdzenie.
all-right: Wszystkie odpowiedzi są poprawne.
rest-right: "Poprawne: $labels."
unit: jednostka
make-up: dodatkowy termin
