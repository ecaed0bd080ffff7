correct: Dobrze.
partial: Częściowo dobrze.
wrong: Źle.
blank: Brak odpowiedzi.
review: Nie da się jednoznacznie odczytać tej odpowiedzi.
suggestion: Czy chodziło o $unit?
limited-by: O liczbie cyfr decyduje tutaj $number.
