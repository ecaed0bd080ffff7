class: klasa $number
accuracy:
  one: $per_cent wskazania plus $count jednostka ostatniej cyfry
  few: $per_cent wskazania plus $count jednostki ostatniej cyfry
  other: $per_cent wskazania plus $count jednostek ostatniej cyfry
alt-ruler: "Fragment linijki z podziałką opisaną co $numbered; liczba działek między liczbami: $count. Przy podziałce leży koniec przedmiotu."
alt-caliper: Podziałka główna suwmiarki w $unit, a pod nią noniusz o dziesięciu działkach.
alt-cylinder: "Fragment cylindra miarowego z podziałką opisaną co $numbered; liczba działek między liczbami: $count. Powierzchnia cieczy jest wklęsła."
alt-thermometer: "Fragment termometru cieczowego z podziałką opisaną co $numbered; liczba działek między liczbami: $count."
alt-meter: "Tarcza i wskazówka miernika analogowego z podziałką opisaną co $numbered; liczba działek między liczbami: $count."
alt-display: Siedmiosegmentowy wyświetlacz przyrządu cyfrowego, który podaje wynik w $unit.
want-result: Zapisz odczyt wraz z niepewnością. Za niepewność przyjmij rozdzielczość przyrządu.
want-value: Zapisz odczyt.
want-limit: Wyznacz niepewność graniczną tego odczytu.
want-standard: Oblicz niepewność standardową tego odczytu.
division: Ustalamy wartość jednej działki.
count-ruler: Liczymy działki od $start do końca przedmiotu.
count-cylinder: Liczymy działki od $start w górę, do najniższego punktu menisku.
count-thermometer: Liczymy działki od $start w górę, do końca słupka cieczy.
count-meter: Liczymy działki od $start do wskazówki.
caliper-main: Zero noniusza minęło $start na podziałce głównej.
caliper-vernier: Kreska nr $mark noniusza pokrywa się z kreską podziałki głównej. Każda kreska noniusza dodaje $step.
display: Przepisujemy wszystkie cyfry z wyświetlacza, także końcowe zero.
resolution: Niepewność pojedynczego odczytu to rozdzielczość przyrządu.
by-class: Klasa określa niepewność graniczną w procentach całego zakresu, a nie wskazania.
by-digits: Do podanego procentu wskazania dodajemy podaną liczbę jednostek ostatniej cyfry.
counts:
  one: $count jednostka ostatniej cyfry
  few: $count jednostki ostatniej cyfry
  other: $count jednostek ostatniej cyfry
by-counts: Mnożymy jednostkę ostatniej cyfry przez liczbę podaną przez producenta.
