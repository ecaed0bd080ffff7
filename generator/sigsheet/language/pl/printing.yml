title: Drukuj
