sheet: Karta
name: "Imię i nazwisko:"
date: "Data:"
points: "Punkty:"
worth: $points pkt
group: Grupa $letter
conventions: Przyjęte zasady.
key: Klucz odpowiedzi
key-note: Poprawna jest każda równoważna jednostka, chyba że zadanie ją wskazuje. Poprawna jest też ostatnia cyfra inna z powodu rachunku z cyfrą zapasową oraz niepewność z jedną lub dwiema cyframi znaczącymi.
solutions: rozwiązania
answer: "Odpowiedź:"
total: "Wynik: $score z $out_of ($percent %)"
total-with-grade: "Wynik: $score z $out_of ($percent %). Ocena: $grade"
columns: [Nr, Twoja odpowiedź, Poprawna odpowiedź, Ocena, Punkty]
