relative: Niepewność względna to niepewność podzielona przez wartość bezwzględną wyniku.
cut: "Obcinamy $value do pierwszej cyfry: $cut. Dzieląc przez mniejszą liczbę, możemy wynik tylko zawyżyć."
implied: Jednostka ostatniej cyfry w zapisie $number to $place. Zgodnie z przyjętymi zasadami mnożymy tę wartość przez $units.
allowed: Najpierw obliczamy dopuszczalną niepewność bezwzględną.
fewest: Każda kolejna cyfra zmniejsza niepewność zapisu dziesięć razy. Najmniejsza wystarczająca liczba cyfr to $count.
column-figures: Liczba cyfr
column-result: Pomiar
compare-relative: Niepewności bezwzględnych różnych wielkości nie da się porównać wprost. Każdą dzielimy przez zmierzoną wartość.
least-relative: Najmniejszą niepewność względną ma pomiar $option.
concise-digits: Liczba w nawiasie odnosi się do ostatnich cyfr wartości.
concise-value: Niepewność kończy się więc na tym samym miejscu co wartość i ma tę samą jednostkę.
fault-value-too-long: Wartość ma więcej miejsc po przecinku niż niepewność.
fault-value-too-short: Wartość ma mniej miejsc po przecinku niż niepewność.
fault-uncertainty-too-long: Niepewność ma więcej niż dwie cyfry znaczące.
fault-no-unit: Brakuje jednostki.
fault-none: Zapis jest poprawny.
fault-checks: "Sprawdzamy trzy rzeczy: czy niepewność ma jedną lub dwie cyfry znaczące, czy wartość kończy się na tym samym miejscu i czy jest jednostka."
mend-value-too-long: "Wartość zapisano z większą liczbą miejsc po przecinku niż niepewność. Powinno być:"
mend-value-too-short: "Wartość kończy się przed ostatnią cyfrą niepewności. Po dopisaniu brakującej cyfry:"
mend-uncertainty-too-long: "Niepewności nigdy nie znamy z dokładnością do czterech cyfr. Powinno być:"
mend-no-unit: "Cyfry są w porządku, ale brakuje jednostki. Powinno być:"
mend-none: Wszystkie trzy warunki są spełnione, więc zapis jest poprawny.
gap: Obliczamy, o ile różnią się obie wartości.
allowed-standard-table: Różnica może być przypadkowa, jeśli nie przekracza podwojonej niepewności standardowej.
allowed-standard-pair: Różnica może być przypadkowa, jeśli nie przekracza swojej podwojonej niepewności standardowej.
allowed-limit-table: Końce przedziału są odległe od wyniku o jego niepewność.
allowed-limit-pair: Dwa przedziały mają część wspólną, gdy różnica jest mniejsza od sumy niepewności.
agrees: Różnica jest mniejsza, więc wartości są zgodne.
disagrees: Różnica jest większa, więc wartości nie są zgodne.
implied-one: Jednostka ostatniej cyfry w zapisie $number to $place i tyle wynosi niepewność wynikająca z zapisu.
