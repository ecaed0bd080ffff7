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
want-result: Zapisz odczyt wraz z niepewnością.
want-value: Zapisz odczyt.
want-limit: Wyznacz niepewność graniczną tego odczytu.
want-standard: Oblicz niepewność standardową tego odczytu.
division: Ustalamy wartość jednej działki.
count-ruler: Liczymy działki od $start do końca przedmiotu.
count-cylinder: Liczymy działki od $start w górę, do najniższego punktu menisku.
count-thermometer: Liczymy działki od $start w górę, do końca słupka cieczy.
count-meter: Liczymy działki od $start do wskazówki.
caliper-main: Zero noniusza minęło $start na podziałce głównej.
caliper-fine: Kreska nr $mark noniusza pokrywa się z kreską podziałki głównej. Każda kreska noniusza dodaje $step.
display: Przepisujemy wszystkie cyfry z wyświetlacza, także końcowe zero.
by-division: Niepewność pojedynczego odczytu to rozdzielczość przyrządu.
by-class: Klasa określa niepewność graniczną w procentach całego zakresu, a nie wskazania.
by-digits: Do podanego procentu wskazania dodajemy podaną liczbę jednostek ostatniej cyfry.
counts:
  one: $count jednostka ostatniej cyfry
  few: $count jednostki ostatniej cyfry
  other: $count jednostek ostatniej cyfry
by-counts: Mnożymy jednostkę ostatniej cyfry przez liczbę podaną przez producenta.
take-division: Za niepewność przyjmij rozdzielczość przyrządu.
take-half: Za niepewność przyjmij pół działki.
take-length: Na każdy z dwóch końców mierzonej długości przyjmij niepewność równą połowie działki.
take-digit: Za niepewność przyjmij jednostkę szacowanej cyfry.
by-half: Niepewność pojedynczego odczytu to pół działki.
by-length: Długość jest różnicą dwóch odczytów, więc dwie połówki dają razem jedną działkę.
by-digit: Niepewność odczytu to jednostka szacowanej cyfry.
estimate: Oszacuj jeszcze jedną cyfrę między kreskami.
estimate-to: Oszacuj położenie między kreskami z dokładnością do $digit.
estimated: Ostatnia cyfra jest szacowana, więc poprawny jest każdy odczyt od $low do $high.
alt-burette: "Fragment biurety z podziałką rosnącą w dół, opisaną co $numbered; liczba działek między liczbami: $count. Powierzchnia cieczy jest wklęsła."
alt-micrometer: "Tuleja mikrometru z kreskami co $numbered, a obok niej bęben; liczba jego działek: $count."
count-burette: Podziałka biurety rośnie w dół. Liczymy działki od $start w dół, do najniższego punktu menisku.
micrometer-main: Ostatnia widoczna kreska na tulei to $start. Kreski pod linią leżą w połowie między kreskami nad nią.
micrometer-fine: Na wprost linii tulei leży kreska nr $mark bębna. Każda kreska bębna dodaje $step.
