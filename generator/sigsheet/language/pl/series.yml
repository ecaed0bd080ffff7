mean: Dodajemy odczyty i dzielimy sumę przez ich liczbę, czyli $count.
squares: Obliczamy odchylenie każdego odczytu od średniej i podnosimy je do kwadratu.
deviations: Obliczamy odchylenie każdego odczytu od średniej.
deviation: Dodajemy kwadraty, dzielimy sumę przez \(n - 1\) i wyciągamy pierwiastek.
of-mean: "Średnią znamy lepiej niż pojedynczy odczyt: dzielimy \\(s\\) przez \\(\\sqrt{n}\\)."
typical: Dodajemy wartości bezwzględne odchyleń i dzielimy sumę przez liczbę odczytów.
divide: Zarówno średnią, jak i jej niepewność dzielimy przez dokładną liczbę $times.
repeats: Niepewność średniej to \(s/\sqrt{n}\). Wyznaczamy stąd \(n\).
repeats-whole: Zaokrąglamy w górę do liczby całkowitej. Dalsze powtarzanie niewiele daje, bo udział przyrządu nie maleje.
half-range: Od największego odczytu odejmujemy najmniejszy, a różnicę dzielimy przez 2.
leave-out: Pomijamy odczyt, który wyraźnie odstaje od pozostałych.
outlier: Pozostałe odczyty leżą między $low a $high. Jeden wypada daleko poza ten przedział.
type-b: To niepewność typu A. Niepewność typu B otrzymujemy, dzieląc niepewność graniczną przyrządu przez \(\sqrt{3}\).
both-types: Obie niepewności składamy jako pierwiastek z sumy ich kwadratów.
expand: Niepewność standardową mnożymy przez współczynnik rozszerzenia.
weights: Każdemu wynikowi nadajemy wagę \(w = 1/u^2\).
weighted: Każdą wartość mnożymy przez jej wagę, iloczyny dodajemy, a sumę dzielimy przez sumę wag.
of-weighted: Niepewność to odwrotność pierwiastka z sumy wag.
root-of-count: Niepewność liczby zliczeń zdarzeń losowych to pierwiastek z tej liczby.
rate: Liczbę zliczeń i jej niepewność dzielimy przez czas.
