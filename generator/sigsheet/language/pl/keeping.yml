title: Twoje sprawdziany
undo: Cofnij
hide-notice: Ukryj ten komunikat
not-kept: "Ta przeglądarka nie zapisuje Twojej pracy: jej pamięć jest zablokowana albo pełna. Zanim zamkniesz to okno, zapisz wszystko do pliku."
try-again: Spróbuj ponownie
older-window: Biurko zostało zaktualizowane. Zamknij lub odśwież jego pozostałe okna i karty, a tutaj otworzy się cała Twoja praca.
