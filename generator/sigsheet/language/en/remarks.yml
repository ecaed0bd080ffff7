# Words that may follow an answer's unit, and words that may not.
words:
  # Stands before the name of what was measured: 5 cm of wire.
  of: of
  # Says what kind of plain number it is: 6.07 pH, 5.0 % w/w.
  label: pH, pOH, pKa, pKb, times, w/w, v/v, w/v, m/v, by mass, by volume, error, yield
  # Changes the answer or hedges it, so it is never the name of a substance.
  hedge: or, not, maybe, perhaps, probably, less, more, than, most, least, max, plus, minus, negative,
    times, over, under, each, every, and, but, half, twice, double, dozen, ten, hundred, thousand,
    million, billion, trillion, wrong, force, too
