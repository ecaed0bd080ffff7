# Progress across quizzes.
title: Postępy
order: "Kartkówki, od pierwszej do ostatniej: $titles."
written: Otwórz $page. Wyniki procentowe są w pliku $table.
to-check: Do sprawdzenia
marks: Wyniki, %
marks-note: Nieobecność nie wlicza się do żadnej średniej i nigdy nie oznacza zera. Gwiazdka wskazuje, że część odpowiedzi czeka jeszcze na sprawdzenie.
student: Uczeń
mean: Średnia
mean-of: średnio $percent
class-mean: Średnia klasy
no-class: Bez podanej klasy
each-student: Poszczególni uczniowie
absent: brak pracy
excused: zwolnienie
mistakes: Błędy
mistake: Błąd
persisting: Powtarzające się błędy
no-mistakes: Nie wystąpił żaden ze znanych błędów.
students:
  one: $count osoba
  few: $count osoby
  many: $count osób
  other: $count osoby
state-persists: Powtarza się
state-new: Nowy
state-untested: Później niesprawdzany
state-gone: Zniknął
states-note: Błąd powtarza się, jeśli wystąpił w co najmniej dwóch kartkówkach i od tego czasu nie udało się go uniknąć. Jest nowy, jeśli pierwszy raz pojawił się w ostatniej kartkówce. Zniknął tylko wtedy, gdy w późniejszej odpowiedzi mógł wystąpić, a nie wystąpił.
now-persists: powtarza się
now-new: nowy
now-untested: niesprawdzany od kartkówki „$quiz”
now-gone: zniknął
made: × błąd
avoided: ✓ bez błędu
no-results: To nie jest folder z wynikami. Podaj folder zapisany poleceniem „sigsheet grade”, w którym jest plik grades.csv.
no-column: Brakuje kolumny „$name”. Przywróć ją albo oceń kartkówkę ponownie.
bad-percent: "$name: wynik procentowy „$text” nie jest liczbą. Popraw go, wyczyść komórkę albo oceń kartkówkę ponownie."
edited: "Ten plik zmieniono po ocenieniu kartkówki. Liczą się zapisane w nim wyniki tych osób: $names."
no-assignment: Obok tych wyników nie ma folderu kartkówki, której dotyczą. Wyniki i błędy są uwzględnione, ale nie da się z nich wywnioskować, że jakiś błąd zniknął. Aby to zmienić, oceń kartkówkę ponownie.
other-assignment: Wyniki w folderze $folder nie dotyczą tej kartkówki. Podaj folder, z którego wydrukowano ocenioną kartkówkę.
named-twice: Ten folder podano dwa razy. Liczy się raz.
out-of-order: Przyjęto, że „$earlier” poprzedza „$later”. Jeśli tak nie jest, podaj foldery w kolejności pisania kartkówek.
same-quiz: „$quiz” i „$other” zawierają wyniki tych samych kart, więc jeden błąd może liczyć się dwa razy. Jeśli to ta sama kartkówka oceniona dwukrotnie, pomiń jeden z folderów.
joined: Przyjęto, że „$name” w kartkówce „$quiz” to „$other” z wcześniejszych kartkówek.
joined-by-number: Przyjęto, że „$name” w kartkówce „$quiz” to osoba, która wcześniej miała ten sam numer przy nazwisku. Jest tak tylko wtedy, gdy kolejność na liście klasy się nie zmieniła.
namesakes: „$name” w kartkówce „$quiz” nazywa się tak samo jak ktoś z wcześniejszych kartkówek, ale nic nie potwierdza, że to ta sama osoba, więc ich wyniki są podane osobno.
look-alike: „$name” w kartkówce „$quiz” i „$other” z wcześniejszych kartkówek mają osobne wiersze. Jeśli to ta sama osoba, popraw pisownię albo nadaj jej identyfikator.

