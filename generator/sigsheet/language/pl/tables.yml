save-as: Tego rodzaju pliku nie da się odczytać. Otwórz go w arkuszu kalkulacyjnym, wybierz Zapisz jako i wskaż skoroszyt programu Excel (.xlsx).
not-a-table: To nie jest plik tekstowy ani skoroszyt. Zapisz odpowiedzi jako .csv, .txt albo .xlsx.
open-quote: W tym wierszu cudzysłów nie jest zamknięty albo stoi po nim tekst. Popraw go albo zapisz plik ponownie z arkusza kalkulacyjnego.
too-wide: Wiersz przekracza limit $limit kolumn. Usuń niepotrzebne.
damaged: Plik jest uszkodzony albo chroniony hasłem. Pobierz go lub zapisz ponownie.
too-many-files: Archiwum przekracza limit $limit plików. Podziel je.
unpacks-too-large: Po rozpakowaniu plik przekroczyłby limit $limit bajtów. Podziel go albo usuń to, co nie jest odpowiedziami.
hidden-tab: Ukrytego arkusza „$tab” nie odczytano. Aby go odczytać, dodaj --tab "$tab".
other-tab: Pominięto arkusz „$tab”. Aby go odczytać, dodaj --tab "$tab".
not-students: "Pominięte wiersze, które nie opisują ucznia albo się powtarzają: $count ($names)."
