# Words in time stamps. A month may also be cut to its first three letters.
months:
  1: January
  2: February
  3: March
  4: April
  5: May
  6: June
  7: July
  8: August
  9: September, Sept
  10: October
  11: November
  12: December
clock:
  am: am, a.m
  pm: pm, p.m
