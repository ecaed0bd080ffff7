"""A quantity that a formula is given."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from sigsheet.numbers.rounding import magnitude, round_to_place
from sigsheet.numbers.typed_numbers import PLUS_MINUS, Comma, Written, read_number, tidy
from sigsheet.numbers.writing import Notation
from sigsheet.units.mixed import MixedQuantity, read_mixed_quantity
from sigsheet.units.quantities import read_known_quantity
from sigsheet.units.system import unit_system
from sigsheet.units.unit import NO_UNIT, Unit

_SIZES = unit_system(Decimal("4.184"))  # the ratio of two units of one kind needs no rule book
_EXACT = re.compile(r"exact ?\((.*)\)(.*)")
# A quantity with a unit and a relative uncertainty, such as 200 Ω ± 5 %.
_RELATIVE = re.compile(rf"([^±%(]*[0-9] ?[^\s0-9±%+(.,][^±%]*?) ?{PLUS_MINUS} ?([0-9.,]+) ?%")


@dataclass(frozen=True, slots=True)
class Given:
    """A quantity with its value, its precision and the way in which it is printed."""

    value: Fraction
    place: int | None  # of the last significant digit; None if it is exact
    unit: Unit = NO_UNIT
    uncertainty: Fraction | None = None
    uncertainty_place: int | None = None  # where it was written down, not worked out
    is_limit: bool = False  # a limiting uncertainty, which a standard result divides by √3
    difference: bool | None = None  # of temperatures; None leaves it to the formula
    symbol: str = ""  # maths, where the name does not serve
    notation: Notation = "auto"
    zeros: int = 0  # trailing zeros that were written but do not count
    leeway: Fraction = Fraction(0)  # by which a fair estimate between two marks may differ
    is_rough: bool = False  # read from a graph, which does not say how many figures it has
    spelling: str = ""  # where it was written in several units, as 30°15′ is

    @classmethod
    def of(cls, written: Written, unit: Unit = NO_UNIT) -> "Given":
        """Return a written number as a measured one. Final zeros, as in 1200, do not count."""
        place = written.place + written.zeros
        return cls(Fraction(written.value), place, unit, zeros=written.zeros)

    @property
    def digits(self) -> Decimal:
        """Return the value rounded to its last significant place. It must not be exact."""
        assert self.place is not None
        return round_to_place(self.value, self.place)


def values_of(givens: Mapping[str, Given]) -> dict[str, Fraction]:
    """Return each given's value by its name, as `evaluate` takes them."""
    return {name: given.value for name, given in givens.items()}


def read_given(text: str, comma: Comma) -> Given:
    """Read a written quantity, which may have an uncertainty or stand inside `exact(…)`."""
    tidied = tidy(text)
    if relative := _RELATIVE.fullmatch(tidied):
        given = read_given(relative[1], comma)
        per_cent = Fraction(read_number(relative[2], comma).value)
        return _with_relative_uncertainty(given, per_cent)
    exact = _EXACT.fullmatch(tidied)
    quantity_text = exact[1] + exact[2] if exact else text
    if mixed := read_mixed_quantity(quantity_text, comma, _SIZES):
        return _in_one_unit(mixed, is_exact=bool(exact))
    typed, unit = read_known_quantity(quantity_text, comma)
    if typed.uncertainty is not None:
        return _with_written_uncertainty(typed.value, typed.uncertainty, unit)
    if exact:
        return Given(Fraction(typed.value.value), place=None, unit=unit)
    return Given.of(typed.value, unit)


def _with_relative_uncertainty(given: Given, per_cent: Fraction) -> Given:
    """Return the given with this share of it as its uncertainty. Its final zeros then count."""
    uncertainty = abs(given.value) * per_cent / 100
    place = None if given.place is None else given.place - given.zeros
    return replace(given, place=place, uncertainty=uncertainty, zeros=0)


def _with_written_uncertainty(number: Written, uncertainty: Written, unit: Unit) -> Given:
    """Return a given whose uncertainty shows its last significant place, as in 96500 ± 10."""
    coarsest_shared_place = min(uncertainty.place + uncertainty.zeros, number.place + number.zeros)
    uncertainty_place = max(uncertainty.place, coarsest_shared_place)
    place = uncertainty_place if number.may_end_at(uncertainty_place) else number.place
    return Given(
        Fraction(number.value),
        place,
        unit,
        uncertainty=Fraction(uncertainty.value),
        uncertainty_place=uncertainty_place,
    )


def _in_one_unit(mixed: MixedQuantity, is_exact: bool) -> Given:
    """Return 1 h 30 min as 90 min, and 30°15′ as 30.25° with the four figures of 1815′."""
    last = mixed.pieces[-1]
    value = mixed.value_in(last.unit, _SIZES)
    place = last.number.place
    unit = last.unit
    if unit.is_angle and value:
        figures = magnitude(value) - place + 1
        unit = mixed.pieces[0].unit
        value = mixed.value_in(unit, _SIZES)
        place = magnitude(value) - figures + 1
    return Given(value, None if is_exact else place, unit, spelling=mixed.printed)
