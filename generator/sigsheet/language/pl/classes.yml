not-classes: Kolumna „$heading” ma inną wartość u prawie każdego ucznia, więc nie została uznana za klasę.
without-class: "Na liście nie podano klasy tych osób: $names."
lead: Otwórz klasę, aby dodać, przenieść lub usunąć ucznia albo poprawić nazwisko.
no-classes: Nie masz jeszcze żadnej klasy. Wklej nazwiska albo wybierz listę z dziennika.
new-hint: Z listy z kolumną „Klasa” lub „Oddział” albo z kilkoma arkuszami powstanie kilka klas.
all-classes: ‹ Wszystkie klasy
progress: Postępy
make-quiz: Utwórz kartkówkę dla tej klasy
quizzes: Kartkówki
quiz-count:
  one: $count kartkówka
  few: $count kartkówki
  other: $count kartkówek
name: Nazwa klasy
name-hint: Będzie drukowana na kartach tworzonych od tej chwili.
delete: Usuń klasę
delete-sure: Usunąć klasę „$name” i listę jej uczniów ($count)? Kartkówki i oceny pozostaną.
was-deleted: Usunięto klasę „$name”. Kartkówki i oceny pozostały.
edit: Edytuj
save: Zapisz
cancel: Anuluj
add: Dodaj
new-student: Dodaj ucznia
student-name: Imię i nazwisko
marks-follow: Oceny pozostają przy uczniu. Na utworzonych już kartach nazwisko się nie zmieni.
was-changed: "Zapisano zmiany: $name."
was-moved: $name jest teraz w klasie „$class”.
was-removed: "Usunięto z klasy: $name. Oceny z kartkówek pozostają."
namesake: to samo nazwisko
namesakes-hint: Uczniowie o tym samym imieniu i nazwisku są drukowani tak, jak widać tutaj. Aby rozróżnić ich po swojemu, dopisz jednemu z nich inicjał.
add-list: Dodaj z listy
add-list-hint: Przed zapisaniem zobaczysz, kto jest nowy. Nikt nie zostanie usunięty.
where: Gdzie zapisać tych uczniów
where-named: Gdzie zapisać uczniów z listy „$name”
as-new: "Nowa klasa: $name"
add-to: Dodaj do klasy „$name”
as-one-class: Zapisz wszystkich w jednej klasie
newcomers: "Nowi w klasie ($count): $names."
nobody-new: Wszyscy są już w tej klasie.
unlisted: "Nie ma ich na tej liście, ale zostają w klasie ($count): $names."
listed-twice: "Te nazwiska się powtarzają – przyjęto, że to różne osoby: $names."
save-class: Zapisz klasę
save-classes: Zapisz klasy
were-added:
  one: Dodano $count ucznia.
  few: Dodano $count uczniów.
  other: Dodano $count uczniów.
holds-several: "Ta klasa powstała z listy, na której jest kilka klas: $names."
split: Rozdziel na osobne klasy
was-split: "To są teraz osobne klasy: $names."
replace-draft-sure: Karta „$title” została zmieniona, ale nie utworzono z niej jeszcze kart pracy. Zastąpić ją i porzucić te zmiany?
other-conventions: Tę kartę ułożono według zasad „$wanted”. Twoje zasady to „$present”.
take-conventions: Użyj zasad tej karty
cannot-copy: Tę kartkówkę otwarto bez ustawień, z których powstała, więc nie można jej skopiować. Ułóż ją ponownie przyciskiem „Dodaj zadania”.
not-one-sheet: W tej kartkówce uczniowie mieli różne zadania, więc nie ma jednej karty do skopiowania.
for-classes: "$names – razem $students."
the-new-list: nowa lista
