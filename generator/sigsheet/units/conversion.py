"""Exact conversion between two units of one quantity."""

from dataclasses import dataclass
from fractions import Fraction

from sigsheet.numbers.rounding import Exact, magnitude

# This is about √10, so that the magnitude of a factor times it is the nearest power of ten.
_TO_NEAREST_POWER = 3


@dataclass(frozen=True)
class Conversion:
    """The way from one unit to another: multiply by `factor`, and then add `offset`."""

    factor: Fraction
    offset: Fraction
    shift: int | None  # n, where the factor is 10ⁿ

    @classmethod
    def by(cls, factor: Fraction, offset: Fraction) -> "Conversion":
        """Return the conversion with this factor and offset, and work out its `shift`."""
        power = magnitude(factor)
        is_power_of_ten = factor == Fraction(10) ** power
        return cls(factor, offset, shift=power if is_power_of_ten else None)

    def of(self, value: Exact) -> Fraction:
        """Convert a value."""
        return Fraction(value) * self.factor + self.offset

    def of_difference(self, value: Exact) -> Fraction:
        """Convert a difference or an uncertainty, which takes no offset."""
        return Fraction(value) * self.factor

    @property
    def places_moved(self) -> int:
        """Return how far a last place moves. Between two scales, a step of 5/9 counts as 1."""
        if self.offset:
            return magnitude(self.factor * _TO_NEAREST_POWER)
        return magnitude(self.factor)

    @property
    def changes_nothing(self) -> bool:
        return self.shift == 0 and not self.offset
