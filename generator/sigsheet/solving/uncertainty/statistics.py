"""Series of readings, and straight lines through points."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property
from statistics import median

from sigsheet.numbers.rounding import round_to_figures
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import settled, sqrt

Point = tuple[Fraction, Fraction]

_CLEAR_OUTLIER = 3  # times as far from the others' mean as the farthest of them


@dataclass(frozen=True)
class Series:
    readings: tuple[Fraction, ...]

    @cached_property
    def mean(self) -> Fraction:
        return sum(self.readings, ZERO) / len(self.readings)

    @cached_property
    def squares(self) -> Fraction:
        """The sum of squared deviations from the mean."""
        mean = self.mean
        return sum(((reading - mean) ** 2 for reading in self.readings), ZERO)

    @cached_property
    def deviation(self) -> Fraction:
        """s, with n − 1."""
        return settled(sqrt(self.squares / (len(self.readings) - 1)))

    @cached_property
    def uncertainty(self) -> Fraction:
        """Of the mean: s/√n."""
        count = len(self.readings)
        return settled(sqrt(self.squares / (count * (count - 1))))

    @cached_property
    def half_range(self) -> Fraction:
        return (max(self.readings) - min(self.readings)) / 2

    @cached_property
    def outlier(self) -> Fraction:
        """The reading that is farthest from the median."""
        middle = median(self.readings)
        return max(self.readings, key=lambda reading: abs(reading - middle))

    @cached_property
    def has_clear_outlier(self) -> bool:
        rest = self.without(self.outlier)
        farthest = max(abs(each - rest.mean) for each in rest.readings)
        return abs(self.outlier - rest.mean) >= _CLEAR_OUTLIER * farthest

    def without(self, reading: Fraction) -> "Series":
        at = self.readings.index(reading)
        return Series(self.readings[:at] + self.readings[at + 1 :])

    @cached_property
    def mean_deviation(self) -> Fraction:
        mean = self.mean
        return sum((abs(reading - mean) for reading in self.readings), ZERO) / len(self.readings)


@cache
def student_factor(readings: int) -> Decimal:
    """Student's t for 95 % and n − 1 degrees of freedom, to the four figures of a table."""
    import mpmath  # slow to load

    def beyond(t: float) -> object:
        share = (readings - 1) / (readings - 1 + t * t)
        return mpmath.betainc((readings - 1) / 2, 0.5, 0, share, regularized=True) - 0.05

    return round_to_figures(Decimal(str(mpmath.findroot(beyond, (1.9, 13), solver="anderson"))), 4)


def weighted_mean(results: Sequence[tuple[Fraction, Fraction]]) -> tuple[Fraction, Fraction]:
    """With its uncertainty. Each result is a value and its uncertainty."""
    total = sum((1 / spread**2 for _, spread in results), ZERO)
    mean = sum((value / spread**2 for value, spread in results), ZERO) / total
    return mean, settled(sqrt(1 / total))


@dataclass(frozen=True)
class Line:
    slope: Fraction
    intercept: Fraction = ZERO

    def at(self, x: Fraction) -> Fraction:
        return self.intercept + self.slope * x


@dataclass(frozen=True)
class Fit(Line):
    """Least squares. The sums are about the mean point, or about the origin where it is fixed."""

    slope_uncertainty: Fraction = ZERO
    sum_xx: Fraction = ZERO
    sum_xy: Fraction = ZERO
    residual_squares: Fraction = ZERO


def fit_line(points: Sequence[Point], through_origin: bool = False) -> Fit:
    count = len(points)
    centre_x, centre_y = (
        ZERO if through_origin else sum(column, ZERO) / count
        for column in zip(*points, strict=True)
    )
    sum_xx = sum(((x - centre_x) ** 2 for x, _ in points), ZERO)
    sum_xy = sum(((x - centre_x) * (y - centre_y) for x, y in points), ZERO)
    slope = sum_xy / sum_xx
    intercept = centre_y - slope * centre_x
    squares = sum(((y - centre_y) ** 2 for _, y in points), ZERO) - slope * sum_xy
    variance = squares / (count - (1 if through_origin else 2))
    return Fit(slope, intercept, settled(sqrt(variance / sum_xx)), sum_xx, sum_xy, squares)


def extreme_lines(
    points: Sequence[Point], bars: Sequence[Point], through_origin: bool = False
) -> tuple[Line, Line] | None:
    """The lines of least and greatest slope through every point's box; None if no line passes.

    A point's `bars` are the half-width and the half-height of its box.
    """
    # A rising line passes below each box's top left corner and above its bottom right one.
    sign = 1 if fit_line(points, through_origin).slope > 0 else -1
    boxes = list(zip(points, bars, strict=True))
    tops = [(x - sign * dx, y + dy) for (x, y), (dx, dy) in boxes]
    feet = [(x + sign * dx, y - dy) for (x, y), (dx, dy) in boxes]
    if through_origin:
        tops.append((ZERO, ZERO))
        feet.append((ZERO, ZERO))

    def joining(
        starts: list[Point], ends: list[Point]
    ) -> list[tuple[Fraction, Fraction, Fraction]]:
        return [((y2 - y1) / (x2 - x1), x1, y1) for x1, y1 in starts for x2, y2 in ends if x2 > x1]

    least, greatest = joining(tops, feet), joining(feet, tops)
    if not least or not greatest:
        return None
    low, high = (Line(slope, y - slope * x) for slope, x, y in (max(least), min(greatest)))
    passes = all(
        all(line.at(x) <= y for x, y in tops) and all(line.at(x) >= y for x, y in feet)
        for line in (low, high)
    )
    return (low, high) if passes else None
