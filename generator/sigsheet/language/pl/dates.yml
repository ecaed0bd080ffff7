months:
  1: styczeń, stycznia
  2: luty, lutego
  3: marzec, marca
  4: kwiecień, kwietnia
  5: maj, maja
  6: czerwiec, czerwca
  7: lipiec, lipca
  8: sierpień, sierpnia
  9: wrzesień, września
  10: październik, października
  11: listopad, listopada
  12: grudzień, grudnia
clock:
  am: przed południem
  pm: po południu
