"""A conversion as a chain of equalities, each of which cancels one unit: ft → in → cm."""

from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from sigsheet.units.system import UnitSystem
from sigsheet.units.table import TURN, UNITS, Factor, UnitPower
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import Unit, coherent


class Link(NamedTuple):
    """Multiplying by (so many `new`)/(so many `old`), to the `power`, turns one into the other."""

    old: Unit
    new: Unit
    power: UnitPower = 1


def links(source: Unit, target: Unit) -> list[Link]:
    """Symbol by symbol where the two units pair up, and otherwise in one step."""
    going = [factor for factor in source.factors if factor not in target.factors]
    coming = [factor for factor in target.factors if factor not in source.factors]
    found: list[Link] = []
    for old in going:
        twins = [new for new in coming if Unit((new,)).dimension == Unit((old,)).dimension]
        if not twins:
            break
        coming.remove(twins[0])
        found += _links_between(old, twins[0])
    else:
        if found and not coming and not (source.spelling or target.spelling):
            return found
    return [Link(source, target)]


def _links_between(old: Factor, new: Factor) -> list[Link]:
    sign = 1 if old.power > 0 else -1
    if old.power != new.power:  # L and m³
        return [Link(Unit((old,)) ** sign, Unit((new,)) ** sign, sign)]
    up, down = _ancestors(old._replace(power=1)), _ancestors(new._replace(power=1))
    common = next((unit for unit in up if unit in down), None)
    is_direct = all(UNITS[f.symbol].group == "accepted" and not f.prefix for f in (old, new))
    is_direct = is_direct or TURN in (old.symbol, new.symbol)
    if common is None:
        chain = [*up, *down[::-1]]
    else:
        chain = [*up[: up.index(common)], *down[down.index(common) :: -1]]
    if is_direct:  # h and min
        chain = [up[0], down[0]]
    return [Link(one, other, old.power) for one, other in pairwise(chain)]


def _ancestors(factor: Factor) -> list[Unit]:
    """The unit, the one that it is defined by, and so on down to one with no prefix."""
    unit, equals = Unit((factor,)), UNITS[factor.symbol].equals
    if factor.prefix:
        parent = Unit((factor._replace(prefix=""),))
    elif UNITS[factor.symbol].group == "base":
        return [unit]
    else:
        parent = read_unit(equals.partition(" ")[2]) if equals else coherent(unit)
    is_next = len(parent.factors) == 1 and parent.factors[0].power == 1 and parent != unit
    return [unit, *_ancestors(parent.factors[0])] if is_next else [unit]


def amounts(link: Link, system: UnitSystem) -> tuple[Fraction, Fraction]:
    """So many of the old unit equal so many of the new. The larger is 1, if the other ends."""
    factor = system.conversion(link.old, link.new, True).factor
    ends, inverse_ends = (10**40 % each.denominator == 0 for each in (factor, 1 / factor))
    if inverse_ends and (factor < 1 or not ends):
        return 1 / factor, Fraction(1)
    return Fraction(1), factor
