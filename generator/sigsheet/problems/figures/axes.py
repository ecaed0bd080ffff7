"""Choose a sensible scale for an axis, and place values along it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import floor

from sigsheet.numbers.rounding import magnitude

_MOST_INTERVALS = 10  # with more, the numbers along an axis would run together
_ROUND_FACTORS = (1, 2, 5, 10, 20)  # of a power of ten: the steps that are easy to read between


@dataclass(frozen=True)
class Axis:
    """An axis that is numbered at each multiple of `step`, from the `first` to the `last`."""

    symbol: str
    unit: str
    step: Fraction  # 1, 2 or 5 times a power of ten
    first: int
    last: int

    @classmethod
    def from_zero(cls, values: Sequence[Fraction], symbol: str, unit: str) -> "Axis":
        """Return an axis from zero to the first round number past the values.

        It includes zero so that an intercept can be read.
        """
        axis = cls.around([*values, Fraction(0)], unit)
        last = axis.last if max(values) > 0 else 0
        return replace(axis, symbol=symbol, last=last)

    @classmethod
    def around(cls, values: Sequence[Fraction], unit: str) -> "Axis":
        """Return the axis with the finest round step that holds all the values."""
        low = min(values)
        high = max(values)
        span = high - low
        if not span:
            span = abs(high) or Fraction(1)
        power_of_ten = Fraction(10) ** magnitude(span / _MOST_INTERVALS)
        for factor in _ROUND_FACTORS:
            step = power_of_ten * factor
            first = floor(low / step)
            last = high // step + 1
            if last - first <= _MOST_INTERVALS:
                break
        return cls(symbol="", unit=unit, step=step, first=first, last=last)

    @cached_property
    def low(self) -> Fraction:
        return self.first * self.step

    @cached_property
    def high(self) -> Fraction:
        return self.last * self.step

    @property
    def numbers(self) -> list[Fraction]:
        """Return the values that are written along the axis."""
        return [index * self.step for index in range(self.first, self.last + 1)]

    def share(self, value: Fraction) -> float:
        """Return how far along the axis a value lies, from 0 at its start to 1 at its end."""
        return (float(value / self.step) - self.first) / (self.last - self.first)

    def grid_shares(self, squares: int = 1) -> list[float]:
        """Return the share at each line of a grid with so many squares to a numbered interval."""
        count = (self.last - self.first) * squares
        return [index / count for index in range(count + 1)]
