and-more: … i jeszcze $count.
bad-given: „$text” nie ma postaci NAZWA=WARTOŚĆ albo powtarza nazwę. Każdą daną podaj raz, w cudzysłowie, np. "m=35,8 g".
too-many-problems: Liczba zadań przekracza limit $limit. Zmniejsz --count.
init-exists: Ten plik już istnieje, więc niczego nie zapisano. Wybierz nowy folder.
not-a-demo: W tym folderze jest prawdziwa praca. Wybierz inny opcją --out.
port-in-use: Nie można użyć portu $port ($cause). Wybierz inny opcją --port.
ready-sheets: "Gotowe karty, do użycia w „sigsheet assign NAZWA”:"
drawing: Losowanie zadań
validating: Sprawdzanie zadań
typesetting: Składanie plików PDF
marking: Ocenianie
valid: "Bez usterek. Sprawdzone pliki: $count."
site-done: Strona jest gotowa. Otwórz $page
serving: Otwórz $address w przeglądarce. Aby zakończyć, naciśnij Ctrl+C.
rebuilt: Strona została przebudowana.
assigned: "Karty: $sheets. Uczniowie na liście: $students. Ziarno losowania: $seed."
marking-from: Zasady oceniania zmieniono zgodnie z plikiem $file.
graded: "Ocenione prace: $count. Średnia: $mean %."
missing: "Brakujące prace: $count ($names)."
excused: "Zwolnieni: $count ($names)."
replaced: "Zastąpione inną pracą tej samej osoby: $count. Zobacz $file."
unplaced: "NIE OCENIONO – wiersze lub prace wymagające decyzji: $count. Zobacz $file."
damaged: "NIE OCENIONO – pliki, których nie udało się odczytać: $count. Zobacz $file."
to-review: "Odpowiedzi do sprawdzenia: $count. Wypełnij kolumnę „score” w $file i oceń ponownie."
open-report: Otwórz $report. Oceny są w $grades.
init-done: |-
  Folder kursu jest gotowy. Aby wydrukować karty dla klasy:
    cd $folder
    sigsheet assign sheet.yml --roster roster.csv --out kartkowka-1
assigned-pdf: |-
  Do druku:      $worksheets
  Praca domowa:  $homework
  Dla Ciebie:    $teacher (klucz, rozwiązania i tabela do wpisania odpowiedzi)
  Ocenianie:     sigsheet grade $folder $grid --out $results
assigned-no-pdf: |-
  Praca domowa:  $homework
  Dla Ciebie:    $teacher (klucz i tabela do wpisania odpowiedzi)
  Pliki PDF:     sigsheet reprint $folder
demo-done: |-

  Lista uczniów i odpowiedzi są fikcyjne. Otwórz:
    Strona do ćwiczeń   $site
    Karty pracy         $worksheets
    Praca domowa        $homework
    Klucz, rozwiązania  $teacher
    Wyniki klasy        $report
    Informacja zwrotna  $feedback
sample: "$id, na przykład: $text → $answers"
valid-with-warnings: "Sprawdzone pliki: $count. Można ich użyć, ale najpierw przeczytaj powyższe ostrzeżenia."
level-primary: szkoła podst.
level-basic: podstawowy
level-advanced: rozszerzony
desk-done: Biurko jest w folderze $folder. Umieść go na dowolnym serwerze statycznym z https.
scanning: Odczytywanie stron
scanned: "Otwórz $page, oceń i zapisz oceny. Potem uruchom: sigsheet grade $folder TEN-PLIK --out wyniki. Lista wszystkich stron: $list."
no-runtime: Dlatego pominięto biurko i kalkulator na stronie. Cała reszta działa bez nich.
demo-desk: Aby otworzyć biurko nauczyciela, uruchom „sigsheet desk”.
exported: Dodaj $file do kursu jako pakiet SCORM. Klucz znajduje się w przeglądarce, więc nie używaj pakietu na sprawdzianie.
gradebook-done: Zaimportuj $file do dziennika ocen na swojej platformie.
assumed: "Założenie: $sentence"
sheet-of: "$name: karta $code"
print-some: "Do druku: $file"
adapt-how: Podaj, co zmienić, opcją --large-print lub --without. Aby cofnąć obie zmiany, podaj samo --as-others.
