# Words that are read in a typed answer. A language may leave a kind out.

# What a student may write after a count of figures or places.
counted: s.f., s.f, sf, sig fig, sig figs, sig. figs., significant figure, significant figures,
  significant digits, figure, figures, digit, digits, d.p., d.p, dp, decimal place, decimal places, places,
  sig. fig., sig figures, sigfig, sigfigs, sig digits, s.f.s, sfs, SF, S.F., significant, significant digit, decimals
# Joins a value to its uncertainty: x = 2.5 and u = 0.1.
and: and
# In the note (to 3 s.f.).
to: to, rounded to, correct to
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
# Ends the words before the result: The mass is 3.6 g.
lead-in: is, are, was, it's, its, equals, equal to, be, has, have, get, got, gives, reads, shows, weighs,
  need, needs, answer, ans, ans., result, option, choice, letter,
  so, therefore, pH, pOH, pKa, gradient, slope, mean, average, total
# As those, but only before digits.
about: about, approx, approx., approximately, around, roughly
# Other words before a result are left out, unless one of these is among them.
operation: of, root, sqrt, square, squared, cube, cubed, log, ln, lg, exp, sin, cos, tan, pi, e, x, times,
  by, plus, minus, point, above, below, up, max, maximum, from, except
so: so, therefore, which is, which gives, rounds to, which rounds to
uncertainty: uncertainty, with uncertainty, with an uncertainty of, and the uncertainty is
per-cent: per cent
# May follow the result.
afterword: approx, approx., approximately, roughly, rounded, rounded up, exactly, in total, total, in all
# What is counted: 17 readings, 2.5 counts/s.
things: reading, readings, measurement, measurements, trials, repeats, timings, count, counts, decays,
  events, pulses, atoms, molecules, particles, ions, formula units, electrons, photons, dollars
per: per, a, each
# Starts a reason that follows the answer.
because: because, since, as
# Offers a second answer.
or: or, either, maybe, perhaps, probably, unsure, sure, guess, know
# An answer with such a word is read as it stands, and so goes to review.
doubt: or, either, maybe, perhaps, probably, unsure, guess, not, isn't, no, never, wrong, but, less, more,
  than, least, most, between, over, under, half, twice, double, if, unless
plus-minus: plus or minus, plus minus, plus/minus, plus-minus, + or -, give or take
times: times
to-the-power: to the power of, to the power, to the
minus: minus, negative
# For a question with the options yes and no.
yes: yes, yeah, true, agree, agrees, consistent, they do, it does
no: no, not, nope, false, don't, doesn't, dont, doesnt, isn't, aren't, don’t, doesn’t, neither, disagree,
  disagrees, inconsistent
# Tell that an exercise is written in this language.
common: the, of, is, are, and, find, what, how, has, with, its, calculate, give
numbers:
  0: zero
  1: one
  2: two
  3: three
  4: four
  5: five
  6: six
  7: seven
  8: eight
  9: nine
  10: ten
  11: eleven
  12: twelve
  13: thirteen
  14: fourteen
  15: fifteen
  16: sixteen
  17: seventeen
  18: eighteen
  19: nineteen
  20: twenty
