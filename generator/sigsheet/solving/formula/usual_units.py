"""Name the unit of a result as a teacher would, where no unit is asked for."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from sigsheet.errors import SigsheetError
from sigsheet.solving.formula.powers import power_of_pi
from sigsheet.solving.formula.tree import Converted, Node
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import UNITS, Factor
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import NO_UNIT, RADIAN, Unit


def in_a_usual_unit(result: Node, units: Mapping[str, Unit], system: UnitSystem) -> Node:
    """Return the planned formula with its usual unit. `units` are those of the givens.

    Refuse a unit with a half power, such as √m, unless a given has one too.
    """
    if not result.operands:
        return result
    unit = result.unit
    given_units = units.values()
    if unit.has_half_power and not any(given.has_half_power for given in given_units):
        raise SigsheetError("formula.cannot-raise", unit=(unit**2).printed)
    if _cancels(unit, given_units):
        return _as_number_or_angle(result, system)
    if power_of_pi(result) * unit.power_of("rad") < 0:  # ω/(2π) is no longer in rad/s
        unit = unit.without("rad")
    elif power_of_pi(result) > 0 and unit == read_unit("Hz"):
        unit = read_unit("rad/s")
    if system.size(unit) == 1:
        unit = _by_its_name(unit)
    return replace(result, unit=_spelt_as_given(unit, given_units, system))


def _cancels(unit: Unit, given_units: Collection[Unit]) -> bool:
    """Return whether the unit cancels, as kBq·s and rad² do. A given's own mg/kg is kept."""
    if not unit or any(unit.dimension):
        return False
    if any(unit.has_symbols_of(given) for given in given_units):
        return False
    return len(unit.factors) > 1 or unit.factors[0].power != 1


def _as_number_or_angle(result: Node, system: UnitSystem) -> Node:
    """Convert a result whose unit cancels to a plain number, or to radians if it is an angle."""
    is_angle = result.unit.power_of("rad") == 1 and power_of_pi(result) >= 0
    unit = RADIAN if is_angle else NO_UNIT
    change = system.conversion(result.unit, unit, difference=True)
    if change.changes_nothing:
        return replace(result, unit=unit)
    return Converted(result, change, unit=unit)


def _by_its_name(unit: Unit) -> Unit:
    """Return J for kg·m²/s². A unit that has a named one in it, such as N·m, stays."""
    is_spelt_out = len(unit.factors) > 2 and unit.has_symbols_of(unit.in_base_units())
    if is_spelt_out:
        for symbol, row in UNITS.items():
            if row.defined and row.dimension == unit.dimension:
                return Unit((Factor("", symbol),))
    return unit


def _spelt_as_given(unit: Unit, given_units: Collection[Unit], system: UnitSystem) -> Unit:
    """Return the same unit in the author's own spelling, if a given has it."""
    for given in given_units:
        has_same_symbols = bool(given.spelling) and given.has_symbols_of(unit)
        if has_same_symbols and system.size(given) == system.size(unit):
            return given
    return unit
