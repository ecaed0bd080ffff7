"""A quantity written in several units at once, such as 30°15′, 5 ft 9 in or 1 h 30 min."""

import re
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from sigsheet.numbers.rounding import round_to_place
from sigsheet.numbers.typed_numbers import Comma, Written, read_number, tidy
from sigsheet.numbers.writing import SPACE
from sigsheet.units.quantities import sure_unit
from sigsheet.units.system import UnitSystem
from sigsheet.units.typed_units import LETTER
from sigsheet.units.unit import UNSPACED, Unit

_SHORT_NUMBER = "[0-9]{1,9}(?:[.,][0-9]{1,9})?"
_PIECE = re.compile(rf"({_SHORT_NUMBER}) ?({LETTER}+) ?")  # 30 min
_SEVERAL_PIECES = re.compile(rf"(?P<sign>-?)(?P<pieces>(?:{_PIECE.pattern}){{2,3}})")  # -1 h 30 min
# 5'9"
_FEET_AND_INCHES = re.compile(r"""(?P<feet>[0-9]+) ?['′’] ?(?P<inches>[0-9.,]+) ?(?:["″”]|'')""")


class Piece(NamedTuple):
    """One number with its unit, such as the 30 min of 1 h 30 min."""

    number: Written
    unit: Unit


class MixedQuantity(NamedTuple):
    """A quantity as the sum of its pieces, with one sign for them all."""

    pieces: tuple[Piece, ...]  # the largest unit first
    is_negative: bool

    def value_in(self, unit: Unit, system: UnitSystem) -> Fraction:
        """Return the sum of the pieces in this unit."""
        total = Fraction(0)
        for piece in self.pieces:
            total += system.conversion(piece.unit, unit, difference=True).of(piece.number.value)
        return -total if self.is_negative else total

    def in_smallest_unit(self, system: UnitSystem) -> Decimal:
        """Return the sum, which ends at the same place as the last piece."""
        number, unit = self.pieces[-1]
        return round_to_place(self.value_in(unit, system), number.place)

    @property
    def printed(self) -> str:
        """Return it in proper symbols, with a point as the decimal mark."""
        gap = "" if self.pieces[0].unit.printed in UNSPACED else SPACE
        text = gap.join(f"{number.value:f}{gap}{unit}" for number, unit in self.pieces)
        return f"−{text}" if self.is_negative else text


def read_mixed_quantity(text: str, comma: Comma, system: UnitSystem) -> MixedQuantity | None:
    """Read one quantity in two or three units. Return None for any other text."""
    text = tidy(text)
    if feet_and_inches := _FEET_AND_INCHES.fullmatch(text):
        text = f"{feet_and_inches['feet']} ft {feet_and_inches['inches']} in"
    match = _SEVERAL_PIECES.fullmatch(text)
    if not match:
        return None
    pieces = []
    for number, symbol in _PIECE.findall(match["pieces"]):
        unit = sure_unit(symbol)
        if unit is None:
            return None
        pieces.append(Piece(read_number(number, comma), unit))
    is_negative = bool(match["sign"])
    return mixed_quantity(tuple(pieces), is_negative, system)


def mixed_quantity(
    pieces: tuple[Piece, ...], is_negative: bool, system: UnitSystem
) -> MixedQuantity | None:
    """Join the pieces. Return None unless each is less than one of the unit before it."""
    if not all(_may_follow(larger, smaller, system) for larger, smaller in pairwise(pieces)):
        return None
    return MixedQuantity(pieces, is_negative)


def _may_follow(larger: Piece, smaller: Piece, system: UnitSystem) -> bool:
    """Return whether the smaller piece can be what is left after a whole number of the larger."""
    if larger.number.place < 0 or not larger.unit.measures_like(smaller.unit):
        return False
    ratio = system.conversion(larger.unit, smaller.unit, difference=True).factor
    return ratio.denominator == 1 and ratio > 1 and ratio > smaller.number.value
