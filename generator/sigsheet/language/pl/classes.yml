not-classes: Kolumna „$heading” ma inną wartość u prawie każdego ucznia, więc nie została uznana za klasę.
without-class: "Na liście nie podano klasy tych osób: $names."
