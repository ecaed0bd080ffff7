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
grade-twice: Ocena $grade już jest na liście.
least-range: Wpisz liczbę od 0 do 100.
least-lowest: Najniższa ocena musi zaczynać się od 0.
least-order: Ten próg musi być wyższy niż próg niższej oceny ($grade).
boundaries-not-used: Dopóki tego nie poprawisz, obowiązują dotychczasowe progi.
