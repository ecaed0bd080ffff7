# A first hint, by exercise, by kind of question or by shape of formula: see web/hints.py.
any: O co pytają i w jakiej jednostce? Które z danych do tego prowadzą?
count: Gdzie jest pierwsza cyfra różna od zera? Czy każde dalsze zero zmierzono, czy tylko wskazuje rząd wielkości?
count-places: Ile cyfr stoi po przecinku, razem z zerami?
round: Która cyfra zostaje jako ostatnia? Czy to, co po niej następuje, to więcej, czy mniej niż pół jej jednostki?
scientific: O ile miejsc trzeba przesunąć przecinek, aby stał za pierwszą cyfrą różną od zera?
sum: Gdy zapiszesz liczby w słupku, która kończy się najdalej na lewo?
product: Która ze zmierzonych liczb ma najmniej cyfr znaczących? Czy któraś liczba jest dokładna?
power: Ile cyfr znaczących mają zmierzone liczby? Czy wykładnik jest zmierzony, czy dokładny?
logarithm: Które cyfry logarytmu pochodzą z pomiaru, a które tylko z potęgi dziesięciu?
concentration-from-ph: Ile miejsc po przecinku ma pH? Co z tego wynika dla liczby cyfr znaczących wyniku?
mixed: Które działanie wykonujesz najpierw i ile cyfr pozostaje po nim znaczących?
estimate: Co zostanie z każdej liczby, gdy zachowasz tylko jedną cyfrę i potęgę dziesięciu?
is-it-plausible: Z czym o znanej Ci wielkości można to porównać?
check-the-calculator: Ile wyjdzie, gdy każdą liczbę zaokrąglisz do jednej cyfry znaczącej?
random-or-systematic: Czy to przesuwa każdy odczyt w tę samą stronę, czy raz w górę, a raz w dół?
accurate-or-precise: Czy odczyty są bliskie sobie? Czy są bliskie wartości prawdziwej?
per-cent-error: Jak duża jest różnica i do której z dwóch wartości trzeba ją odnieść?
zero-error: Czy ten przyrząd zawyża, czy zaniża wskazania, i o ile?
options: Które odpowiedzi możesz wykluczyć i dlaczego?
relative: Jaką częścią wartości jest jej niepewność? Czy obie są w tej samej jednostce?
absolute-uncertainty: Z czego liczony jest ten procent? Ile to jest w jednostce mierzonej wielkości?
implied: Ile wynosi jednostka ostatniej zapisanej cyfry? Jak duża jest w porównaniu z całą wartością?
figures-for: Na jaką niepewność pozwala ten procent? Na którym miejscu dziesiętnym ona wypada?
most-precise: Która niepewność jest najmniejszą częścią swojej wartości?
report: "Co zaokrąglasz najpierw: wartość czy niepewność? Na którym miejscu się ona kończy?"
find-fault: Czy obie liczby kończą się na tym samym miejscu? Ile cyfr znaczących ma niepewność?
read-concise: Którym ostatnim cyfrom wartości odpowiadają cyfry w nawiasie?
uncertain-sum: Czy w sumie i różnicy używasz niepewności w ich jednostkach, czy w procentach? Czy kiedykolwiek się je odejmuje?
uncertain-product: Ile procent swojej wartości stanowi każda niepewność? Gdy znasz już procent dla wyniku, ile to jest w jego jednostce?
uncertain-power: Ile procent wartości stanowi jej niepewność? Ile razy ta wartość występuje w wyniku jako czynnik?
uncertain-mixed: O ile zmieni się wynik, gdy tylko jedną wielkość zmienisz o jej niepewność?
read: Ile wynosi tu jedna działka albo jednostka ostatniej cyfry?
mean: Jaka liczba najlepiej reprezentuje wszystkie odczyty? O ile się one od niej różnią?
find-outlier: Gdy uporządkujesz odczyty rosnąco, który z nich odstaje?
repeats: Ile razy ma zmaleć niepewność? Jak zależy ona od liczby pomiarów?
weighted-mean: Który wynik zasługuje na większe zaufanie i jak jego waga zależy od niepewności?
counted: Którą liczbę naprawdę zliczono? Jaka jest niepewność liczby zdarzeń losowych?
from-histogram: Co oznacza wysokość jednego słupka i o które słupki chodzi w pytaniu?
agree: Ile wynosi różnica obu wartości? Na jaką różnicę pozwalają niepewności?
trend: Co dzieje się z drugą wielkością, gdy pierwsza rośnie dwukrotnie?
straighten: Czy potrafisz zapisać to prawo tak, aby jedno wyrażenie było równe stałej razy drugie?
line: Która prosta pasuje do punktów? Które dwa odległe punkty tej prostej łatwo odczytać?
line-intercept: Gdzie prosta po przedłużeniu przetnie oś pionową?
line-steepest: Jak bardzo można zwiększyć nachylenie prostej, zanim ominie któryś odcinek niepewności?
line-flattest: Jak bardzo można zmniejszyć nachylenie prostej, zanim ominie któryś odcinek niepewności?
line-uncertainty: O ile można zmienić nachylenie, tak aby prosta nadal przecinała wszystkie odcinki niepewności?
line-x: Gdy od zmierzonej wartości dojdziesz poziomo do prostej, co odczytasz na osi poniżej?
line-fit: Jakich sum wymaga wzór na nachylenie w metodzie najmniejszych kwadratów?
convert: Ile razy mniejsza jednostka mieści się w większej? Czy liczba powinna wzrosnąć, czy zmaleć?
convert-temperature: Czy to temperatura, czy zmiana temperatury? Gdzie leży zero każdej skali?
fahrenheit-and-celsius: W jakiej temperaturze zamarza woda w każdej ze skal i która z nich ma większy stopień?
best-prefix: Która potęga tysiąca sprowadza tę liczbę do przedziału od 1 do 1000?
prefix: Czy znasz ten przedrostek z jakiejś jednostki używanej na co dzień? Czy to mała, czy wielka litera?
si-unit: W jakim wzorze lub pomiarze występuje ta wielkość albo jednostka?
unit-of: Co się skróci, gdy wstawisz do wzoru jednostkę każdej wielkości?
writing: Czy w każdym symbolu zgadza się wielkość liter? A odstępy i znaki między jednostkami?
record: Jaką najmniejszą zmianę pokazuje Twój przyrząd i w jakiej jednostce?
