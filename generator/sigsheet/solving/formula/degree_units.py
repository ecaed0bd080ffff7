"""What a unit with a degree in it says about temperatures.

A quantity *counts degrees* if the degree in its unit is a change of temperature, as in a specific
heat or the °C kg/mol of a freezing-point constant. The gas constant and its like do not: they
measure from absolute zero.
"""

import re
from fractions import Fraction

from sigsheet.solving.formula.givens import Given
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import BASE, UNITS
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import KELVIN, Unit

_KELVIN_INDEX = BASE.index("K")
_PER_MOLE_AND_KELVIN = read_unit("J/(mol K)").dimension
_PER_MASS_AND_KELVIN = read_unit("J/(kg K)").dimension
# A heat capacity shares its units with the gas constant, Boltzmann's constant and an entropy.
_ENTROPY_OR_CAPACITY = [read_unit("J/K").dimension, _PER_MOLE_AND_KELVIN]
# The constants of Charles's, Gay-Lussac's and Wien's laws.
_FROM_ABSOLUTE_ZERO = [read_unit(text).dimension for text in ("m^3/K", "Pa/K", "m K")]
_NAMES_A_HEAT_CAPACITY = re.compile(r"[cC]|heat")
_NAMES_A_GAS_CONSTANT = re.compile(r"R(?:_?(?:s|air|gas|spec\w*))?")
_GAS_CONSTANT = Fraction("8.314")  # in J/(mol K)
_ROUNDED_CONSTANT = Fraction(1, 100)  # schools write 8.3 and 0.082


def is_temperature(unit: Unit) -> bool:
    return unit.dimension == KELVIN.dimension


def has_degree_in_compound(unit: Unit) -> bool:
    """Return whether the unit has a kelvin or a degree among others, as J/K and °C/min do."""
    return bool(unit.dimension[_KELVIN_INDEX]) and not is_temperature(unit)


def unit_counts_degrees(unit: Unit) -> bool:
    """Return whether the unit alone shows that its degrees are a change of temperature."""
    if not has_degree_in_compound(unit):
        return False
    if any(UNITS[factor.symbol].offset for factor in unit.factors):
        return True
    if unit.dimension in _ENTROPY_OR_CAPACITY or unit.dimension in _FROM_ABSOLUTE_ZERO:
        return False
    return unit.dimension[_KELVIN_INDEX] in (1, -1)


def counts_degrees(name: str, given: Given, system: UnitSystem) -> bool:
    """Return whether this quantity goes with a change of temperature, as a specific heat does."""
    if given.unit.dimension == _PER_MOLE_AND_KELVIN:
        size = given.value * system.size(given.unit)
        if abs(size / _GAS_CONSTANT - 1) < _ROUNDED_CONSTANT:
            return False
    if given.unit.dimension in _ENTROPY_OR_CAPACITY and _NAMES_A_HEAT_CAPACITY.match(name):
        return True
    is_per_mass = given.unit.dimension == _PER_MASS_AND_KELVIN
    if is_per_mass and _NAMES_A_GAS_CONSTANT.fullmatch(name):
        return False
    return unit_counts_degrees(given.unit)
