"""Mistakes with series of readings, counts and estimates."""

from fractions import Fraction

from sigsheet.numbers.rounding import magnitude, round_to_figures, round_to_place
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import sqrt
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.uncertainty.propagation import root_three


@mistake("outlier-kept", lesson="accuracy")
def outlier_kept(task: tasks.Averaging) -> Results:
    if task.with_outlier:
        yield task.with_outlier.mean / task.periods


@mistake("periods-not-divided", lesson="series")
def periods_not_divided(task: tasks.Averaging) -> Results:
    if task.periods > 1:
        yield task.series.mean


@mistake("wrong-count", lesson="series")
def wrong_count(task: tasks.Averaging) -> Results:
    """The sum is divided by one reading too few or too many, or not at all."""
    count = len(task.series.readings)
    for divisor in (count - 1, count + 1, 1):
        if divisor * task.periods != count:  # that is the mean, not divided by the periods
            yield task.series.mean * count / divisor / task.periods


@mistake("spread-not-divided", lesson="series")
def spread_not_divided(task: tasks.SpreadOfOnePeriod) -> Results:
    yield task.spread


@mistake("other-extreme", lesson="accuracy")
def other_extreme(task: tasks.FindingAnOutlier) -> Results:
    ends = (min(task.series.readings), max(task.series.readings))
    yield from (end for end in ends if end != task.series.outlier)


@mistake("range-not-halved", lesson="accuracy")
def range_not_halved(task: tasks.SpreadOfSeries) -> Results:
    if task.method == "half-range":
        yield 2 * task.series.half_range


@mistake("range-for-deviation", lesson="series")
def range_for_deviation(task: tasks.SpreadOfSeries) -> Results:
    if task.method == "average-deviation":
        yield task.series.half_range
        yield 2 * task.series.half_range


@mistake("variance-for-deviation", lesson="series")
def variance_for_deviation(task: tasks.StandardDeviation) -> Results:
    yield task.series.deviation**2


@mistake("mean-for-single", lesson="series")
def mean_for_single(task: tasks.StandardDeviation) -> Results:
    yield task.series.uncertainty


@mistake("divided-by-count", lesson="series")
def divided_by_count(task: tasks.UncertaintyOfMean) -> Results:
    yield task.series.deviation / len(task.series.readings)


@mistake("one-type-only", lesson="statistics")
def one_type_only(task: tasks.CombiningTypes) -> Results:
    yield task.type_a
    yield task.limit / root_three()


@mistake("not-expanded", lesson="statistics")
def not_expanded(task: tasks.Expanding) -> Results:
    yield task.standard


@mistake("two-for-t", lesson="statistics")
def two_for_t(task: tasks.Expanding) -> Results:
    if task.factor != 2:
        yield 2 * task.standard


@mistake("not-weighted", lesson="statistics")
def not_weighted(task: tasks.Weighting) -> Results:
    """The plain mean of the values, or of their uncertainties."""
    own = [spread if task.of_uncertainty else value for value, spread in task.results]
    yield sum(own, ZERO) / len(own)


@mistake("weights-not-squared", lesson="statistics")
def weights_not_squared(task: tasks.Weighting) -> Results:
    if not task.of_uncertainty:
        total = sum((1 / spread for _, spread in task.results), ZERO)
        yield sum((value / spread for value, spread in task.results), ZERO) / total


@mistake("root-of-rate", lesson="statistics")
def root_of_rate(task: tasks.CountingEvents) -> Results:
    if task.time != 1:
        yield sqrt(task.count / task.time)
        yield sqrt(task.count)


@mistake("power-not-rounded", lesson="estimates")
def power_not_rounded(task: tasks.OrderOfMagnitude) -> Results:
    """7 × 10⁴ is given the order 4."""
    yield magnitude(task.value)


@mistake("count-not-rounded-up", lesson="series")
def count_not_rounded_up(task: tasks.Repeating) -> Results:
    yield task.least // 1
    yield from (Fraction(round_to_place(task.least, place)) for place in (-1, -2))


@mistake("number-for-power", lesson="estimates")
def number_for_power(task: tasks.OrderOfMagnitude) -> Results:
    if task.value > 100:
        yield from (Fraction(round_to_figures(task.value, figures)) for figures in (1, 2, 3))
