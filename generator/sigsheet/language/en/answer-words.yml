# Words that are read in a typed answer. A language may leave a kind out.

# What a student may write after a count of significant figures, of decimal places, or of either.
figures: s.f., s.f, sf, s. f., sig fig, sig figs, sig. figs., sig. figs, sig.figs, sig. fig.,
  sig-figs, sig figures, sigfig, sigfigs, sig digits, s.f.s, sfs, SF, S.F., significant, significant
  figure, significant figures, significant digit, significant digits
places: d.p., d.p, dp, d. p., dps, DP, decimal place, decimal places, decimal, decimals, decimal
  digits, decimal points, place, places, digits after the point, digits after the decimal point
counted: figure, figures, digit, digits
# Joins a value to its uncertainty: x = 2.5 and u = 0.1.
and: and
# In the note (to 3 s.f.).
to: to, rounded to, correct to, accurate to, given to
# In a tolerance: 1 digit.
digits: digit, digits
# Stands before the name of what was measured: 5 cm of wire.
of: of
# Stands before a unit, or before a datum: 3.6 (in cm), 2.5 g in 100 mL.
in: in
# Says what kind of plain number it is: 6.07 pH, 5.0 % w/w.
label: pH, pOH, pKa, pKb, times, w/w, v/v, w/v, m/v, by mass, by volume, error, yield
# Changes the answer or hedges it, so it is never the name of a substance.
hedge: or, not, maybe, perhaps, probably, less, more, than, most, least, max, plus, minus, negative,
  times, over, under, each, every, and, but, half, twice, double, dozen, ten, hundred, thousand,
  million, billion, trillion, wrong, force, too, maximum, minimum, tops, thousands, millions,
  tenths, hundredths, thousandths, below, above
# Ends the words before the result: The mass is 3.6 g.
lead-in: is, are, was, it's, its, equals, equal to, be, has, have, get, got, gives, reads, shows,
  weighs, need, needs, answer, ans, ans., result, option, choice, letter, so, therefore, pH, pOH,
  pKa, gradient, slope, mean, average, total
# Stands for = before a number: 2.5 km is 2500 m.
equals: is, are, was, were, equals, equal to, is equal to, it's, becomes, i.e., ie, that is,
  that's, which is
# Leads from the data to a number: 10 swings take 16.1 s.
yields: has, have, get, gets, got, gives, give, giving, makes, reads, shows, weigh, weighs, need,
  needs, take, takes, took, contains, contain, occupies, leaves, comes to, comes out as
# As a lead-in, but only before digits.
about: about, approx, approx., approximately, around, roughly, circa, ca.
# Shows that the word after it is a number: only one.
only: only, just, exactly
# Other words before a result are left out, unless one of these is among them.
operation: root, sqrt, square, squared, cube, cubed, log, ln, lg, exp, sin, cos, tan, pi, e, x,
  times, by, plus, minus, point, from, except, if, out of, inverse, reciprocal, half, twice, double,
  quarter, third
# Starts the conclusion, so that all before it is working.
so: so, therefore, thus, hence, then, which gives, which means, meaning, final answer, answer, ans
# Leads from a number to the same number rounded.
rounded: rounded, rounded to, rounded off to, rounded up to, rounded down to, rounded is, rounds to,
  rounds up to, rounds down to, round to, rounding to, which rounds to, which rounds up to, which
  rounds down to, after rounding, I round to, I rounded to
uncertainty: uncertainty, uncert., unc., error
# May stand before that word: with a standard uncertainty of.
before-uncertainty: with, and, an, a, the, its, standard, absolute, expanded, combined, maximum,
  max, relative, percentage
per-cent: per cent
# Starts a condition, or says where the result comes from: 1.61 s using g = 9.81.
condition: using, for, at, when, where, with, without, assuming, taking, if, given, provided,
  supposing, considering, after, during, from, via, based on, according to, compared to, compared
  with, relative to, under standard, under normal, ignoring, neglecting, including, excluding, not
  counting, not including, as a, as an, as in, same as, to the nearest, to nearest, rounded to the
  nearest, correct to the nearest, unrounded, before rounding, rounded from, rounded up from,
  rounded down from, in standard form, in scientific notation
# Starts a reason.
because: because, since, as, cause, cos it, bc, due to
# Starts a remark after a result and its unit: 7.85 cm long.
afterword: approx, approx., approximately, roughly, rounded, exactly, in total, total, in all,
  altogether, overall, each, long, wide, high, tall, deep, thick, across, apart, away, later, is,
  are, was, were, will, which, that, remain, remains, remaining, needed, used, on the, on average,
  in the, in a, in each, in air, in water, in diameter, in length, of the, off the, by the, above
  the, below the, per swing, uncertainty, please, thanks, to, of them, above ground, along, through,
  acting
