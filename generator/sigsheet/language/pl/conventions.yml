ties-half-up: Gdy jedyną odrzucaną cyfrą jest 5, zaokrąglamy w górę, czyli dalej od zera (2,45 → 2,5).
ties-half-even: Gdy jedyną odrzucaną cyfrą jest 5, zaokrąglamy do cyfry parzystej (2,45 → 2,4; 2,55 → 2,6).
zeros-accepted: Zer na końcu liczby całkowitej nie uznajemy w obliczeniach za znaczące. Wynik 1,20 · 10³ wolno zapisać jako 1200.
zeros-partial: Końcowe zera liczby całkowitej nie są znaczące. Jeśli mają być znaczące, użyj notacji wykładniczej (1,20 · 10³, a nie 1200).
square-n: Kwadrat i sześcian mają tyle cyfr znaczących, ile podstawa.
square-n-1: Kwadrat i sześcian mają o jedną cyfrę znaczącą mniej niż podstawa.
implied-units: Jeśli nie podano niepewności, przyjmujemy, że wynosi ona $units na miejscu ostatniej zapisanej cyfry (dla 2,37 jest to $example).
propagation-quadrature: Udziały niepewności składamy geometrycznie, jako pierwiastek z sumy ich kwadratów.
propagation-worst-case: Udziały niepewności dodajemy (najmniej korzystny przypadek).
propagation-finite-difference: Udział wielkości \(x\) o niepewności \(u\) w niepewności wyniku \(f\) obliczamy jako \(\frac{1}{2}\abs{f(x + u) - f(x - u)}\). Udziały składamy jako pierwiastek z sumy ich kwadratów.
uncertainty-1-nearest: Niepewność zaokrąglamy do jednej cyfry znaczącej, a wartość do tego samego miejsca dziesiętnego.
uncertainty-1-up: Niepewność zaokrąglamy w górę do jednej cyfry znaczącej, a wartość według zwykłych reguł, do tego samego miejsca dziesiętnego.
uncertainty-2-nearest: Niepewność zaokrąglamy do dwóch cyfr znaczących, a wartość do tego samego miejsca dziesiętnego.
uncertainty-2-up: Niepewność zaokrąglamy w górę do dwóch cyfr znaczących, a wartość według zwykłych reguł, do tego samego miejsca dziesiętnego.
uncertainty-2-if-leading-1-nearest: Niepewność zaokrąglamy do jednej cyfry znaczącej (do dwóch, gdy zaczyna się od 1), a wartość do tego samego miejsca dziesiętnego.
uncertainty-2-if-leading-1-up: Niepewność zaokrąglamy w górę do jednej cyfry znaczącej (do dwóch, gdy zaczyna się od 1), a wartość według zwykłych reguł, do tego samego miejsca dziesiętnego.
resolution-unpadded: Do niepewności wziętej wprost z podziałki lub z wyświetlacza nie dopisujemy zer, na przykład (35,8 ± 0,1) g.
form-plus-minus: Wynik zapisujemy w postaci $result.
form-concise: Wynik z niepewnością standardową zapisujemy w postaci $result.
form-named: Wynik z niepewnością standardową zapisujemy w postaci \(m\) = $value; \(u(m)\) = $uncertainty, bez znaku ±.
calorie-joules: 1 cal = $joules J.
figures-rules: Każdy obliczony wynik zaokrąglamy według reguł cyfr znaczących, chyba że polecenie mówi inaczej.
scale-nearest-mark: Podziałkę odczytujemy z dokładnością do najbliższej kreski.
scale-estimated-digit: Odczytując podziałkę, szacujemy jeszcze jedną cyfrę między kreskami (21,6 cm³ między 21 a 22).
reading-division: Niepewność pojedynczego odczytu to jedna działka.
reading-half-division: Niepewność pojedynczego odczytu to pół działki. Długość odczytujemy na obu końcach, więc jej niepewność to cała działka.
reading-last-digit: Niepewność pojedynczego odczytu to jednostka jego ostatniej cyfry.
series-by-level: Za niepewność średniej przyjmujemy odchylenie przeciętne, a na poziomie rozszerzonym odchylenie standardowe średniej.
series-half-range: Za niepewność średniej przyjmujemy połowę rozstępu odczytów.
series-deviation: Średnią podajemy z odchyleniem standardowym pojedynczego pomiaru.
slope-half-spread: Niepewność współczynnika kierunkowego to połowa różnicy między współczynnikami prostych skrajnych.
slope-worst-line: Niepewność współczynnika kierunkowego to różnica między współczynnikami prostej najlepiej dopasowanej i tej prostej skrajnej, która bardziej od niej odbiega.
