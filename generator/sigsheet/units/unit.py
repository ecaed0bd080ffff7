"""A unit as a product of symbols: its size, its dimension, and how it is written."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

from sigsheet.numbers.writing import SPACE, superscript
from sigsheet.units.table import BASE, TURN, UNITS, Factor, UnitPower

UNSPACED = frozenset("°′″")
RAISED_SLASH = "ᐟ"  # in a power such as ½; a page or a PDF sets it as a slash
_SPELLED_POWER = re.compile(r"\^\(?(-?[0-9]+(?:\.5|/2)?)\)?")  # ^-1 or ^0.5 or ^(1/2)
# Symbols that schools take for one unit. A torr and 1 mmHg differ by 3 parts in a million.
_ALIKE = {"l": "L", "Torr": "mmHg"}


@dataclass(frozen=True)
class Unit:
    """A product of factors. It is false where it has none, as for a bare number."""

    factors: tuple[Factor, ...] = ()
    spelling: str = ""  # the author's, such as `M` or `m s^-1`. Any calculation drops it.

    def __bool__(self) -> bool:
        return bool(self.factors)

    def __mul__(self, other: "Unit") -> "Unit":
        return product((*self.factors, *other.factors))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def __pow__(self, power: UnitPower) -> "Unit":
        raised = (
            Factor(factor.prefix, factor.symbol, factor.power * power) for factor in self.factors
        )
        return product(tuple(raised))

    def __str__(self) -> str:
        return self.printed

    @cached_property
    def dimension(self) -> tuple[UnitPower, ...]:
        """Return the power of each base unit, in the order of `BASE`."""
        powers: list[UnitPower] = [0] * len(BASE)
        for factor in self.factors:
            for index, base_power in enumerate(UNITS[factor.symbol].dimension):
                powers[index] += base_power * factor.power
        return tuple(powers)

    @cached_property
    def natures(self) -> frozenset[str]:
        """Return what tells it from other units of its dimension, such as `angle` or `ratio`."""
        return frozenset(UNITS[factor.symbol].nature for factor in self.factors) - {""}

    @cached_property
    def offset(self) -> Fraction:
        """Return where this unit's zero lies, in kelvins. Inside a compound, °C is only a step."""
        is_one_symbol = len(self.factors) == 1 and self.factors[0].power == 1
        return UNITS[self.factors[0].symbol].offset if is_one_symbol else Fraction(0)

    @cached_property
    def printed(self) -> str:
        """Return the unit as a book prints it: `kg·m/s²`."""
        if not self.spelling:
            return self._as_text(typed=False)
        raised = _SPELLED_POWER.sub(lambda power: _printed_power(Fraction(power[1])), self.spelling)
        return raised.replace(" ", SPACE)

    @cached_property
    def typed(self) -> str:
        """Return the unit as a student types it: `kg m/s^2`."""
        return self.spelling or self._as_text(typed=True)

    def measures_like(self, other: "Unit") -> bool:
        """Return whether the two units measure one kind of quantity, and so can be converted."""
        if self.natures and other.natures and self.natures != other.natures:
            return False
        return self.dimension == other.dimension

    def has_symbols_of(self, other: "Unit") -> bool:
        """Return whether the two have the same symbols in any order, taking l for L."""
        return _comparable_factors(self) == _comparable_factors(other)

    def power_of(self, symbol: str) -> UnitPower:
        """Return the power that this symbol has in the unit, with any prefix, or 0."""
        return sum(factor.power for factor in self.factors if factor.symbol == symbol)

    def without(self, *symbols: str) -> "Unit":
        """Return the unit with these symbols left out, unless they carry a prefix."""
        kept = (factor for factor in self.factors if factor.prefix or factor.symbol not in symbols)
        return Unit(tuple(kept))

    @property
    def is_angle(self) -> bool:
        return self.natures == {"angle"} and not any(self.dimension)

    @property
    def has_half_power(self) -> bool:
        return any(factor.power.denominator != 1 for factor in self.factors)

    def in_base_units(self) -> "Unit":
        return Unit.of_dimension(self.dimension)

    @staticmethod
    def of_dimension(dimension: Sequence[UnitPower]) -> "Unit":
        """Return the product of the base units to these powers."""
        bases = (Factor("k", "g") if symbol == "kg" else Factor("", symbol) for symbol in BASE)
        powers = zip(bases, dimension, strict=True)
        return product(tuple(base._replace(power=power) for base, power in powers))

    def _as_text(self, *, typed: bool) -> str:
        """Write the factors with one slash at most, and brackets if several stand below it."""
        above = [factor for factor in self.factors if factor.power > 0]
        below = [
            Factor(prefix, symbol, -power) for prefix, symbol, power in self.factors if power < 0
        ]
        if not above or not below:
            return _product_as_text(self.factors, typed=typed)
        top = _product_as_text(above, typed=typed)
        bottom = _product_as_text(below, typed=typed)
        return f"{top}/({bottom})" if len(below) > 1 else f"{top}/{bottom}"


