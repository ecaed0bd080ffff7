mean: Dodajemy odczyty i dzielimy sumę przez ich liczbę, czyli $count.
squares: Obliczamy odchylenie każdego odczytu od średniej i podnosimy je do kwadratu.
deviations: Obliczamy odchylenie każdego odczytu od średniej.
deviation: Dodajemy kwadraty, dzielimy sumę przez \(n - 1\) i wyciągamy pierwiastek.
of-mean: "Średnią znamy lepiej niż pojedynczy odczyt: dzielimy \\(s\\) przez \\(\\sqrt{n}\\)."
typical: Dodajemy wartości bezwzględne odchyleń i dzielimy sumę przez liczbę odczytów.
divide: Zarówno średnią, jak i jej niepewność dzielimy przez dokładną liczbę $times.
repeats: Niepewność średniej to \(s/\sqrt{n}\). Wyznaczamy stąd \(n\).
repeats-whole: Zaokrąglamy w górę do liczby całkowitej. Dalsze powtarzanie niewiele daje, bo udział przyrządu nie maleje.
