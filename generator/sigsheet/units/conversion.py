"""Exact conversion between two units of one quantity."""

from dataclasses import dataclass
from fractions import Fraction

from sigsheet.numbers.rounding import Exact, magnitude


@dataclass(frozen=True)
class Conversion:
    factor: Fraction
    offset: Fraction
    shift: int | None  # n, where the factor is 10ⁿ

    @classmethod
    def by(cls, factor: Fraction, offset: Fraction) -> "Conversion":
        power = magnitude(factor)
        return cls(factor, offset, power if factor == Fraction(10) ** power else None)

    def of(self, value: Exact) -> Fraction:
        return Fraction(value) * self.factor + self.offset

    def of_difference(self, value: Exact) -> Fraction:
        return Fraction(value) * self.factor

    @property
    def places_moved(self) -> int:
        """How far a last place moves. Between two scales, a step of 5/9 counts as a step of 1."""
        return magnitude(self.factor * 3 if self.offset else self.factor)

    @property
    def changes_nothing(self) -> bool:
        return self.shift == 0 and not self.offset
