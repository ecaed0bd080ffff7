with-cure: $assumed $cure
heading: Przyjęte założenia
kind: Temperatura czy zmiana temperatury?
kind-open: Rozpoznaj ze wzoru
kind-change: "Zmiana (difference: true)"
kind-temperature: "Temperatura (difference: false)"
reading: Przyjęto, że „$name” to temperatura, a nie zmiana temperatury.
reading-otherwise: Jeśli to przyrost lub spadek, nazwij tę wielkość dT.
reading-in-exercise: "Jeśli to przyrost lub spadek, nazwij tę wielkość dT albo dopisz „difference: true”. Aby potwierdzić założenie, dopisz „difference: false”."
readings: Przyjęto, że „$name” to temperatury, a nie zmiany temperatury.
readings-otherwise: Jeśli któraś jest przyrostem lub spadkiem, nazwij ją dT.
readings-in-exercise: "Jeśli któraś jest przyrostem lub spadkiem, nazwij ją dT albo dopisz „difference: true”. Aby potwierdzić założenie, dopisz przy nich „difference: false”."
difference: Przyjęto, że „$name” to zmiana temperatury, więc nie dodano 273,15.
difference-otherwise: Jeśli to temperatura, podaj ją w kelwinach.
difference-in-exercise: "Jeśli to temperatura, dopisz „difference: false”. Aby potwierdzić założenie, nazwij tę wielkość dT."
differences: Przyjęto, że „$name” to zmiany temperatury, więc nie dodano 273,15.
differences-otherwise: Jeśli to temperatury, podaj je w kelwinach.
differences-in-exercise: "Jeśli któraś jest temperaturą, dopisz „difference: false”. Aby potwierdzić założenie, nazwij je dT1 i dT2."
result-difference: Przyjęto, że wynik to zmiana temperatury, więc położenie zera skali $unit nie ma znaczenia.
result-difference-otherwise: Jeśli to temperatura, dodaj we wzorze temperaturę początkową, np. T0 + …, gdzie T0 to 0 °C albo 0 K.
result-difference-in-exercise: "Jeśli to temperatura, dodaj we wzorze temperaturę początkową, np. T0 + …. Jeśli jest liczona od zera, wystarczy dopisać przy wzorze „difference: false”."
result-reading: Przyjęto, że wynik to temperatura, więc przeliczono go z kelwinów na skalę $unit.
result-reading-otherwise: Jeśli to przyrost lub spadek, oblicz go w K. W °C ma on tę samą wartość.
result-reading-in-exercise: "Jeśli to przyrost lub spadek, nazwij wynik dT albo dopisz przy wzorze „difference: true”."
scale-as-written: Przyjęto, że to błąd procentowy lub niepewność względna, więc obliczenia wykonano w podanej skali, czyli w $unit.
scale-as-written-otherwise: Aby obliczyć sprawność lub inny stosunek w kelwinach, podaj temperatury w K albo zapisz wzór jako 1 - a / b.
offset-by-hand: Przyjęto, że składnik 273 K we wzorze przelicza już „$name” na kelwiny, więc nie dodano 273,15 drugi raz.
offset-by-hand-otherwise: Jeśli 273 K to osobna temperatura, podaj „$name” w kelwinach.
fixed-temperature: Wpisaną we wzorze wartość $quantity potraktowano jako zmianę temperatury, choć pozostałe temperatury przeliczono na kelwiny.
fixed-temperature-otherwise: Podaj tę temperaturę jako osobną wielkość albo zapisz ją w K.
no-degree-sign: Wielkość „$name” ma jednostkę $unit, która nie jest jednostką temperatury. Samo C to kulomb, F to farad, a ° to miara kąta.
no-degree-sign-otherwise: Temperaturę zapisz w °C lub °F (albo degC, degF). Innej wielkości nadaj nazwę, która nie zaczyna się od T.
radians: Przyjęto, że kąt bez jednostki (tutaj „$subject”) jest w radianach.
radians-otherwise: Stopnie zapisz jako 30° albo 30 deg. Aby potwierdzić założenie, dopisz do kąta jednostkę rad.
implied-unit: Przyjęto, że liczba $number oznacza $quantity.
implied-unit-otherwise: Jeśli oznacza coś innego, podaj ją jako osobną wielkość.
logarithm-of-per-cent: Wielkość „$name” jest w procentach, a przed logarytmowaniem program zamienia ją na ułamek, więc liczba 2 uwzględniłaby czynnik 100 drugi raz.
logarithm-of-per-cent-otherwise: Wpisz samo -log($name).
converted-twice: Program sam przelicza jednostki, tutaj z $unit na $other_unit, a czynnik $number prawdopodobnie przelicza je drugi raz.
converted-twice-otherwise: Usuń go ze wzoru. Jeśli nie służy do przeliczania jednostek, wpisz go w exact( ).
turns-by-pi: Przyjęto, że π we wzorze służy do przeliczania obrotów i radianów, więc obrót liczy się jako 1.
turns-by-pi-otherwise: Jeśli π pełni inną rolę, użyj rad/s zamiast obrotów.
turns-counted: Przyjęto, że obroty są tylko zliczane, bez czynnika 2π.
turns-counted-otherwise: Aby otrzymać prędkość kątową, wstaw do wzoru 2 * pi.
turns-as-angle: Przyjęto, że obrót to kąt 2π rad.
turns-as-angle-otherwise: Jeśli obroty są tylko zliczane, użyj 1/min lub 1/s zamiast obr/min lub obr/s.
milli: W jednostce „$unit” literę m w zapisie m$other_unit odczytano jako przedrostek mili.
milli-otherwise: Jeśli chodzi o metr, wpisz „m $other_unit” ze spacją.
left-to-right: Działania wykonuje się od lewej do prawej, więc potęga dziesięciu lub π za dzielnikiem trafia do licznika.
left-to-right-otherwise: Jeśli ma być w mianowniku, użyj nawiasów, np. a / (2,0 * 10^2) albo w / (2 * pi).
whole-measured: Przyjęto, że „$subject” to wynik pomiaru, więc ogranicza on liczbę cyfr wyniku.
whole-measured-otherwise: Jeśli to liczba sztuk lub inna liczba dokładna, wpisz ją w exact( ).
whole-measured-in-exercise: "Jeśli to liczba sztuk lub inna liczba dokładna, wpisz ją w exact( ) albo dopisz „exact: true”."
bare-exact: Przyjęto, że liczba $number jest dokładna, więc nie ogranicza liczby cyfr wyniku.
bare-exact-otherwise: Jeśli to stała wyznaczona pomiarem, podaj ją jako osobną wielkość.
final-zeros: Końcowych zer w zapisie „$subject” nie uznano za cyfry znaczące, co ogranicza liczbę cyfr wyniku.
final-zeros-otherwise: Jeśli zostały zmierzone, zapisz liczbę z potęgą dziesięciu, np. dwadzieścia jako 2,0e1. Jeśli liczba jest dokładna, wpisz ją w exact( ).
two-states: Przyjęto, że „$name” to temperatury dwóch stanów, jak we wzorze na sprawność silnika, więc przeliczono je na kelwiny.
two-states-otherwise: Aby obliczyć błąd procentowy w podanej skali, nazwij je „zmierzona” i „tablicowa”.
unit-stays: Przyjęto, że czynnik $number to zwykła liczba, więc wynik nadal jest w $unit.
unit-stays-otherwise: Aby przeliczyć jednostki, usuń ten czynnik i wskaż jednostkę wyniku. Aby potwierdzić założenie, wpisz go w exact( ).
ratio-in-radians: Wzór daje liczbę bez jednostki. Przyjęto, że to kąt w radianach, i przeliczono go na $unit.
ratio-in-radians-otherwise: Jeśli wynik jest już w stopniach, pomnóż wzór przez 1°.
no-two-pi: Przyjęto, że wzór daje wynik wprost w $unit, więc czynnika 2π ani nie dopisano, ani nie usunięto.
no-two-pi-otherwise: Prędkość kątowa w rad/s to 2 * pi / T, a częstotliwość w Hz to 1 / T.
plain-in-per-cent: Wielkość „$name” nie ma jednostki, więc przyjęto, że to zwykła liczba (1 odpowiada 100 %).
plain-in-per-cent-otherwise: Jeśli jest wyrażona w procentach, dopisz jednostkę %.