def _comparable_factors(unit: Unit) -> set[Factor]:
    """Return the factors, with one spelling for the symbols that schools take for one unit."""
    return {
        Factor(prefix, _ALIKE.get(symbol, symbol), power) for prefix, symbol, power in unit.factors
    }


def _product_as_text(factors: Iterable[Factor], *, typed: bool) -> str:
    """Write factors side by side, each with its power unless that is 1."""
    words = []
    for prefix, symbol, power in factors:
        word = prefix + symbol
        if power != 1:
            word += _typed_power(power) if typed else _printed_power(power)
        words.append(word)
    times = " " if typed else "·"
    return times.join(words)


def _typed_power(power: UnitPower) -> str:
    return f"^{power}" if power.denominator == 1 else f"^({power})"


def _printed_power(power: UnitPower) -> str:
    if power.denominator == 1:
        return superscript(power.numerator)
    return superscript(power.numerator) + RAISED_SLASH + superscript(power.denominator)


NO_UNIT = Unit()
KELVIN = Unit((Factor("", "K"),))
# The scale from which a problem defines any other, such as °F.
USUAL_SCALE = next(
    Unit((Factor("", symbol),)) for symbol, entry in UNITS.items() if entry.steps_like_kelvin
)
RADIAN = Unit((Factor("", "rad"),))
DEGREE = Unit((Factor("", "°"),))
PER_CENT = Unit((Factor("", "%"),))


@lru_cache(maxsize=4096)
def product(factors: tuple[Factor, ...]) -> Unit:
    """Multiply the factors into a unit. Like symbols merge, and those that cancel go."""
    powers: dict[tuple[str, str], UnitPower] = {}
    has_kelvin = any(factor.symbol == "K" for factor in factors)
    for prefix, symbol, power in factors:
        if has_kelvin and UNITS[symbol].steps_like_kelvin:  # so that °C cancels K
            symbol = "K"
        powers[prefix, symbol] = powers.get((prefix, symbol), 0) + power
    kept = []
    for (prefix, symbol), power in powers.items():
        if power:
            kept.append(Factor(prefix, symbol, _whole_if_possible(power)))
    return Unit(tuple(kept))


def _whole_if_possible(power: UnitPower) -> UnitPower:
    return power.numerator if power.denominator == 1 else power


def coherent(unit: Unit) -> Unit:
    """Return the same quantity's SI unit with no prefix, keeping named units such as J and Pa."""
    factors: list[Factor] = []
    for factor in unit.factors:
        factors += _coherent_for_factor(factor).factors
    return product(tuple(factors))


def _coherent_for_factor(factor: Factor) -> Unit:
    """Return the SI unit that takes the place of one factor. An angle or a turn stays."""
    bare = Unit((factor._replace(prefix=""),))
    entry = UNITS[factor.symbol]
    is_si = entry.factor == "1" and entry.group != "customary"
    if is_si or entry.nature == "angle" or factor.symbol == TURN:
        return bare
    for symbol, other in UNITS.items():
        if other.group == "derived" and not other.nature and other.dimension == entry.dimension:
            return Unit((Factor("", symbol, factor.power),))
    return bare.in_base_units()
