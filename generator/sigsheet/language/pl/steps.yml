formula: Zaczynamy od wzoru.
calculate: Obliczamy, zachowując wszystkie cyfry.
all-exact: Wszystkie liczby są dokładne, więc niczego nie zaokrąglamy.
sum: O dokładności sumy i różnicy decyduje najmniej dokładny składnik. Tutaj jest to $number, znany z dokładnością do $place.
sum-equal: O dokładności sumy i różnicy decyduje najmniej dokładny składnik. Tutaj każdy znamy z dokładnością do $place.
product: O dokładności iloczynu i ilorazu decyduje liczba, która ma najmniej cyfr znaczących. Tutaj jest to $number (ma ich $count).
product-equal: O dokładności iloczynu i ilorazu decyduje liczba, która ma najmniej cyfr znaczących. Tutaj każda ma ich $count.
power: Potęga ma tyle cyfr znaczących, ile podstawa. Podstawa $number ma ich $count.
square: Według tych zasad kwadrat i sześcian mają o jedną cyfrę znaczącą mniej niż podstawa. Podstawa $number ma ich $count.
root: Pierwiastek ma tyle cyfr znaczących, ile liczba pierwiastkowana. Tutaj $number ma ich $count.
angle: Sinus, cosinus i tangens mają tyle cyfr znaczących, ile miara kąta. Tutaj $number ma ich $count.
logarithm: Logarytm ma tyle miejsc po przecinku, ile cyfr znaczących ma liczba logarytmowana. Tutaj $number ma ich $count.
antilogarithm: Wynik ma tyle cyfr znaczących, ile miejsc po przecinku ma wykładnik. Tutaj $number ma ich $count.
exact-numbers: Liczby dokładne nie ograniczają dokładności wyniku.
placeholder-zeros: Końcowe zera w zapisie $number nie są znaczące.
factor: Korzystamy z tego, że $equalities.
offset: Przeliczamy, korzystając z zależności $equation. Jest ona dokładna, więc liczba miejsc po przecinku się nie zmienia.
offset-uncertain: Przeliczamy, korzystając z zależności $equation. Przesunięcie zera skali nie zmienia niepewności.
degree-step: Zmiana o 1 °C to zmiana o 1 K, więc do różnicy temperatur nie dodajemy 273,15.
round-figures:
  one: Zaokrąglamy do $count cyfry znaczącej.
  other: Zaokrąglamy do $count cyfr znaczących.
round-places:
  one: Zaokrąglamy do $count miejsca po przecinku.
  other: Zaokrąglamy do $count miejsc po przecinku.
round-to-step: Zaokrąglamy z dokładnością do $place.
tie-half-up: Odrzucana część to dokładnie pół jednostki ostatniej zachowanej cyfry, więc zaokrąglamy w górę, czyli dalej od zera.
tie-half-even: Odrzucana część to dokładnie pół jednostki ostatniej zachowanej cyfry, więc zaokrąglamy do cyfry parzystej.
keep-zero: Końcowe zero jest znaczące, więc je zapisujemy.
use-power: Notacja wykładnicza pokazuje, które cyfry są znaczące.
value: Obliczamy wartość i na razie jej nie zaokrąglamy.
limit-to-standard: Niepewność graniczną dzielimy przez \(\sqrt{3}\), aby otrzymać standardową.
no-uncertainty: Udziały się znoszą, więc wynik nie ma niepewności.
shortcut-sum: W sumie i różnicy składamy niepewności bezwzględne. Nigdy ich nie odejmujemy.
shortcut-product: W iloczynie i ilorazie składamy niepewności względne \(δ\).
shortcut-power: Przy potęgowaniu niepewność względną mnożymy przez wartość bezwzględną wykładnika.
shortcut-factor: Ani mnożenie przez dokładny czynnik, ani obliczenie odwrotności nie zmienia niepewności względnej \(δ\).
shortcut-check: Dla sprawdzenia liczymy krótszym sposobem, z niepewności względnych. Wynik jest prawie taki sam.
by-derivatives: Udział każdej wielkości \(x\) to jej niepewność pomnożona przez \(\abs{∂$symbol/∂x}\), czyli przez szybkość, z jaką wynik zmienia się wraz z tą wielkością.
by-differences: Każdą wielkość \(x\) zwiększamy i zmniejszamy o jej niepewność i za każdym razem obliczamy \($symbol\). Połowa różnicy to udział tej wielkości.
column-input: Wielkość \(x\)
column-factor: Czynnik
column-contribution: Udział
combine-linear: W najmniej korzystnym przypadku udziały się dodają.
combine-quadrature: Udziały składamy jako pierwiastek z sumy ich kwadratów.
to-absolute: Mnożymy przez wartość, aby otrzymać niepewność bezwzględną.
largest: Największy udział ma $inputs, więc tę wielkość warto zmierzyć dokładniej.
largest-equal: Największe udziały są równe. Pochodzą od wielkości $inputs.
round-uncertainty-nearest:
  one: Niepewność zaokrąglamy do $count cyfry znaczącej.
  other: Niepewność zaokrąglamy do $count cyfr znaczących.
round-uncertainty-up:
  one: Niepewność zaokrąglamy w górę do $count cyfry znaczącej.
  other: Niepewność zaokrąglamy w górę do $count cyfr znaczących.
leading-one: Zostawiamy dwie cyfry, bo pierwszą z nich jest 1.
same-place: Wartość zaokrąglamy do tego samego miejsca dziesiętnego co niepewność.
write-figures:
  one: Wynik zapisujemy z dokładnością do $count cyfry znaczącej.
  other: Wynik zapisujemy z dokładnością do $count cyfr znaczących.
write-places:
  one: Wynik zapisujemy z dokładnością do $count miejsca po przecinku.
  other: Wynik zapisujemy z dokładnością do $count miejsc po przecinku.
sign: Zmiana znaku nie zmienia cyfr.
one-by-carry: Zostawiamy jedną cyfrę, bo przed zaokrągleniem niepewność nie zaczynała się od 1.
inverse-angle: Miara kąta ma tyle cyfr znaczących, ile jego sinus, cosinus lub tangens. Tutaj $number ma ich $count.
cancel: Korzystamy z tego, że $equalities. Każdy ułamek ustawiamy tak, aby stara jednostka się skróciła.
factor-is-exact:
  one: Przelicznik jest dokładny, więc liczba cyfr znaczących się nie zmienia.
  other: Przeliczniki są dokładne, więc liczba cyfr znaczących się nie zmienia.
radians: Kąt podano bez jednostki, więc przyjmujemy, że jest w radianach.
scale-as-written: Błąd procentowy temperatury zależy od skali. Licz w podanej skali, czyli w $unit.
factor-is-fine: Przelicznik ma więcej cyfr, niż tu potrzeba, więc liczba cyfr znaczących się nie zmienia.
