wants-one-value: Tu musi być jedna wartość, a nie lista ani zestaw pól. Jeśli zaczyna się od nawiasu, ujmij ją w cudzysłów.
wants-text: "Tu musi być tekst albo osobny tekst dla każdego języka, np. {en: …, pl: …}. Tekst zaczynający się od {{ ujmij w cudzysłów."
text-cut: Przecinek rozdzielił tekst przed „$rest”. Ujmij tekst w cudzysłów albo zapisz każdy język w osobnym wierszu.
only-names: Zapis „$text” jest niedozwolony. W tekście można wstawiać tylko nazwy, np. {{ a }} lub {{ a.value }}; nie ma w nim pętli, filtrów ani kodu.
bad-id: „$id” nie może być identyfikatorem. Użyj najwyżej 80 liter, cyfr i łączników, np. pole-plytki.
unknown-exercise: Nie ma zadania „$id”. Podaj identyfikator z listy „sigsheet list” albo nazwę pliku .yml.
same-id: Identyfikatora „$id” używa też $other. Zmień jeden z nich.
find-or-parts: Zadanie ma pole „find” albo „parts”, ale nie oba. Przenieś pytanie z „find” do „parts”.
no-kind: "Potrzebne jest tu jedno z pól: $known."
other-kind: „$name” to dana innego rodzaju. To pytanie wymaga danej z polem „$field”.
only-one: "Podaj najwyżej jedno z tych pól: $fields."
just-one: "Podaj dokładnie jedno z tych pól: $fields."
empty-range: Wartość „from” jest większa niż „to”. Zamień je miejscami.
unit-twice: Wartość ma jedną jednostkę, a pole „unit” inną. Zostaw jedną.
bad-pattern: „$text” nie jest wzorcem. Użyj cyfr oraz liter D, x, E, O, L, H, np. 0.00?Dx0.
not-a-condition: „$text” nie jest warunkiem. Porównaj dwie strony znakiem <, <=, >, >=, = lub !=.
needs-uncertainty: Potrzebna jest niepewność wielkości „$name”. Dodaj tam pole „uncertainty”.
needs-measured: „$name” jest liczbą dokładną, więc nie ma cyfr znaczących. Usuń „exact”.
needs-per-cent: „$name” musi być dodatnią wartością w procentach. Nadaj tej danej jednostkę %.
needs-same-place: Wartość „$name” i jej niepewność muszą się kończyć na tym samym miejscu. Zapisz je z tą samą liczbą miejsc po przecinku.
needs-same-unit: "Te wielkości muszą mieć tę samą jednostkę: $names. Zmień jedną z nich."
needs-two-inputs: To pytanie wymaga co najmniej dwóch danych z niepewnością. Dodaj niepewność.
needs-advanced: "Niepewność standardowa należy do poziomu rozszerzonego. Ustaw „level: advanced”."
needs-one-symbol: Jednostka „$name” musi być jednym symbolem bez potęgi, np. m albo kW.
needs-si-unit: „$unit” nie jest jednostką podstawową ani nazwaną jednostką pochodną. Użyj np. kg albo N.
needs-derived-unit: O jednostkę $unit nie można pytać w jednostkach podstawowych. Użyj np. N albo J.
takes-no-prefix: Jednostka $unit nie przyjmuje przedrostka $prefix. Użyj symbolu bez przedrostka, np. m albo g.
has-no-unit: Jednostki w tym wzorze się skracają, więc nie ma o co pytać. Zmień wzór.
same-unit: Dana jest już w $unit. Wybierz inną jednostkę.
cannot-be-typed: "Naruszenia zasady „$rule” nie da się poprawić, wpisując odpowiedź. Usuń ją albo użyj „want: rule”."
not-independent: Dwie wielkości w tym wzorze zależą od „$name”, więc ich niepewności nie są niezależne. Zapisz wzór za pomocą danych zmierzonych.
endless-answer: Wszystkie liczby są dokładne, a wynik ma nieskończone rozwinięcie dziesiętne. Dodaj pole „figures”, aby określić zaokrąglenie.
bad-resolution: "Rozdzielczość tego przyrządu musi być potęgą dziesięciu pomnożoną przez jedną z liczb: $digits."
bad-range: Pole „range” miernika musi obejmować od $least do $most całych działek. Zmień zakres albo rozdzielczość.
result-with-accuracy: "Gdy podana jest dokładność przyrządu, pytaj po kolei: „want: value”, potem „limit” i „standard”."
x-has-zero: W tym pytaniu dzieli się przez x, więc x nie może zaczynać się od zera. Zwiększ „from”.
no-draw: Nie udało się wylosować liczb. $cause
cause-condition: Ten warunek w żadnym losowaniu nie był spełniony razem z pozostałymi. Złagodź go albo poszerz zakresy.
cause-aim: Żadne losowanie nie dało tego, czego wymaga to pytanie. Poszerz zakresy albo zmień „aim”.
cause-range: W tym zakresie nie ma liczby o tylu cyfrach znaczących. Poszerz go.
cause-border: Odpowiedź zawsze wypadała zbyt blisko granicy. Poszerz zakresy.
cause-ambiguous: "Liczba zawsze kończyła się niejednoznacznymi zerami. Użyj „want: least” albo „want: most”."
cause-options: W żadnym losowaniu nie było dokładnie jednej poprawnej odpowiedzi. Sprawdź warunki w polu „when”.
cause-spread: Odczyty prawie się nie różniły. Zwiększ rozrzut albo liczbę miejsc po przecinku.
cause-scale: Wartość zawsze wypadała poza skalą przyrządu. Zmień zakres.
cause-bars: Żadna prosta nie przechodziła przez wszystkie odcinki niepewności. Zwiększ „bar” albo zmniejsz „scatter”.
cause-degenerate: Odpowiedź zawsze była trywialna. Poszerz zakresy.
key-fails: Odpowiedź z klucza „$answer” nie dostaje pełnej punktacji ($reasons). Sprawdź jednostkę i tolerancję.
few-problems: Liczba różnych zadań w $tries losowaniach to tylko $count. Poszerz zakresy, aby sąsiedzi dostawali różne zadania.
unused-name: Nazwa „$name” nie jest nigdzie użyta. Użyj jej w tekście lub we wzorze albo ją usuń.
not-shown: Do odpowiedzi potrzebna jest dana „$name”, ale uczeń jej nie widzi. Wstaw {{ $name }} do tekstu.
missing-translation: Ten tekst nie ma wersji „$lang”, więc zostałby wydrukowany w innym języku. Dodaj ją.
asks-nothing: Zadanie nie ma treści ani polecenia. Dodaj pole „text”.
name-taken: Nazwę „$name” ma już dana albo wcześniejszy wynik. Wybierz inną nazwę albo użyj pola „symbol”.
no-exercises: Nie ma zadań, z których można zbudować stronę. Wskaż własne opcją --exercises albo usuń --no-bank.
answer-too-long: Odpowiedź przekroczyłaby limit $limit cyfr znaczących albo wykładnika ±$power. Sprawdź zakresy i liczbę miejsc po przecinku.
bad-amount: „$text” nie jest poprawną wartością. Podaj liczbę w jednostce tej danej, np. 0.05, albo procent, np. 2%.
unknown-mistake: „$name” nie jest kodem znanego błędu. Kody, np. truncated lub sum-rule-on-product, podaje dokumentacja.
cause-mistake: Błąd z pola „about” zawsze dawał poprawną odpowiedź. Zmień zakresy lub liczbę miejsc po przecinku.
harmless-mistake: "Błąd „$mistake” daje poprawną odpowiedź w większości losowań. Zmień dane albo wpisz „about: none”, jeśli pytanie go nie dotyczy."
uninvited-mistake: "W tym pytaniu nie da się popełnić żadnego z błędów z pola „about”. Wybierz spośród: $known."
idle-not-a-number: "Pole „$name” niczego tu nie zmienia: odpowiedzią jest opcja lub jednostka, którą ocenia się w całości. Usuń je."
idle-replaced: "Pole „$name” niczego tu nie zmienia: zastępuje je pole „uncertainty” lub „limit”. Usuń je."
idle-not-a-temperature: "Pole „$name” niczego tu nie zmienia: to nie jest temperatura. Usuń je."
idle-notation: "Pole „$name” niczego tu nie zmienia: zapis liczby dokładnej lub liczby z niepewnością jest dobierany automatycznie. Usuń je."
idle-step: "Pole „$name” niczego tu nie zmienia: krok wynika z pola „figures”. Usuń je."
idle-class: "Pole „$name” niczego tu nie zmienia: dokładność określa pole „accuracy_class”. Usuń je."
idle-no-uncertainty: "Pole „$name” niczego tu nie zmienia: w tym pytaniu nie przenosi się niepewności. Usuń je."
idle-aim: "Pole „$name” niczego tu nie zmienia: wynik zaokrągla się według jego niepewności. Usuń je."
idle-want: "Pole „$name” niczego tu nie zmienia: nie pasuje do tej wartości pola „want”. Usuń je."
idle-overridden: "Pole „$name” niczego tu nie zmienia: każdy z przypadków („cases”) ma własne. Usuń je."
idle-tolerance: "Pole „$name” niczego tu nie zmienia: te pytania dotyczą liczenia cyfr, zaokrąglania, wyboru opcji lub jednostek. Usuń je."
constant-guess: "Odpowiedź „$answer”, podana na chybił trafił, dostaje punkty w $percent % losowań. Poszerz zakresy, aby odpowiedzi bardziej się różniły, albo dopisz „guessable: true”, jeśli tak ma być."
copied-given: Przepisanie „$name” z treści daje punkty w $percent % losowań. Zmień zakresy albo zapytaj o coś innego.
shared-key: Ten podpunkt ma tę samą odpowiedź co podpunkt $letter w $percent % losowań. Zmień jeden z nich albo go usuń.
idle-estimate: "Pole „$name” niczego tu nie zmienia: między kreskami odczytuje się tylko zwykłą podziałkę bez podanej dokładności. Usuń je."
own-or-drawn: Losowane odczyty wymagają pola „$name”. Dla własnych odczytów podaj tylko ich listę oraz „unit” i „symbol”.
count-of-readings: "Przy polu „around” pole „readings” to liczba losowanych odczytów: całkowita, co najmniej $least. Dla własnych odczytów pomiń „around”."
needs-count: „$name” musi być dodatnią liczbą całkowitą bez jednostki.
uneven-lists: "Listy wartości i niepewności muszą być równie długie, a liczba ich elementów to: $lengths. Uzupełnij braki."
bad-topic: „$topic” nie może być nazwą tematu. Użyj najwyżej 80 liter, cyfr, spacji i łączników.
topic-near: „$topic” to Twój własny temat, bez lekcji.
ragged-table: Każdy wiersz tabeli musi mieć tyle komórek co pierwszy, czyli $count. Pustą komórkę zapisz jako "".
cause-short-bars: Odcinki niepewności były za krótkie, aby poprowadzić przez nie różne proste. Zwiększ „bar” co najmniej do jednej dwudziestej zakresu y.
not-yet-measured: „$name” zależy od tego, co zmierzy uczeń, więc nie można tego wydrukować ani użyć w innej danej. Nazwij to słowami albo napisz {{ $name.symbol }}.
drawn-in-lab: W ćwiczeniu z własnymi pomiarami „$name” nie może być losowaną serią, tabelą ani przyrządem. Podaj własne odczyty albo każ uczniowi to zmierzyć.
record-once: "Uczeń musi zapisać „$name” raz, zanim tego użyje. Umieść jedno {record: $name} wśród pierwszych podpunktów."
cause-implausible: przykładowe odczyty wypadają poza wiarygodny zakres
plot-needs-column: W tym wzorze musi występować kolumna „$name”.
no-outlier: Żaden wynik w serii „$name” nie odstaje wyraźnie od reszty, więc klucz przyjmuje ten najdalszy od mediany. Odsuń go bardziej albo nie pytaj o błąd gruby.
example-differs: $sides $how
example-sides-whole: Dla liczb z przykładu nasz klucz podaje $ours, a Twój $theirs.
example-sides-part: Dla liczb z przykładu nasz klucz do podpunktu $letter podaje $ours, a Twój $theirs.
example-in-value: Wyniki mają różne wartości. Sprawdź wzór, jednostki i przyjęte założenia, a potem własny klucz.
example-in-digits: Wyniki różnią się tylko liczbą cyfr. Sprawdź, które liczby są dokładne i jak należy zaokrąglić wynik, a potem własny klucz.
example-in-unit: Wyniki mają jednostki różnych wielkości fizycznych. Sprawdź wzór i jednostki.
example-in-uncertainty: Wartości są zgodne, ale niepewności się różnią. Sprawdź metodę i zestaw reguł.
example-unreadable: Twojej odpowiedzi nie da się odczytać. Wpisz jedną liczbę z jednostką, np. 7.7 g/mL.
example-lacks: "W przykładzie trzeba podać każdą wielkość, od której zależy odpowiedź. Dopisz: $names."
example-other-kind: W przykładzie nie można podać „$name” w ten sposób. Dla liczby wpisz jedną wielkość, a dla serii pomiarów listę liczb. Dla przyrządu podaj wartość, którą wskazuje.
example-answer-count:
  one: To zadanie ma jedno pytanie, więc w przykładzie podaj jedną odpowiedź.
  other: To zadanie ma podpunkty, więc w przykładzie podaj listę odpowiedzi (liczba podpunktów to $count). Jeśli którejś nie znasz, wpisz "".
example-no-key: Z liczb w przykładzie nie da się utworzyć klucza, bo wynik leży zbyt blisko granicy albo liczby nie pasują do pytania. Użyj innych liczb.
example-fits-no-case: Liczby z przykładu nie spełniają warunków żadnego wariantu. Sprawdź je albo przenieś przykład do właściwego wariantu.
example-in-lab: Doświadczenie ocenia się na podstawie pomiarów ucznia, więc nie może mieć przykładu. Usuń go.
