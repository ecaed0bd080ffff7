counting: Cyfry znaczące
rounding: Zaokrąglanie
sums: Sumy i różnice
products: Iloczyny i ilorazy
powers: Potęgi i pierwiastki
logarithms: Logarytmy
mixed: Działania mieszane
errors: Niepewność bezwzględna i względna
propagation: Przenoszenie niepewności
reporting: Zapis wyniku
instruments: Odczyt z przyrządów
series: Seria pomiarów
agreement: Zgodność wyników
graphs: Tabele i wykresy
lab: Ćwiczenia laboratoryjne
si-units: Jednostki SI
conversions: Zamiana jednostek
si-writing: Poprawny zapis jednostek
primary: Szkoła podstawowa
basic: Poziom podstawowy
advanced: Poziom rozszerzony
estimates: Szacowanie
accuracy: Dokładność i błędy pomiaru
statistics: Statystyka pomiarów
customary-units: Jednostki anglosaskie
own-lab: Własne pomiary
