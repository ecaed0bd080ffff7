counted: cyfra, cyfry, cyfr, cyfra znacząca, cyfry znaczące, cyfr znaczących, c.z., miejsce, miejsca,
  miejsc, miejsce po przecinku, miejsca po przecinku, miejsc po przecinku
and: i, oraz
to: do
digits: cyfra, cyfry, cyfr
label: razy, mas, wag, obj, masowych, wagowych, objętościowych
hedge: lub, albo, czy, nie, może, chyba, mniej, więcej, niż, najwyżej, najmniej, plus, minus, razy,
  przez, ponad, oraz, ale, pół, sto, tys, tysiąc, tysiące, tysięcy, tysiąca, mln, milion, miliony,
  milionów, miliona, mld, miliard, miliardy, miliardów, źle, sześc
