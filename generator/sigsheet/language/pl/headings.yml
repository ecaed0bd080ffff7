exactly:
  name: imię i nazwisko, nazwisko i imię, imię nazwisko, nazwisko imię, imiona i nazwisko,
    nazwisko i imiona, uczeń, uczennica, uczniowie, student, uczestnik, nazwa, pełna nazwa,
    nazwa wyświetlana, osoba
  first: imię, imiona
  last: nazwisko
  id: identyfikator, numer id, numer identyfikacyjny, nr albumu, numer albumu, nr indeksu,
    numer indeksu, indeks, nr, numer, nr w dzienniku, numer w dzienniku, lp, l.p.
  email: adres e-mail, adres email, nazwa użytkownika
  sheet: kod, kod karty, karta, karta pracy, kod arkusza, arkusz, wariant, wersja, zestaw
  group: grupa
  time: sygnatura czasowa, godzina ukończenia, godzina zakończenia, czas ukończenia, zakończono,
    ukończono, zakończone, przesłano, data przesłania, data, czas
  started: godzina rozpoczęcia, czas rozpoczęcia, rozpoczęto
  attempt: podejście, próba
  state: stan
  role: rola
  dropped: skreślony, rezygnacja
  question: pytanie, zadanie, zad, nr zadania, numer zadania, nr pytania, numer pytania
  answer: odpowiedź, odpowiedzi, odp
classes:
  class: klasa, klasy, nazwa klasy, symbol klasy, oddział, nazwa oddziału, symbol oddziału, klasa/oddział,
    oddział/klasa, sekcja, grupa zajęciowa, grupa ćwiczeniowa, grupa laboratoryjna
fillers:
  person: ucznia, uczennicy, studenta, studentki, dziecka, uczestnika, słuchacza
within:
  sheet: kod karty, kod arkusza, kod z karty, kod zestawu, swój kod, twój kod
  name: imię i nazwisko, nazwisko i imię, się nazywasz
  id: numer albumu, nr albumu, numer indeksu, nr indeksu
  email: adres e-mail
numbered:
  answer: odpowiedź, odp
  question: zadanie, zad, pytanie, pyt, z
extras:
  before: punkty, pkt, opinia, opinie, poprawna odpowiedź, prawidłowa odpowiedź, ocena
  after: wynik, opinia, opinie, informacje zwrotne, punkty, pkt
headings:
  counter: nr, numer, lp, l.p.
  form-counter: identyfikator
  gradebook: kurs razem, suma kursu, maksymalna liczba punktów
cells:
  absent: nb, nieobecny, nieobecna
  unfinished: w toku, w trakcie, nigdy nie przesłano, nie przesłano, nigdy nieprzesłane, nie rozpoczęto,
    zaległe, po terminie, porzucone, niezakończone
  staff: nauczyciel, prowadzący, właściciel, organizator, wykładowca
  "yes": t, tak, prawda
  points: punkty, możliwe punkty, punkty do zdobycia, maks, maksimum
  not-a-student: razem, suma, ogółem, data, termin, średnia, średnia klasy, średnia ogólna,
    ogólna średnia, średnia grupy, mediana, klucz, student testowy, testowy student, uczestnik testowy,
    testowy uczestnik
  title: klasa, grupa, oddział
