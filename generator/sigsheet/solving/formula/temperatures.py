"""Which temperatures in a formula are readings, and which are differences.

Only a reading converts with its scale's offset, and only a formula that depends on where zero lies
needs it.
"""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.functions import settled
from sigsheet.solving.formula.givens import Given, names_a_difference
from sigsheet.solving.formula.tree import Node, Sum
from sigsheet.units.reading import read_unit
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import BASE, UNITS
from sigsheet.units.unit import KELVIN, Unit

_KELVINS, _MOLES = BASE.index("K"), BASE.index("mol")


class Temperatures(NamedTuple):
    to_kelvin: frozenset[str] = frozenset()  # readings that need their offset first
    result_is_difference: bool = False
    scale: Unit = KELVIN  # on which a result that is a reading comes out


def is_temperature(unit: Unit) -> bool:
    return unit.dimension == KELVIN.dimension


def sort_temperatures(
    tree: Node, givens: Mapping[str, Given], target: Unit | None, system: UnitSystem
) -> Temperatures:
    """By what the formula does when every reading rises by one kelvin."""
    temperatures = {name: given for name, given in givens.items() if is_temperature(given.unit)}
    readings = [
        name
        for name, given in temperatures.items()
        if not (names_a_difference(name) if given.difference is None else given.difference)
    ]
    per_degree = any(is_per_degree(given.unit) for given in givens.values())
    if not readings:
        return Temperatures(result_is_difference=bool(temperatures) or per_degree)
    offset = [name for name in readings if givens[name].unit.offset]  # in °C or °F
    scale = givens[offset[0]].unit if offset else KELVIN
    response = _response(tree, givens, readings, system)
    if response in (0, 1):
        if all(givens[name].unit == scale for name in readings):
            return Temperatures(result_is_difference=response == 0, scale=scale)
        return Temperatures(frozenset(offset), result_is_difference=response == 0)
    is_stated = any(givens[name].difference is False for name in offset)
    if isinstance(tree, Sum) and response.denominator == 1 and not is_stated:
        return Temperatures(scale=scale)  # 20.0 °C + 5.0 K: one reading and a rise
    if (per_degree or _counts_degrees(target)) and not is_stated:
        return Temperatures(result_is_difference=True)  # m c t, where t can only be a rise
    return Temperatures(frozenset(offset))


def is_per_degree(unit: Unit) -> bool:
    """A specific heat or an expansion coefficient, but not the gas or Boltzmann constant."""
    is_constant = unit.dimension[_MOLES] or unit.dimension == read_unit("J/K").dimension
    has_degree = any(UNITS[factor.symbol].offset for factor in unit.factors)
    return unit.dimension[_KELVINS] == -1 and (has_degree or not is_constant)


def _counts_degrees(unit: Unit | None) -> bool:
    """Such as °C/min or J/°C."""
    factors = unit.factors if unit and not unit.offset else ()
    return any(UNITS[factor.symbol].offset for factor in factors)


def _response(
    tree: Node, givens: Mapping[str, Given], readings: list[str], system: UnitSystem
) -> Fraction:
    """How far the result moves when every reading rises by one kelvin."""
    values = {name: given.value * system.size(given.unit) for name, given in givens.items()}
    values |= {name: values[name] + givens[name].unit.offset for name in readings}
    raised = values | {name: values[name] + 1 for name in readings}
    return settled(evaluate(tree, raised)) - settled(evaluate(tree, values))
