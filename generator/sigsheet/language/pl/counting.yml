start: Cyfry znaczące zaczynają się od pierwszej cyfry różnej od zera.
power: Potęga dziesięciu określa tylko rząd wielkości, więc jej cyfr nie liczymy.
leading-zeros: Zera początkowe tylko wskazują położenie przecinka, więc ich nie liczymy.
inner-zeros: Zero stojące między innymi cyframi jest znaczące.
final-zeros: "Końcowe zero po przecinku jest znaczące: zapisano je, bo zostało zmierzone."
uncertainty: Niepewność pokazuje, na którym miejscu stoi ostatnia cyfra znacząca.
whole-zeros-least: Końcowe zera liczby całkowitej być może wskazują tylko rząd wielkości, więc nie muszą być znaczące.
whole-zeros-most: Końcowe zera liczby całkowitej mogły zostać zmierzone, więc wszystkie mogą być znaczące.
total:
  one: Mamy więc $count cyfrę znaczącą.
  few: Mamy więc $count cyfry znaczące.
  other: Mamy więc $count cyfr znaczących.
places: Liczymy wszystkie cyfry po przecinku, także zera. Jest ich $count.
next-digit-up: Znajdujemy ostatnią cyfrę, która zostaje. Następna to $digit i odrzucana część to więcej niż pół jednostki ostatniej zachowanej cyfry, więc zaokrąglamy w górę.
next-digit-down: Znajdujemy ostatnią cyfrę, która zostaje. Następna to $digit, więc zachowanych cyfr nie zmieniamy.
next-digit-tie: Znajdujemy ostatnią cyfrę, która zostaje. Po niej stoi sama piątka.
move-left:
  one: Przesuwamy przecinek o $count miejsce w lewo, za pierwszą cyfrę. Wykładnik jest dodatni.
  few: Przesuwamy przecinek o $count miejsca w lewo, za pierwszą cyfrę. Wykładnik jest dodatni.
  other: Przesuwamy przecinek o $count miejsc w lewo, za pierwszą cyfrę. Wykładnik jest dodatni.
move-right:
  one: Przesuwamy przecinek o $count miejsce w prawo, za pierwszą niezerową cyfrę. Wykładnik jest ujemny.
  few: Przesuwamy przecinek o $count miejsca w prawo, za pierwszą niezerową cyfrę. Wykładnik jest ujemny.
  other: Przesuwamy przecinek o $count miejsc w prawo, za pierwszą niezerową cyfrę. Wykładnik jest ujemny.
keep-figures: Zachowujemy wszystkie cyfry znaczące i nie dopisujemy innych.
point-after-zeros: Znak dziesiętny na końcu wskazuje, że końcowe zera zostały zmierzone, więc są znaczące.
