ask-proper: Który zapis jest zgodny z zasadami SI?
ask-rule: Którą zasadę zapisu narusza „$form”?
ask-rewrite: Popraw zapis „$form”. Nie zmieniaj cyfr.
proper-is: Poprawny zapis to $form
breaks: Zapis „$form” jest niepoprawny. $rule Powinno być „$proper”.
italic-unit: Symbol jednostki piszemy pismem prostym, a nie kursywą.
upright-symbol: Symbol wielkości piszemy kursywą.
unit-case: W symbolu nie wolno zmieniać wielkości liter.
unit-plural: Symbol nie ma liczby mnogiej.
unit-full-stop: Po symbolu nie stawiamy kropki.
unit-abbreviation: Jednostkę zapisujemy jej symbolem, a nie skrótem.
name-case: Nazwę jednostki piszemy małą literą.
names-and-symbols: Nie łączymy nazw z symbolami.
names-with-signs: Przy nazwach jednostek nie używamy ukośnika, kropki mnożenia ani potęgi.
unit-spacing: Przed jednostką stawiamy odstęp, także przed % i °C.
angle-spacing: Przed znakiem stopnia kąta nie stawiamy odstępu.
unit-product: Mnożone jednostki rozdzielamy odstępem albo kropką mnożenia (·).
two-slashes: W jednostce może być najwyżej jeden ukośnik.
denominator-brackets: Iloczyn po ukośniku ujmujemy w nawias.
double-prefix: Symbol może mieć tylko jeden przedrostek.
prefix-on-kilogram: Jednostki masy tworzymy od grama, a nie od kilograma.
prefix-apart: Przedrostek piszemy łącznie z symbolem.
prefix-alone: Przedrostek nigdy nie występuje sam.
prefix-below: Przedrostek lepiej umieścić w liczniku niż w mianowniku.
odd-prefix: Wybieramy przedrostek oznaczający potęgę liczby 1000, chyba że zwyczajowo używa się h, da, d lub c.
every-value: Gdy wartości jest kilka, jednostkę piszemy przy każdej.
result-brackets: Jednostkę wspólną dla wartości i niepewności piszemy za nawiasem.
decimal-mark: W jednym zapisie używa się jednego separatora dziesiętnego.
digit-grouping: Grupy cyfr oddzielamy wyłącznie wąskimi odstępami.
concise-form: Niepewność w nawiasie stoi zaraz po ostatnich cyfrach wartości, przed jednostką.
abbreviations: s=sek h=godz dag=dkg
capital-names: [niutonów | Niutonów, dżuli | Dżuli, watów | Watów, paskali | Paskali, woltów | Woltów]
mixed-names: [m/s | m na sekundę, km/h | km na godzinę, J/kg | dżuli na kg, N/m | niutonów na m]
signed-names:
  - metrów na sekundę | metrów/sekundę
  - dżuli na kilogram | dżuli/kilogram
  - metrów kwadratowych | metrów²
