"""A quantity that a formula is given."""

import re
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
_RELATIVE = re.compile(
    rf"([^±%(]*[0-9] ?[^\s0-9±%+(.,][^±%]*?) ?{PLUS_MINUS} ?([0-9.,]+) ?%"
)  # 200 Ω ± 5 %


@dataclass(frozen=True, slots=True)
class Given:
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
        place = written.place + written.zeros
        return cls(Fraction(written.value), place, unit, zeros=written.zeros)

    @property
    def digits(self) -> Decimal:
        assert self.place is not None
        return round_to_place(self.value, self.place)


def read_given(text: str, comma: Comma) -> Given:
    """A written quantity, or `exact(…)` around one."""
    exact = _EXACT.fullmatch(tidy(text))
    if relative := _RELATIVE.fullmatch(tidy(text)):
        given = read_given(relative[1], comma)
        size = abs(given.value) * Fraction(read_number(relative[2], comma).value) / 100
        place = None if given.place is None else given.place - given.zeros
        return replace(given, place=place, uncertainty=size, zeros=0)
    if mixed := read_mixed_quantity(exact[1] + exact[2] if exact else text, comma, _SIZES):
        return _added_up(mixed, is_exact=bool(exact))
    typed, unit = read_known_quantity(exact[1] + exact[2] if exact else text, comma)
    value, spread = typed.value, typed.uncertainty
    if exact and spread is None:
        return Given(Fraction(value.value), None, unit)
    if spread is None:
        return Given.of(value, unit)
    # The uncertainty shows the last significant place of 96500 ± 10.
    spread_place = max(spread.place, min(spread.place + spread.zeros, value.place + value.zeros))
    place = spread_place if value.may_end_at(spread_place) else value.place
    return Given(Fraction(value.value), place, unit, Fraction(spread.value), spread_place)


def _added_up(mixed: MixedQuantity, is_exact: bool) -> Given:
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
