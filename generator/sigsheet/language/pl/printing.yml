title: Drukuj
papers: Karty uczniów
about-papers: Zmiana jednej karty nie wpływa na pozostałe. Nic na karcie nie zdradza, dlaczego ma duży druk lub jest krótsza.
nameless: Te karty są bez nazwisk. Dopisany uczeń dostanie nową kartę ze swoim nazwiskiem.
students: Uczniowie
no-class: Bez klasy
count:
  one: $count karta
  few: $count karty
  many: $count kart
  other: $count karty
download-class: "Pobierz: $name"
group: Grupa $group · $code
reprint: Drukuj ponownie
large-print: Duży druk
usual-print: Zwykły druk
shorter: Krótsza wersja
make-up: Dodatkowy termin
is-make-up: dodatkowy termin
is-large: duży druk
is-shorter: bez zad. $numbers
shorter-for: "Krótsza wersja: $name"
about-shorter: Odznacz zadania, które chcesz pominąć. Pozostałe zachowają numery, a wynik będzie liczony tylko z nich.
loading: Wczytywanie zadań…
questions-kept: Zadania na tej karcie
question: $number. $title ($points pkt)
save-and-download: Zapisz i pobierz kartę
make-up-for: "Dodatkowy termin: $name"
about-make-up: Powstanie nowa karta z tymi samymi zadaniami i innymi liczbami. Wcześniejszy wynik liczy się, dopóki nie ocenisz pierwszej odpowiedzi na nowej karcie. Potem liczy się już tylko ona, więc sprawdź ją do końca.
make-up-or-reprint: Jeśli uczeń nie widział swojej karty, wystarczy „Drukuj ponownie”.
make-and-download: Utwórz i pobierz kartę
add: Dopisz ucznia
about-adding: Uczeń dostanie te same zadania co pozostali. Przyznane już punkty się nie zmienią.
class: Klasa
without-paper: W tej klasie, jeszcze bez karty
all-of-them: Wszyscy
new-name: Imię i nazwisko nowego ucznia
joins-class: Nowy uczeń trafi też na listę klasy.
has-paper: $name ma już kartę. Wybierz przy nazwisku „Drukuj ponownie” albo „Dodatkowy termin”. Jeśli to inna osoba, dopisz inicjał.
add-and-download: Dopisz i pobierz
about-new: O nowych kartach
file-new: nowe karty
added: "Dopisano: $names."
given-make-up: $name ma kartę na dodatkowy termin.
given-large: $name ma teraz kartę z dużym drukiem.
given-usual: $name ma teraz kartę ze zwykłym drukiem.
given-shorter: $name ma teraz krótszą wersję.
given-whole: $name ma teraz wszystkie zadania.
