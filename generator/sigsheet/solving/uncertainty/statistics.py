"""Series of readings, and straight lines through points."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property
from statistics import median
from typing import NamedTuple

from sigsheet.numbers.rounding import round_to_figures
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import settled, sqrt

Point = tuple[Fraction, Fraction]

_CLEAR_OUTLIER = 3  # times as far from the others' mean as the farthest of them
_BEYOND_95_PER_CENT = 0.05  # the share of Student's distribution in its two tails
_STUDENT_RANGE = (1.9, 13)  # t lies between 1.96, for very many readings, and 12.71, for two
_TABLE_FIGURES = 4  # to which a printed table gives t


@dataclass(frozen=True)
class Series:
    """Repeated readings of one quantity, and their statistics."""

    readings: tuple[Fraction, ...]

    @cached_property
    def mean(self) -> Fraction:
        return sum(self.readings, ZERO) / len(self.readings)

    @cached_property
    def squares(self) -> Fraction:
        """Return the sum of the squared deviations from the mean."""
        mean = self.mean
        return sum(((reading - mean) ** 2 for reading in self.readings), ZERO)

    @cached_property
    def deviation(self) -> Fraction:
        """Return the standard deviation s of one reading, with n − 1 as the divisor."""
        return settled(sqrt(self.squares / (len(self.readings) - 1)))

    @cached_property
    def uncertainty(self) -> Fraction:
        """Return the standard uncertainty of the mean, s/√n."""
        count = len(self.readings)
        return settled(sqrt(self.squares / (count * (count - 1))))

    @cached_property
    def half_range(self) -> Fraction:
        return (max(self.readings) - min(self.readings)) / 2

    @cached_property
    def outlier(self) -> Fraction:
        """Return the reading that is farthest from the median."""
        middle = median(self.readings)
        return max(self.readings, key=lambda reading: abs(reading - middle))

    @cached_property
    def has_clear_outlier(self) -> bool:
        """Return whether the farthest reading lies well outside the scatter of the others."""
        rest = self.without(self.outlier)
        farthest = max(abs(reading - rest.mean) for reading in rest.readings)
        return abs(self.outlier - rest.mean) >= _CLEAR_OUTLIER * farthest

    def without(self, reading: Fraction) -> "Series":
        """Return the series with the first reading of this value left out."""
        readings = list(self.readings)
        readings.remove(reading)
        return Series(tuple(readings))

    @cached_property
    def mean_deviation(self) -> Fraction:
        """Return the average distance of the readings from their mean."""
        mean = self.mean
        return sum((abs(reading - mean) for reading in self.readings), ZERO) / len(self.readings)


@cache
def student_factor(readings: int) -> Decimal:
    """Return Student's t for 95 % and n − 1 degrees of freedom, as a table prints it."""
    import mpmath  # It is slow to load.

    freedom = readings - 1

    def excess_in_tails(t: float) -> object:
        x = freedom / (freedom + t * t)
        in_tails = mpmath.betainc(freedom / 2, 0.5, 0, x, regularized=True)
        return in_tails - _BEYOND_95_PER_CENT

    factor = mpmath.findroot(excess_in_tails, _STUDENT_RANGE, solver="anderson")
    return round_to_figures(Decimal(str(factor)), _TABLE_FIGURES)


def weighted_mean(results: Sequence[tuple[Fraction, Fraction]]) -> tuple[Fraction, Fraction]:
    """Return the weighted mean and its uncertainty, from pairs of a value and its uncertainty."""
    total_weight = sum((1 / uncertainty**2 for _, uncertainty in results), ZERO)
    weighted_sum = sum((value / uncertainty**2 for value, uncertainty in results), ZERO)
    return weighted_sum / total_weight, settled(sqrt(1 / total_weight))


@dataclass(frozen=True)
class Line:
    """A straight line, y = intercept + slope × x."""

    slope: Fraction
    intercept: Fraction = ZERO

    def at(self, x: Fraction) -> Fraction:
        """Return the line's y at this x."""
        return self.intercept + self.slope * x


@dataclass(frozen=True)
class Fit(Line):
    """A least-squares line. Its sums are about the mean point, or the origin if it is fixed."""

    slope_uncertainty: Fraction = ZERO
    sum_xx: Fraction = ZERO
    sum_xy: Fraction = ZERO
    residual_squares: Fraction = ZERO


def fit_line(points: Sequence[Point], through_origin: bool = False) -> Fit:
    """Fit a straight line to the points by least squares."""
    count = len(points)
    if through_origin:
        centre_x = ZERO
        centre_y = ZERO
        freedom = count - 1
    else:
        centre_x = sum((x for x, _ in points), ZERO) / count
        centre_y = sum((y for _, y in points), ZERO) / count
        freedom = count - 2
    sum_xx = sum(((x - centre_x) ** 2 for x, _ in points), ZERO)
    sum_xy = sum(((x - centre_x) * (y - centre_y) for x, y in points), ZERO)
    sum_yy = sum(((y - centre_y) ** 2 for _, y in points), ZERO)
    slope = sum_xy / sum_xx
    residual_squares = sum_yy - slope * sum_xy
    variance = residual_squares / freedom
    return Fit(
        slope=slope,
        intercept=centre_y - slope * centre_x,
        slope_uncertainty=settled(sqrt(variance / sum_xx)),
        sum_xx=sum_xx,
        sum_xy=sum_xy,
        residual_squares=residual_squares,
    )


def extreme_lines(
    points: Sequence[Point], bars: Sequence[Point], through_origin: bool = False
) -> tuple[Line, Line] | None:
    """Return the lines of least and greatest slope through every point's box, or None if none does.

    A point's `bars` are the half-width and the half-height of its box.

    Least and greatest are meant with their signs, so of falling lines the first is the steeper.
    """
    # A rising line passes below each box's top left corner and above its bottom right one.
    direction = 1 if fit_line(points, through_origin).slope > 0 else -1
    tops = []
    feet = []
    for (x, y), (half_width, half_height) in zip(points, bars, strict=True):
        tops.append((x - direction * half_width, y + half_height))
        feet.append((x + direction * half_width, y - half_height))
    if through_origin:
        tops.append((ZERO, ZERO))
        feet.append((ZERO, ZERO))
    # No line can slope less than one from a top to a later foot, or more than the reverse.
    lower_limits = _chords(tops, feet)
    upper_limits = _chords(feet, tops)
    if not lower_limits or not upper_limits:
        return None
    least = max(lower_limits).line
    greatest = min(upper_limits).line
    if _passes_between(least, tops, feet) and _passes_between(greatest, tops, feet):
        return least, greatest
    return None


class _Chord(NamedTuple):
    """A line by its slope and the corner that it starts from. Chords sort by slope."""

    slope: Fraction
    x: Fraction
    y: Fraction

    @property
    def line(self) -> Line:
        return Line(self.slope, self.y - self.slope * self.x)


def _chords(starts: list[Point], ends: list[Point]) -> list[_Chord]:
    """Return the chord from each start to each end that lies to its right."""
    chords = []
    for start_x, start_y in starts:
        for end_x, end_y in ends:
            if end_x > start_x:
                slope = (end_y - start_y) / (end_x - start_x)
                chords.append(_Chord(slope, start_x, start_y))
    return chords


def _passes_between(line: Line, tops: list[Point], feet: list[Point]) -> bool:
    """Return whether the line is nowhere above a top corner or below a bottom one."""
    return all(line.at(x) <= y for x, y in tops) and all(line.at(x) >= y for x, y in feet)
