# The terms that each lesson explains.
counting:
  Cyfry znaczące: Cyfry wyniku pomiaru od pierwszej różnej od zera do ostatniej zmierzonej.
  Miejsca po przecinku: Wszystkie cyfry po przecinku, razem z zerami. Liczba 0,0052 ma ich cztery.
  Zera początkowe: Zera przed pierwszą cyfrą różną od zera. Wskazują tylko rząd wielkości i nie są znaczące.
  Zera końcowe: Zera na końcu liczby. Jeśli stoją po przecinku, są znaczące.
conversions:
  Notacja wykładnicza: Zapis liczby jako iloczynu liczby od 1 do 10 (bez 10) i potęgi dziesięciu, np. 1,30 · 10³.
rounding:
  Zaokrąglanie: Zastąpienie liczby najbliższą liczbą o zadanej liczbie cyfr. Gdy obie sąsiednie są równie bliskie, jak 2,4 i 2,5 dla 2,45, rozstrzyga umowa.
products:
  Liczba dokładna: Wynik zliczenia albo wartość z definicji. Nie ma niepewności, więc nie ogranicza liczby cyfr wyniku.
mixed:
  Cyfra zapasowa: Dodatkowa cyfra zachowywana w trakcie obliczeń, aby zaokrąglenia nie zmieniły wyniku.
estimates:
  Rząd wielkości: Potęga dziesięciu najbliższa danej liczbie.
reporting:
  Niepewność pomiaru: Miara tego, o ile wartość prawdziwa może się różnić od zmierzonej. Potocznie nazywana błędem pomiaru.
errors:
  Niepewność bezwzględna: Niepewność wyrażona w jednostce mierzonej wielkości, np. 0,1 cm.
  Niepewność względna: Niepewność bezwzględna podzielona przez wartość, często podawana w procentach.
instruments:
  Niepewność graniczna: Największa możliwa różnica między odczytem a wartością prawdziwą, oznaczana Δx. Inaczej niepewność maksymalna.
  Rozdzielczość: Najmniejsza zmiana, jaką pokazuje przyrząd, czyli jedna działka albo jednostka ostatniej cyfry.
  Menisk: Zakrzywiona powierzchnia cieczy w rurce. Poziom wody odczytujemy w jej najniższym punkcie.
  Noniusz: Mała przesuwna podziałka, z której odczytujemy ułamek działki głównej.
series:
  Niepewność standardowa: Typowe odchylenie wyniku od wartości prawdziwej, wyrażone jako odchylenie standardowe i oznaczane u.
  Średnia: Suma odczytów podzielona przez ich liczbę.
  Odchylenie przeciętne: Średnia wartości bezwzględnych odchyleń odczytów od ich średniej.
  Odchylenie standardowe: Miara rozrzutu pojedynczych odczytów wokół średniej, obliczana z kwadratów odchyleń i oznaczana s.
  Błąd przypadkowy: Błąd, który zmienia się z pomiaru na pomiar. W średniej częściowo się znosi.
  Błąd systematyczny: Błąd, który przesuwa każdy odczyt w tę samą stronę. Powtarzanie go nie usuwa.
statistics:
  Niepewność rozszerzona: Niepewność standardowa pomnożona przez współczynnik, zwykle 2. Wyznacza przedział, który obejmuje wartość prawdziwą w około 95 % przypadków.
propagation:
  Przenoszenie niepewności: Obliczanie niepewności wyniku z niepewności wielkości występujących we wzorze. Inaczej propagacja niepewności.
  Udział niepewności: Zmiana wyniku wywołana zmianą jednej wielkości o jej niepewność.
  Składanie niepewności: Łączenie udziałów w niepewność wyniku, zwykle jako pierwiastek z sumy ich kwadratów.
  Metoda najmniej korzystnego przypadku: Dodawanie udziałów tak, jakby wszystkie zmieniały wynik w tę samą stronę.
  Budżet niepewności: Tabela udziałów wszystkich wielkości. Pokazuje, którą warto zmierzyć dokładniej.
accuracy:
  Dokładność: Stopień zgodności odczytów z wartością prawdziwą.
  Precyzja: Stopień wzajemnej zgodności powtarzanych odczytów.
  Błąd procentowy: Różnica między wynikiem a wartością tablicową, wyrażona w procentach wartości tablicowej. Inaczej błąd względny w procentach.
  Błąd zera: Wskazanie przyrządu wtedy, gdy powinien pokazywać zero.
  Błąd gruby: Pomyłka, przez którą odczyt wyraźnie różni się od pozostałych. Taki odczyt to wynik odstający.
  Rozstęp: Różnica między największym a najmniejszym odczytem.
graphs:
  Współczynnik kierunkowy: Przyrost y podzielony przez przyrost x, razem z jednostkami. Inaczej nachylenie prostej.
  Wyraz wolny: Wartość y w punkcie, w którym prosta przecina oś pionową.
  Odcinek niepewności: Kreska poprowadzona przez punkt wykresu, która pokazuje jego niepewność.
si-units:
  Jednostka podstawowa: Jedna z siedmiu, z których powstają pozostałe jednostki SI. Są to m, kg, s, A, K, mol i cd.
  Przedrostek: Oznaczenie przed jednostką, które mnoży ją przez potęgę dziesięciu, jak k w km.
