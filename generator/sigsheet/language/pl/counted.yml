words: cyfra, cyfry, cyfr, cyfra znacząca, cyfry znaczące, cyfr znaczących, c.z., miejsce, miejsca,
  miejsc, miejsce po przecinku, miejsca po przecinku, miejsc po przecinku
