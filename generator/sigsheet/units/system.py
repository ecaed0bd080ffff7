"""The sizes of the units under one rule book, and so every conversion between them."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache

from sigsheet.numbers.rounding import square_root
from sigsheet.units.conversion import Conversion
from sigsheet.units.table import PI, PREFIXES, TURN, UNITS
from sigsheet.units.unit import Unit


@dataclass(frozen=True, eq=False)
class UnitSystem:
    """The sizes of the units under one rule book.

    Get one from `RuleBook.units`. Equal settings give the same object, and so share caches.
    """

    constants: dict[str, Fraction]  # what a word in the `factor` column of table.yml stands for

    def size(self, unit: Unit) -> Fraction:
        """Return the size of the unit in base units."""
        return _size(self, unit)

    def conversion(self, source: Unit, target: Unit, difference: bool) -> Conversion:
        """Return the way from one unit to another.

        A temperature `difference`, like an uncertainty, converts with no offset.
        """
        return _conversion(self, source, target, difference)


@cache
def unit_system(calorie: Decimal) -> UnitSystem:
    """Return the system in which a calorie is this many joules."""
    return UnitSystem({"pi": PI, "calorie": Fraction(calorie)})


@lru_cache(maxsize=4096)
def _size(system: UnitSystem, unit: Unit) -> Fraction:
    """Work out `UnitSystem.size`, for the cache to keep."""
    if unit.has_half_power:
        return square_root(_size(system, unit**2))
    size = Fraction(1)
    for prefix, symbol, power in unit.factors:
        symbol_size = Fraction(10) ** PREFIXES.get(prefix, 0)
        for word in UNITS[symbol].factor.split():
            symbol_size *= system.constants.get(word) or Fraction(word)
        size *= symbol_size**power.numerator
    return size


@lru_cache(maxsize=4096)
def _conversion(system: UnitSystem, source: Unit, target: Unit, difference: bool) -> Conversion:
    """Work out `UnitSystem.conversion`, for the cache to keep."""
    offset = Fraction(0)
    if not difference:
        offset = (source.offset - target.offset) / system.size(target)
    factor = system.size(source) / system.size(target)
    # A revolution is a count, but beside an angle it is 2π rad.
    turns = source.power_of(TURN) - target.power_of(TURN)
    if turns and "angle" in source.natures | target.natures:
        factor *= (2 * PI) ** int(turns)
    return Conversion.by(factor, offset)
