"""Series of readings, and straight lines through points."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import combinations

from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import settled, sqrt

Point = tuple[Fraction, Fraction]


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
    def mean_deviation(self) -> Fraction:
        mean = self.mean
        return sum((abs(reading - mean) for reading in self.readings), ZERO) / len(self.readings)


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
    points: Sequence[Point], bar: Fraction, through_origin: bool = False
) -> tuple[Line, Line] | None:
    """The flattest and steepest lines through every bar y ± `bar`; None if no line passes."""
    bars = [(x, y - bar, y + bar) for x, y in points]
    if through_origin:
        bars.append((ZERO, ZERO, ZERO))
    flattest, steepest = [], []
    for (x1, foot1, top1), (x2, foot2, top2) in combinations(sorted(bars), 2):
        if run := x2 - x1:
            flattest.append(((foot2 - top1) / run, x1, top1))
            steepest.append(((top2 - foot1) / run, x1, foot1))
    low, high = (Line(slope, y - slope * x) for slope, x, y in (max(flattest), min(steepest)))
    passes = all(foot <= line.at(x) <= top for line in (low, high) for x, foot, top in bars)
    return (low, high) if passes else None
