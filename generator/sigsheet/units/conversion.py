"""Exact conversion between two units of one quantity."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from sigsheet.numbers.rounding import Exact, magnitude
from sigsheet.units.unit import Unit


@dataclass(frozen=True)
class Conversion:
    factor: Fraction
    offset: Fraction
    shift: int | None  # n, where the factor is 10ⁿ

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


@lru_cache(maxsize=4096)
def conversion(source: Unit, target: Unit, calorie: Decimal, difference: bool) -> Conversion:
    """A temperature `difference`, like an uncertainty, converts with no offset."""
    factor = source.size(calorie) / target.size(calorie)
    offset = Fraction(0) if difference else (source.offset - target.offset) / target.size(calorie)
    power = magnitude(factor)
    return Conversion(factor, offset, power if factor == Fraction(10) ** power else None)
