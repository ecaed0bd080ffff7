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

_PIECE = re.compile(rf"([0-9]{{1,9}}(?:[.,][0-9]{{1,9}})?) ?({LETTER}+) ?")
_SEVERAL_PIECES = re.compile(rf"(-?)((?:{_PIECE.pattern}){{2,3}})")
_FEET_AND_INCHES = re.compile(r"""([0-9]+) ?['′’] ?([0-9.,]+) ?(?:["″”]|'')""")


class Piece(NamedTuple):
    number: Written
    unit: Unit


class MixedQuantity(NamedTuple):
    pieces: tuple[Piece, ...]  # the largest unit first
    is_negative: bool

    def value_in(self, unit: Unit, system: UnitSystem) -> Fraction:
        values = (
            system.conversion(own, unit, True).of(number.value) for number, own in self.pieces
        )
        total = sum(values, Fraction(0))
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
    """Return None for a text that is not one quantity in two or three units."""
    text = tidy(text)
    if feet := _FEET_AND_INCHES.fullmatch(text):
        text = f"{feet[1]} ft {feet[2]} in"
    found = _SEVERAL_PIECES.fullmatch(text)
    if not found:
        return None
    pieces = []
    for number, symbol in _PIECE.findall(found[2]):
        unit = sure_unit(symbol)
        if unit is None:
            return None
        pieces.append(Piece(read_number(number, comma), unit))
    return mixed_quantity(tuple(pieces), bool(found[1]), system)


def mixed_quantity(
    pieces: tuple[Piece, ...], is_negative: bool, system: UnitSystem
) -> MixedQuantity | None:
    """Return None unless each piece is less than one of the unit before it."""
    if not all(_follows(larger, smaller, system) for larger, smaller in pairwise(pieces)):
        return None
    return MixedQuantity(pieces, is_negative)


def _follows(larger: Piece, smaller: Piece, system: UnitSystem) -> bool:
    if larger.number.place < 0 or not larger.unit.measures_like(smaller.unit):
        return False
    ratio = system.conversion(larger.unit, smaller.unit, True).factor
    return ratio.denominator == 1 and ratio > 1 and ratio > smaller.number.value
