# Words that are read in a typed answer. A language may leave a kind out.

# What a student may write after a count of figures or places.
counted: s.f., s.f, sf, sig fig, sig figs, sig. figs., significant figure, significant figures,
  significant digits, figure, figures, digit, digits, d.p., d.p, dp, decimal place, decimal places, places
# Joins a value to its uncertainty: x = 2.5 and u = 0.1.
and: and
# In the note (to 3 s.f.).
to: to
# In a tolerance: 1 digit.
digits: digit, digits
# Stands before the name of what was measured: 5 cm of wire.
of: of
# Says what kind of plain number it is: 6.07 pH, 5.0 % w/w.
label: pH, pOH, pKa, pKb, times, w/w, v/v, w/v, m/v, by mass, by volume, error, yield
# Changes the answer or hedges it, so it is never the name of a substance.
hedge: or, not, maybe, perhaps, probably, less, more, than, most, least, max, plus, minus, negative,
  times, over, under, each, every, and, but, half, twice, double, dozen, ten, hundred, thousand,
  million, billion, trillion, wrong, force, too
