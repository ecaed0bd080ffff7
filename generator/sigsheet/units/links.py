"""A conversion as a chain of equalities, each of which cancels one unit: ft → in → cm.

One such equality, as 1 ft = 12 in, is a *link* of the chain.
"""

from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from sigsheet.units.system import UnitSystem
from sigsheet.units.table import TURN, UNITS, Factor, UnitPower
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import Unit, coherent

# A fraction counts as a decimal that ends if its denominator divides this.
_LARGEST_DECIMAL_DENOMINATOR = 10**40


class Link(NamedTuple):
    """Multiplying by (so many `new`)/(so many `old`), to the `power`, turns one into the other."""

    old: Unit
    new: Unit
    power: UnitPower = 1


def links(source: Unit, target: Unit) -> list[Link]:
    """Return the links of a conversion: symbol by symbol where the units pair up, or else one."""
    in_one_step = [Link(source, target)]
    going = [factor for factor in source.factors if factor not in target.factors]
    coming = [factor for factor in target.factors if factor not in source.factors]
    chain: list[Link] = []
    for old in going:
        partners = [new for new in coming if Unit((new,)).dimension == Unit((old,)).dimension]
        if not partners:
            return in_one_step
        coming.remove(partners[0])
        chain += _links_between(old, partners[0])
    if not chain or coming or source.spelling or target.spelling:
        return in_one_step
    return chain


def _links_between(old: Factor, new: Factor) -> list[Link]:
    """Return the links from one symbol to another, by way of the units that define them."""
    if old.power != new.power:  # L and m³
        sign = 1 if old.power > 0 else -1
        return [Link(Unit((old,)) ** sign, Unit((new,)) ** sign, sign)]
    from_old = _ancestors(old._replace(power=1))
    from_new = _ancestors(new._replace(power=1))
    shared = [unit for unit in from_old if unit in from_new]
    if _converts_directly(old, new):
        chain = [from_old[0], from_new[0]]
    elif shared:
        way_up = from_old[: from_old.index(shared[0])]
        way_down = reversed(from_new[: from_new.index(shared[0])])
        chain = [*way_up, shared[0], *way_down]
    else:
        chain = [*from_old, *reversed(from_new)]
    return [Link(one, other, old.power) for one, other in pairwise(chain)]


def _converts_directly(old: Factor, new: Factor) -> bool:
    """Return whether people go from one to the other in a single step, as from h to min."""
    if TURN in (old.symbol, new.symbol):
        return True
    if old.prefix or new.prefix:
        return False
    return UNITS[old.symbol].group == UNITS[new.symbol].group == "accepted"


def defining_unit(symbol: str) -> Unit:
    """Return the unit in which the table defines a customary one: `in` for `ft`."""
    _amount, _, unit_text = UNITS[symbol].equals.partition(" ")
    return read_unit(unit_text)


def _ancestors(factor: Factor) -> list[Unit]:
    """Return the unit, the one that it is defined by, and so on down to one with no prefix."""
    unit = Unit((factor,))
    entry = UNITS[factor.symbol]
    if factor.prefix:
        parent = Unit((factor._replace(prefix=""),))
    elif entry.group == "base":
        return [unit]
    elif entry.equals:
        parent = defining_unit(factor.symbol)
    else:
        parent = coherent(unit)
    is_one_symbol = len(parent.factors) == 1 and parent.factors[0].power == 1
    if parent == unit or not is_one_symbol:
        return [unit]
    return [unit, *_ancestors(parent.factors[0])]


def amounts(link: Link, system: UnitSystem) -> tuple[Fraction, Fraction]:
    """Return how many of the old unit equal how many of the new.

    The larger unit gets the 1, unless only the other way round gives a decimal that ends. If
    neither way does, the old unit gets it.
    """
    factor = system.conversion(link.old, link.new, difference=True).factor
    inverse = 1 / factor
    if _decimal_ends(inverse) and (factor < 1 or not _decimal_ends(factor)):
        return inverse, Fraction(1)
    return Fraction(1), factor


def _decimal_ends(number: Fraction) -> bool:
    return _LARGEST_DECIMAL_DENOMINATOR % number.denominator == 0
