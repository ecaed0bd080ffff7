title: Wyniki
