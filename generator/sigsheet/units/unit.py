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
_SPELLED_POWER = re.compile(r"\^\(?(-?[0-9]+(?:\.5|/2)?)\)?")
# Symbols that schools take for one unit. A torr and 1 mmHg differ by 3 parts in a million.
_ALIKE = {"l": "L", "Torr": "mmHg"}


@dataclass(frozen=True)
class Unit:
    factors: tuple[Factor, ...] = ()
    spelling: str = ""  # the author's, such as `M` or `m s^-1`. Any calculation drops it.

    def __bool__(self) -> bool:
        return bool(self.factors)

    def __mul__(self, other: "Unit") -> "Unit":
        return product((*self.factors, *other.factors))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def __pow__(self, power: UnitPower) -> "Unit":
        return product(tuple(Factor(pre, symbol, own * power) for pre, symbol, own in self.factors))

    def __str__(self) -> str:
        return self.printed

    @cached_property
    def dimension(self) -> tuple[UnitPower, ...]:
        columns = [[each * f.power for each in UNITS[f.symbol].dimension] for f in self.factors]
        return tuple(map(sum, zip([0] * len(BASE), *columns, strict=True)))

    @cached_property
    def natures(self) -> frozenset[str]:
        return frozenset(UNITS[factor.symbol].nature for factor in self.factors) - {""}

    @cached_property
    def offset(self) -> Fraction:
        """Where this unit's zero lies, in kelvins. Inside a compound, °C is only a step."""
        lone = len(self.factors) == 1 and self.factors[0].power == 1
        return UNITS[self.factors[0].symbol].offset if lone else Fraction(0)

    @cached_property
    def printed(self) -> str:
        if self.spelling:
            raised = _SPELLED_POWER.sub(
                lambda found: _printed_power(Fraction(found[1])), self.spelling
            )
            return raised.replace(" ", SPACE)
        return self._written("·", typed=False)

    @cached_property
    def typed(self) -> str:
        return self.spelling or self._written(" ", typed=True)

    def measures_like(self, other: "Unit") -> bool:
        clash = self.natures and other.natures and self.natures != other.natures
        return self.dimension == other.dimension and not clash

    def has_symbols_of(self, other: "Unit") -> bool:
        """Return whether the two have the same symbols in any order, taking l for L."""
        mine, theirs = (
            {(prefix, _ALIKE.get(symbol, symbol), power) for prefix, symbol, power in factors}
            for factors in (self.factors, other.factors)
        )
        return mine == theirs

    def power_of(self, symbol: str) -> UnitPower:
        return sum(factor.power for factor in self.factors if factor.symbol == symbol)

    def without(self, *symbols: str) -> "Unit":
        """Return the unit with these symbols left out, unless they carry a prefix."""
        kept = (each for each in self.factors if each.prefix or each.symbol not in symbols)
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

    def _written(self, dot: str, typed: bool) -> str:
        def joined(factors: Iterable[Factor], sign: int) -> str:
            words = []
            for prefix, symbol, power in factors:
                raised = _typed_power(power * sign) if typed else _printed_power(power * sign)
                words.append(prefix + symbol + (raised if power * sign != 1 else ""))
            return dot.join(words)

        above = [factor for factor in self.factors if factor.power > 0]
        below = [factor for factor in self.factors if factor.power < 0]
        if not above or not below:
            return joined(self.factors, 1)
        bottom = joined(below, -1)
        return f"{joined(above, 1)}/{f'({bottom})' if len(below) > 1 else bottom}"


def _typed_power(power: UnitPower) -> str:
    return f"^{power}" if power.denominator == 1 else f"^({power})"


def _printed_power(power: UnitPower) -> str:
    if power.denominator == 1:
        return superscript(power.numerator)
    return superscript(power.numerator) + RAISED_SLASH + superscript(power.denominator)


NO_UNIT = Unit()
KELVIN = Unit((Factor("", "K"),))
# The scale from which a problem defines any other, such as °F.
USUAL_SCALE = next(Unit((Factor("", s),)) for s, entry in UNITS.items() if entry.steps_like_kelvin)
RADIAN = Unit((Factor("", "rad"),))
DEGREE = Unit((Factor("", "°"),))
PER_CENT = Unit((Factor("", "%"),))


@lru_cache(maxsize=4096)
def product(factors: tuple[Factor, ...]) -> Unit:
    """Like symbols merge, and those that cancel go."""
    powers: dict[tuple[str, str], UnitPower] = {}
    has_kelvin = any(factor.symbol == "K" for factor in factors)
    for prefix, symbol, power in factors:
        word = (prefix, "K" if has_kelvin and UNITS[symbol].steps_like_kelvin else symbol)
        powers[word] = powers.get(word, 0) + power
    kept = (Factor(*word, _whole_if_possible(power)) for word, power in powers.items() if power)
    return Unit(tuple(kept))


def _whole_if_possible(power: UnitPower) -> UnitPower:
    return power.numerator if power.denominator == 1 else power


def coherent(unit: Unit) -> Unit:
    """The same quantity's SI unit with no prefix, keeping named units such as J and Pa."""
    return product(tuple(each for factor in unit.factors for each in _coherent(factor).factors))


def _coherent(factor: Factor) -> Unit:
    bare, entry = Unit((factor._replace(prefix=""),)), UNITS[factor.symbol]
    is_si = entry.factor == "1" and entry.group != "customary"
    if is_si or entry.nature == "angle" or factor.symbol == TURN:
        return bare
    for symbol, other in UNITS.items():
        if other.group == "derived" and not other.nature and other.dimension == entry.dimension:
            return Unit((Factor("", symbol, factor.power),))
    return bare.in_base_units()