# As those, but it may stand for the sign: 9.8 m/s^2 downwards.
direction: north, south, east, west, northeast, northwest, southeast, southwest, northward,
  northwards, southward, southwards, eastward, eastwards, westward, westwards, due north, due south,
  due east, due west, to the north, to the south, to the east, to the west, left, right, to the
  left, to the right, leftward, leftwards, rightward, rightwards, up, down, upward, upwards,
  downward, downwards, forward, forwards, backward, backwards, inward, inwards, outward, outwards,
  clockwise, anticlockwise, counterclockwise, vertically, horizontally, toward, towards, released,
  absorbed, given off, given out, lost, gained, increase, decrease, loss, gain, drop, rise,
  exothermic, endothermic, deceleration
# What is counted: 17 readings, 2.5 counts/s.
things: reading, readings, measurement, measurements, trials, repeats, timings, count, counts,
  decays, events, pulses, atoms, molecules, particles, ions, formula units, electrons, photons,
  dollars, half-lives, half lives, time constants
per: per, a, each
# Follows the per cent that says how sure a result is: 95 % confidence.
confidence: confidence, CI, CL, conf., level, probability
# Shows doubt, but offers no other answer.
softener: I think, I guess, I believe, I reckon, I suppose, I hope, I'd say, I would say, my guess
  is, maybe, perhaps, probably, possibly, hopefully, likely, could be, might be, not sure, not sure
  though, I'm not sure, im not sure, I am not sure, unsure, idk, or so, more or less
# Offers a second answer.
or: or, either, otherwise, else, alternatively, unless, versus, as well as, depending, depends,
  know, dunno
# Denies what stands near it.
denial: not, no, never, nope, isn't, isnt, aren't, wasn't, can't, cant, cannot, doesn't, doesnt,
  don't, dont, won't, wouldn't, shouldn't, couldn't, neither, nor, wrong, incorrect, false,
  impossible, unequal, unlikely, doubt, except, anything but, instead of, different from, differs
  from, half of it, half of that, twice that
# A denial of the words after it, in a remark on an option: it shouldn't have a comma.
negation: not, no, never, isn't, aren't, can't, cannot, doesn't, don't, shouldn't
# Soon after a negation, this shows that the option itself is denied: not the right one.
verdict: right, correct, true, answer, option, choice, one, way, chance, really, possible, good,
  valid, case, close, all, though, think, pick, choose, mean, work, fit, apply
# With a colon, it starts the conclusion.
result: result, final result
# Follows a symbol in an option: T squared.
squared: squared
# Stands for the answer in a remark: that is not the count.
it: it, that, this, which
# Makes a limit of the answer, wherever it stands.
limit: than, at least, at most, at the least, at the most, at the very, at best, at worst, up to, as
  much as, as high as, as low as, and above, and below, and up, and over, and under
# Makes a limit of the number that it stands before.
limit-before: over, under, above, below, between, within, beyond, before, exceeds, almost, nearly,
  max, max., maximum, min, min., minimum
# In a remark, this changes the number: 3.6 (million).
alters: less, more, fewer, higher, lower, bigger, smaller, greater, larger, max, maximum, minimum,
  tops, limit, bound, too, over, under, plus, minus, negative, times, half, twice, double, doubled,
  halved, squared, cubed, dozen, hundred, hundreds, thousand, thousands, million, millions, billion,
  billions, trillion, below zero
# A remark with such a word is about something else, and so may deny or compare: no units.
topic: zero, zeros, zeroes, 0s, significant, count, counts, counted, counting, including, rounded,
  rounding, round, unit, units, decimal, digit, digits, figures, calculator, friction, resistance,
  drag, loss, losses, change, changes, the rest, the others, outlier, anomaly, difference,
  uncertainty, overlap
plus-minus: plus or minus, plus minus, plus/minus, plus-minus, + or -, give or take
times: times
to-the-power: to the power of, to the power, to the
minus: minus, negative
# For a question with the options yes and no.
yes: yes, yeah, true, agree, agrees, consistent, they do, it does
no: no, not, nope, false, don't, doesn't, dont, doesnt, isn't, aren't, neither, disagree, disagrees,
  inconsistent
# Says no by itself, so that after a denial it says yes: not inconsistent.
opposed: no, false, disagree, disagrees, inconsistent
# Follows the letter of an option: A is correct.
is-right: is correct, is right, is true, is the answer, is the correct one, is the right one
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
