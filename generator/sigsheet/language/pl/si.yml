convert: Wyraź $quantity w $unit.
best-prefix: Zapisz $quantity z takim przedrostkiem, aby liczba mieściła się między 1 a 1000. Używaj tylko przedrostków oznaczających potęgi liczby 1000.
choose-prefix: Wybieramy największą potęgę liczby 1000, która nie przekracza wartości. Daje to $unit.
ask-symbol: "Podaj symbol jednostki SI tej wielkości: $quantity."
ask-quantity: Jaką wielkość mierzymy w $unit?
ask-base: Wyraź jednostkę $name ($unit) w jednostkach podstawowych SI.
measures: "Wielkość: $quantity. Jej jednostka SI to $name, $unit."
defined: Zaczynamy od definicji tej jednostki.
to-base: Każdą jednostkę pochodną zastępujemy podstawowymi i porządkujemy potęgi.
is-in: $symbol w $unit
ask-formula: We wzorze $formula podstawiamy $units. Jaka jest jednostka wielkości $symbol?
ask-formula-base: We wzorze $formula podstawiamy $units. Wyraź jednostkę wielkości $symbol w jednostkach podstawowych SI.
units-for-symbols: W miejsce każdego symbolu wstawiamy jego jednostkę. Współczynniki liczbowe nie mają jednostki.
prefix-means: Przedrostek $prefix czytamy „$name”.
ask-prefixed: Zapisz symbol (z przedrostkiem) jednostki równej $size.
ask-power: Podaj \(n\), jeśli $equation.