# A follow-up.
follow-up-of: $title – powtórka
instructions: Przeczytaj każdy rozwiązany przykład, a potem rozwiąż zadania, które są pod nim. W obliczeniach podkreślono ostatnią cyfrę znaczącą.
followed-up:
  one: Powtórka ma $count kartę. Kto co dostał i dlaczego, podaje plik $file.
  few: Powtórka ma $count karty. Kto co dostał i dlaczego, podaje plik $file.
  many: Powtórka ma $count kart. Kto co dostał i dlaczego, podaje plik $file.
  other: Powtórka ma $count karty. Kto co dostał i dlaczego, podaje plik $file.
why-mistake: "własny błąd: $mistake"
why-again: odpowiedź błędna lub pusta, bez rozpoznanego błędu
why-awaiting: odpowiedź czeka jeszcze na sprawdzenie
why-harder: praca bez błędów, więc zadanie trudniejsze
why-beyond: praca bez błędów, więc trudniejsze zadanie łączące te reguły
why-further: praca bez błędów, a w tych tematach nie ma trudniejszych zadań
why-absent: nieobecność lub zwolnienie, więc zadanie z pierwotnej kartkówki
got-mistake: "Zadania na własne błędy, z rozwiązanymi przykładami ($count): $names."
got-again: "Odpowiedź błędna lub pusta, bez rozpoznanego błędu, więc to zadanie wraca ($count): $names."
got-awaiting: "Odpowiedź czeka jeszcze na sprawdzenie, więc to zadanie wraca ($count): $names."
got-harder: "Praca bez błędów, więc trudniejsze zadania z tych samych tematów ($count): $names."
got-beyond: "Praca bez błędów, więc trudniejsze zadania łączące reguły z tej kartkówki ($count): $names."
got-further: "Praca bez błędów, ale w tych tematach nie ma trudniejszych zadań, więc dalsze ćwiczenia ($count): $names."
got-absent: "Nieobecność lub zwolnienie, więc zadania z pierwotnej kartkówki, z nowymi liczbami i bez przykładów ($count): $names."
left-over: "Błędów jest więcej, niż pozwala przećwiczyć limit zadań ($most), więc pierwszeństwo mają błędy rozpoznane ($count): $names."
not-invited: Nie udało się wylosować zadania, w którym błąd „$mistake” na pewno zmienia odpowiedź, więc wraca zadanie, w którym go popełniono.
no-example: Zadanie „$exercise” nie ma rozwiązanego przykładu, bo nie da się go pokazać na innych liczbach.
lost-exercises: Zadań tej kartkówki nie zapisano razem z nią ($ids). Uruchom polecenie w folderze z ich plikami albo podaj ten folder w opcji --exercises.
lost-exercises-here: Ta kartkówka powstała z Twoich zadań, których już tu nie ma ($ids). Dodaj je ponownie do swoich zadań, a potem utwórz powtórkę.
needs-assignment: Te wyniki pochodzą z wcześniejszej wersji programu, a obok nich nie ma folderu kartkówki, której dotyczą. Podaj go w opcji --assignment albo oceń kartkówkę ponownie.
holds-assignment: W tym folderze jest już inna praca. Podaj nowy folder na powtórkę.
stray-answers: "$name: odpowiedzi wpisanych pod numerami $labels nie oceniono, bo na tej karcie nie ma takich zadań. Przenieś je pod właściwe numery: $own."
numbers-differ: W powtórce każdy ma własne zadania, więc pod jednym numerem kryją się różne zadania. Decyzja o danym numerze dotyczy ich wszystkich. Raport klasy grupuje wyniki według zadań.
by-exercise: Każdy miał własne zadania, więc wiersze odpowiadają zadaniom, a nie ich numerom na kartach.

# The desk.
make-follow-up: Utwórz powtórkę dla każdego ucznia
nothing-to-follow: Powtórkę można utworzyć dopiero po ocenieniu odpowiedzi.
title-of: "$name: postępy"
no-such-class: Tej klasy już tu nie ma.
class-list: Otwórz listę klasy
nothing-marked: Postępy pojawią się tutaj po ocenieniu pierwszej kartkówki.
not-included: Pominięto kartkówkę „$title”, bo nie udało się obliczyć jej wyników. Otwórz ją, aby poznać przyczynę.
updating: Trwa aktualizowanie wyników…
whole-class: Wróć do całej klasy
download: Pobierz tabelę
