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
