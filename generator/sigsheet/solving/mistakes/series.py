"""Mistakes with series of readings, counts and estimates."""

from fractions import Fraction
from math import floor

from sigsheet.numbers.rounding import magnitude, round_to_figures, round_to_place
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import sqrt
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.uncertainty.propagation import root_three

_USUAL_COVERAGE_FACTOR = 2  # which serves for many readings, in place of Student's t
_LARGEST_LIKELY_POWER = 100  # a larger answer can only be the number itself, and not its power


@mistake("outlier-kept", lesson="accuracy")
def outlier_kept(task: tasks.Averaging) -> Results:
    if task.with_outlier:
        yield task.with_outlier.mean / task.periods


@mistake("periods-not-divided", lesson="series")
def periods_not_divided(task: tasks.Averaging) -> Results:
    """Yield the mean time of all the periods together, where one period is asked for."""
    if task.periods > 1:
        yield task.series.mean


@mistake("wrong-count", lesson="series")
def wrong_count(task: tasks.Averaging) -> Results:
    """Yield the sum divided by one reading too few or too many, or not divided at all."""
    count = len(task.series.readings)
    for divisor in (count - 1, count + 1, 1):
        if divisor * task.periods != count:  # that is the mean, not divided by the periods
            yield task.series.mean * count / divisor / task.periods


@mistake("spread-not-divided", lesson="series")
def spread_not_divided(task: tasks.SpreadOfOnePeriod) -> Results:
    """Yield the uncertainty of all the periods together, where that of one is asked for."""
    yield task.spread


@mistake("other-extreme", lesson="accuracy")
def other_extreme(task: tasks.FindingAnOutlier) -> Results:
    """Yield the smallest or the largest reading, whichever is not the outlier."""
    ends = (min(task.series.readings), max(task.series.readings))
    for end in ends:
        if end != task.series.outlier:
            yield end


@mistake("range-not-halved", lesson="accuracy")
def range_not_halved(task: tasks.SpreadOfSeries) -> Results:
    if task.method == "half-range":
        yield 2 * task.series.half_range


@mistake("range-for-deviation", lesson="series")
def range_for_deviation(task: tasks.SpreadOfSeries) -> Results:
    """Yield the half range and the range, where the average deviation is asked for."""
    if task.method == "average-deviation":
        yield task.series.half_range
        yield 2 * task.series.half_range


@mistake("variance-for-deviation", lesson="series")
def variance_for_deviation(task: tasks.StandardDeviation) -> Results:
    yield task.series.deviation**2


@mistake("mean-for-single", lesson="series")
def mean_for_single(task: tasks.StandardDeviation) -> Results:
    """Yield s/√n, the uncertainty of the mean, in place of s."""
    yield task.series.uncertainty


@mistake("divided-by-count", lesson="series")
def divided_by_count(task: tasks.UncertaintyOfMean) -> Results:
    """Yield s/n in place of s/√n."""
    yield task.series.deviation / len(task.series.readings)


@mistake("one-type-only", lesson="statistics")
def one_type_only(task: tasks.CombiningTypes) -> Results:
    """Yield the type A uncertainty alone, and the type B one alone."""
    yield task.type_a
    yield task.limit / root_three()


@mistake("not-expanded", lesson="statistics")
def not_expanded(task: tasks.Expanding) -> Results:
    yield task.standard


@mistake("two-for-t", lesson="statistics")
def two_for_t(task: tasks.Expanding) -> Results:
    """Yield the uncertainty expanded by 2, where another factor such as Student's t is needed."""
    if task.factor != _USUAL_COVERAGE_FACTOR:
        yield _USUAL_COVERAGE_FACTOR * task.standard


@mistake("not-weighted", lesson="statistics")
def not_weighted(task: tasks.Weighting) -> Results:
    """Yield the plain mean of the values, or of their uncertainties."""
    if task.of_uncertainty:
        numbers = [uncertainty for _, uncertainty in task.results]
    else:
        numbers = [value for value, _ in task.results]
    yield sum(numbers, ZERO) / len(numbers)


@mistake("weights-not-squared", lesson="statistics")
def weights_not_squared(task: tasks.Weighting) -> Results:
    """Yield the mean with weights of 1/u in place of 1/u²."""
    if not task.of_uncertainty:
        total_weight = sum((1 / uncertainty for _, uncertainty in task.results), ZERO)
        weighted_sum = sum((value / uncertainty for value, uncertainty in task.results), ZERO)
        yield weighted_sum / total_weight


@mistake("root-of-rate", lesson="statistics")
def root_of_rate(task: tasks.CountingEvents) -> Results:
    """Yield √(N/t) and √N in place of √N/t."""
    if task.time != 1:
        yield sqrt(task.count / task.time)
        yield sqrt(task.count)


@mistake("power-not-rounded", lesson="estimates")
def power_not_rounded(task: tasks.OrderOfMagnitude) -> Results:
    """Yield the exponent as it is written, so that 7 × 10⁴ is given the order 4."""
    yield magnitude(task.value)


@mistake("count-not-rounded-up", lesson="series")
def count_not_rounded_up(task: tasks.Repeating) -> Results:
    """Yield the number of readings rounded down, or left with one or two decimal places."""
    yield floor(task.least)
    for place in (-1, -2):
        yield Fraction(round_to_place(task.least, place))


@mistake("number-for-power", lesson="estimates")
def number_for_power(task: tasks.OrderOfMagnitude) -> Results:
    """Yield the estimate itself to a few figures, where its power of ten is asked for."""
    if task.value > _LARGEST_LIKELY_POWER:
        for figures in (1, 2, 3):
            yield Fraction(round_to_figures(task.value, figures))
