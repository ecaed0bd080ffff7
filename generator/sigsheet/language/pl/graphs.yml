alt-paper: "Pusta siatka wykresu: $x na osi poziomej, $y na pionowej."
alt-points: "Punkty z tabeli na wykresie: $x na osi poziomej, $y na pionowej."
alt-lines: Gotowy wykres zależności $y od $x, z punktami i poprowadzonymi prostymi.
ask-trend: Jak $y zależy od $x?
trend-x: $y jest wprost proporcjonalne do $x
trend-linear: $y zależy liniowo od $x, ale nie jest do $x proporcjonalne
trend-x^2: $y jest proporcjonalne do kwadratu $x
trend-1/x: $y jest odwrotnie proporcjonalne do $x
constant-x: Dzielimy jedną wielkość przez drugą. Iloraz jest prawie stały.
constant-x^2: Iloraz tych wielkości rośnie, więc dzielimy przez kwadrat. Ten iloraz jest prawie stały.
constant-1/x: Jedna wielkość maleje, gdy druga rośnie, więc je mnożymy. Iloczyn jest prawie stały.
constant-ratio: Wykres jest prostą przechodzącą przez początek układu, gdy iloraz jest stały. Tylko ten iloraz jest prawie stały.
ratio-varies: Iloraz nie jest stały, więc wielkości nie są proporcjonalne.
equal-steps: Jednak równym przyrostom $x odpowiadają prawie równe zmiany $y.
ask-straighten: Który wykres jest prostą przechodzącą przez początek układu?
against: $y w funkcji $x
ask-slope-free: Na wykresie zależności $y od $x poprowadź prostą najlepiej dopasowaną do punktów. Wyznacz jej współczynnik kierunkowy wraz z jednostką.
ask-slope-origin: Na wykresie zależności $y od $x poprowadź najlepiej dopasowaną prostą przez początek układu. Wyznacz jej współczynnik kierunkowy wraz z jednostką.
ask-intercept: Odczytaj z wykresu wyraz wolny najlepiej dopasowanej prostej.
ask-steepest-free: Wyznacz współczynnik kierunkowy najbardziej stromej prostej, która przechodzi przez wszystkie odcinki niepewności.
ask-steepest-origin: Wyznacz współczynnik kierunkowy najbardziej stromej prostej, która przechodzi przez początek układu i wszystkie odcinki niepewności.
ask-flattest-free: Wyznacz współczynnik kierunkowy najmniej stromej prostej, która przechodzi przez wszystkie odcinki niepewności.
ask-flattest-origin: Wyznacz współczynnik kierunkowy najmniej stromej prostej, która przechodzi przez początek układu i wszystkie odcinki niepewności.
ask-fit-free: Metodą najmniejszych kwadratów dopasuj do zależności $y od $x prostą z wyrazem wolnym. Podaj jej współczynnik kierunkowy z niepewnością standardową.
ask-fit-origin: Metodą najmniejszych kwadratów dopasuj do zależności $y od $x prostą przechodzącą przez początek układu. Podaj jej współczynnik kierunkowy z niepewnością standardową.
work-out: Obliczamy wartości, które trafią na wykres.
draw-slope: Nanosimy punkty i prowadzimy jedną prostą tak, aby rozkładały się równomiernie po obu jej stronach.
draw-steepest: Obracamy prostą tak, aby była jak najbardziej stroma, ale wciąż dotykała każdego odcinka niepewności. Rysujemy ją linią ciągłą, a prostą o najmniejszym nachyleniu – linią przerywaną.
draw-flattest: Obracamy prostą tak, aby była jak najmniej stroma, ale wciąż dotykała każdego odcinka niepewności. Rysujemy ją linią ciągłą, a prostą o największym nachyleniu – linią przerywaną.
rise-over-run: Wybieramy dwa odległe punkty na prostej, tutaj dla $left i $right. Przyrost na osi pionowej dzielimy przez przyrost na osi poziomej.
intercept: Przedłużamy najlepiej dopasowaną prostą do osi pionowej i odczytujemy wartość.
allowed: Proste rysowane ręcznie trochę się różnią, więc poprawny jest każdy wynik od $low do $high.
least-squares: Współczynnik kierunkowy z metody najmniejszych kwadratów to iloraz dwóch sum po wszystkich punktach.
residuals: Dodajemy kwadraty pionowych odległości punktów od prostej. Dzielimy wynik przez \(n - $lost\) oraz przez sumę z mianownika wzoru na współczynnik kierunkowy i wyciągamy pierwiastek.
with-range: $value (od $low do $high)
alt-histogram: "Histogram wielkości $x. Liczba słupków: $count."
ask-count: Ile wykonano pomiarów?
ask-share: Jaki procent odczytów leży między $low a $high?
ask-bin-mean: Oblicz średnią, przyjmując, że każdy odczyt leży w środku swojego przedziału.
add-heights: Wysokość słupka to liczba odczytów w jego przedziale. Dodajemy wysokości.
bin-share: Dodajemy wysokości słupków z tego zakresu i dzielimy sumę przez liczbę wszystkich odczytów.
bin-mean: Środek każdego przedziału mnożymy przez wysokość słupka, iloczyny dodajemy, a sumę dzielimy przez liczbę odczytów.
ask-plain-slope-free: Na wykresie zależności $y od $x poprowadź prostą najlepiej dopasowaną do punktów. Wyznacz jej współczynnik kierunkowy.
ask-plain-slope-origin: Na wykresie zależności $y od $x poprowadź najlepiej dopasowaną prostą przez początek układu. Wyznacz jej współczynnik kierunkowy.
ask-uncertainty: Wyznacz niepewność współczynnika kierunkowego.
take-half-spread: Przyjmij połowę różnicy współczynników prostych skrajnych, czyli najbardziej i najmniej stromej z tych, które przechodzą przez wszystkie odcinki niepewności.
take-worst-line: Przyjmij różnicę między współczynnikami prostej najlepiej dopasowanej i tej, która najbardziej od niej odbiega, ale przechodzi przez wszystkie odcinki niepewności.
draw-all: Prosta najlepiej dopasowana (linia ciągła) ma współczynnik kierunkowy $best. Proste skrajne (linie przerywane) mają współczynniki $high i $low.
by-half-spread: Różnicę współczynników prostych skrajnych dzielimy przez 2.
by-worst-line: Wybieramy tę prostą skrajną, która bardziej odbiega od najlepiej dopasowanej, i obliczamy różnicę ich współczynników.
ask-x: Na wykresie zależności $y od $x poprowadź najlepiej dopasowaną prostą. Odczytaj z niej $x, dla którego $y wynosi $level.
across-and-down: Od wartości $level idziemy poziomo do prostej, a stamtąd pionowo do osi poziomej.
