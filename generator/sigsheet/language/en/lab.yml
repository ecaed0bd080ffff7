record-one: Record $x, with its unit.
record-series: Record your $count readings of $x, with their unit.
record-points: Record $count pairs of $x and $y, with their units.
step: Read $symbol to $size.
if-all-alike: If all your readings are the same, start from a maximum uncertainty of $limit instead.
all-alike: The readings are all the same, so only the instrument's uncertainty is left.
recorded: The rest is worked from these readings.
made-up: These readings are made up, as an example. Each student is marked from their own.
for-example: e.g. $value
graph-paper: Empty graph paper
otherwise: "If the readings stand, the verdict is: $verdict"
plot: Each student's result with its error bar
plot-note: Each dot is what that student's readings give, with its uncertainty, whatever slips they made later.
class-mean: The class's mean (dashed) is $mean.
accepted: The accepted value (solid) is $value.
no-shift: The class's scatter can explain the difference.
shift-above: The class lies $size above it, with $count of $total on that side. That is more than chance explains, so look for a systematic error that all share.
shift-below: The class lies $size below it, with $count of $total on that side. That is more than chance explains, so look for a systematic error that all share.
not-plotted: "Left out, for missing or doubtful readings: $count."
nothing-to-plot: No report has readings that give a result.
alike: "These students have the same readings, as lab partners do:"
limit: Take the uncertainty of $symbol as $size.
finer-instrument: We took it that your instrument reads to $own, which is finer than the $ours on the sheet.
rough-left-out: The rough reading, $reading, is left out.
mean-left-out: The mean after the list is not counted as a reading.
set-aside: The teacher must check “$reading”. The rest is worked without it.
tared: We took the zero to mean that the instrument was tared, or set to zero.
label-range: The label gives a range, so you may go on with any value from $low to $high.
from-range: This is worked with $value from the label's range.
half-of-range: Its uncertainty is taken as half that range, $size.
with-origin: This is worked with the point (0, 0).
without-origin: This is worked without the point (0, 0).
concordant: "This is worked from the concordant titres only: $readings."
first-is-rough: The first titre is taken as the rough one, and left out.
without-outlier: This is worked without $reading, which lies far from the other readings.
own-uncertainty: This is worked with an uncertainty of $size, from your own instrument.
digits-of: The digits here follow from readings to $size.
rounded-first: This is worked from readings that were first rounded to $size.
# Words that are read among a student's readings. Each word has one meaning.
words:
  # Stands before the number of a reading: Trial 1.
  trial: run, titre, titer, titration, reading, measurement, attempt, try, test, repeat, time
  # As those, but with no number after it, it marks the rough reading.
  trial-run: trial, trial run
  rough: rough, roughly, preliminary, practice, overshot, rangefinder
  # Says nothing that changes a reading.
  filler: trials, runs, titres, titers, titrations, readings, measurements, times, results, accurate, careful,
    concordant, then, my, our, the, were, are, was, is
  mean: mean, average, avg, av, ave
  tared: tared, tare, zeroed, after taring, balance tared, I tared the balance
  # Joins the ends of a range.
  to: to, and
