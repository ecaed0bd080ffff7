exactly:
  name: imię i nazwisko, nazwisko i imię, imię nazwisko, nazwisko imię, uczeń, uczennica, uczniowie, student, nazwa, osoba
  first: imię, imiona
  last: nazwisko
  id: identyfikator, numer id, nr albumu, numer albumu, nr indeksu, numer indeksu, indeks, nr, numer, nr w dzienniku, numer w dzienniku
  email: adres e-mail, adres email, nazwa użytkownika
  sheet: kod, kod karty, karta, karta pracy, kod arkusza, arkusz, wariant, wersja, zestaw
  group: grupa
  time: sygnatura czasowa, godzina ukończenia, zakończono, data, czas
  started: godzina rozpoczęcia
  question: pytanie, zadanie, zad, nr zadania, numer zadania, nr pytania, numer pytania
  answer: odpowiedź, odpowiedzi, odp
  absent: nb, nieobecny, nieobecna
  total: razem, suma, ogółem
within:
  sheet: kod karty, kod arkusza, kod z karty, kod zestawu, swój kod, twój kod
  name: imię i nazwisko, nazwisko i imię, się nazywasz
  id: numer albumu, nr albumu, numer indeksu, nr indeksu
  email: adres e-mail
numbered:
  answer: odpowiedź, odp
  question: zadanie, zad, pytanie, pyt, z
extras:
  before: punkty, opinia, opinie, poprawna odpowiedź, prawidłowa odpowiedź, ocena
  after: wynik, opinia, opinie, informacje zwrotne
