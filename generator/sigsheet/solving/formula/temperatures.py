"""Which temperatures in a formula are readings, and which are differences.

A *reading* is what a thermometer shows: 20 °C is 293.15 K. A *difference* is a rise or a fall: 20
°C is 20 K. *Off kelvin* means in °C or °F. A temperature is *left open* if its author has not said
which of the two it is.

Only a reading converts with its scale's offset, and only a formula that depends on where zero lies
needs it. What the author states comes first, then a name such as dT, then the formula's shape.
`_sort` is the rule for the shape. It asks its questions of `temperature_formula` and `rises`.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from sigsheet.solving.formula import rises
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.ice_point import converted_by_hand
from sigsheet.solving.formula.relative_temperatures import reference_of_relative_error
from sigsheet.solving.formula.temperature_formula import TemperatureFormula
from sigsheet.solving.formula.temperature_names import (
    names_a_difference,
    names_a_state,
    names_a_temperature,
)
from sigsheet.solving.formula.tree import Node, Number, names_in, walk
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import BASE, UNITS, Factor
from sigsheet.units.unit import KELVIN, Unit

_CODES_WITH_A_PLURAL = ("reading", "difference")  # in assumptions.yml


class Temperatures(NamedTuple):
    """How a formula's temperatures are to be worked, and what was assumed to decide it."""

    converted: frozenset[str] = frozenset()  # readings that go onto `scale` before anything else
    scale: Unit = KELVIN  # on which the formula is worked, and a reading comes out
    result_is_difference: bool = False
    is_result_assumed: bool = False  # nothing but the formula's units tells which the result is
    assumptions: tuple[Assumption, ...] = ()
    needs_kelvins: bool = False  # the formula measures from absolute zero


def sort_temperatures(
    tree: Node, givens: Mapping[str, Given], target: Unit | None, system: UnitSystem
) -> Temperatures:
    """Decide what each temperature is. A reading below absolute zero raises SigsheetError."""
    if not any(given.unit.dimension[BASE.index("K")] for given in givens.values()):
        return Temperatures(scale=_scale_in_use(tree, givens))
    readings = tuple(name for name, given in givens.items() if _may_be_a_reading(name, given))
    return _sort(TemperatureFormula(tree, givens, target, system, readings))


def _may_be_a_reading(name: str, given: Given) -> bool:
    """Return whether it is a temperature that neither its author nor its name makes a change."""
    if not is_temperature(given.unit):
        return False
    if given.difference is None:
        return not names_a_difference(name)
    return not given.difference


def _sort(formula: TemperatureFormula) -> Temperatures:
    """Decide by the formula's shape. The first case that fits wins."""
    if not formula.readings:
        return _in_kelvins(formula)

    # A temperature with a name such as u is an uncertainty.
    if uncertainties := rises.named_as_uncertainties(formula):
        return _sort_again(formula, differences=uncertainties)

    # (a − b)/b is a per cent error, unless its names make it the efficiency of an engine.
    reference = reference_of_relative_error(
        formula.tree, formula.readings, formula.differences, formula.target
    )
    if reference:
        if len(formula.readings) > 1 and all(map(names_a_state, formula.readings)):
            assumptions = _assume(formula, "two-states", formula.readings_off_kelvin)
            return _in_kelvins(formula)._replace(assumptions=assumptions)
        return _on_scale_of(formula, reference)

    # In t + 273 K the author moves the zero, so it must not be moved a second time.
    beside_ice_point = converted_by_hand(formula.tree, formula.givens, formula.readings)
    if by_hand := formula.left_open(beside_ice_point):
        return _sort_again(formula, differences=by_hand, code="offset-by-hand")

    # A difference or a mean of readings needs no kelvins.
    if formula.is_same_on_any_scale():
        return _on_any_scale(formula)

    # The t of m * c * t is a rise, and so is the second term of 20 °C + 5 K.
    if beside_counters := rises.beside_degree_counters(formula):
        return _sort_again(formula, differences=beside_counters)
    if added := rises.added_to_a_reading(formula):
        return _sort_again(formula, differences=added)

    return _in_kelvins(formula)


def _sort_again(
    formula: TemperatureFormula, differences: list[str], code: str = "difference"
) -> Temperatures:
    """Take these temperatures as differences, and decide about the rest."""
    rest = tuple(name for name in formula.readings if name not in differences)
    temperatures = _sort(replace(formula, readings=rest))
    is_asked_off_kelvin = formula.target is not None and bool(formula.target.offset)
    if not formula.readings_off_kelvin and not is_asked_off_kelvin:
        return temperatures  # in kelvins the choice changes no number, so it is not shown
    assumptions = _assume(formula, code, differences) + temperatures.assumptions
    return temperatures._replace(assumptions=assumptions)


def _in_kelvins(formula: TemperatureFormula) -> Temperatures:
    """Return the decision to convert every reading to kelvins, as a gas law needs.

    Refuse a reading below absolute zero. With no readings and no constant such as the gas constant,
    the formula stays on the scale that its units use.
    """
    formula.refuse_impossible_readings()
    assumptions = _assume(formula, "reading", formula.readings_off_kelvin)
    if formula.power_of_kelvin(formula.tree) == -1 and not formula.absolute_constants:
        # Heat over a temperature is an entropy, and over a rise it is a heat capacity.
        assumptions = tuple(replace(assumption, concern="doubt") for assumption in assumptions)
    needs_kelvins = bool(formula.readings or formula.absolute_constants)
    return Temperatures(
        converted=frozenset(formula.readings_off_kelvin),
        scale=KELVIN if needs_kelvins else _scale_in_use(formula.tree, formula.givens),
        needs_kelvins=needs_kelvins,
        result_is_difference=formula.net_readings(formula.tree) == 0,
        is_result_assumed=needs_kelvins or bool(formula.degree_counters),
        assumptions=assumptions,
    )


def _on_scale_of(formula: TemperatureFormula, reference: str) -> Temperatures:
    """Return the decision to work a per cent error on the scale of its accepted value.

    `reference` names that value. Refuse a reading below absolute zero.
    """
    formula.refuse_impossible_readings()
    scale = formula.units[reference]
    compared = {name for node in formula.sums for name in names_in(node)}
    on_other_scales = frozenset(name for name in compared if formula.units[name] != scale)
    if not formula.readings_off_kelvin:
        return Temperatures(on_other_scales, scale)
    assumption = Assumption("scale-as-written", unit=scale.printed)
    return Temperatures(on_other_scales, scale, assumptions=(assumption,))


def _on_any_scale(formula: TemperatureFormula) -> Temperatures:
    """Return the decision to work on the readings' own scale, or in kelvins if they differ."""
    is_difference = formula.response_to_one_kelvin == 0
    scales = {formula.units[name] for name in formula.readings}
    assumptions: tuple[Assumption, ...] = ()
    if len(scales) > 1:
        if formula.readings_off_kelvin:
            assumptions = _assume(formula, "reading", formula.readings)
        return Temperatures(
            converted=frozenset(formula.readings_off_kelvin),
            result_is_difference=is_difference,
            assumptions=assumptions,
        )
    scale = scales.pop()
    if is_difference:
        assumptions = _assume(formula, "reading", _possible_falls(formula))
    elif formula.target and formula.target.offset != scale.offset:
        assumptions = _assume(formula, "reading", formula.readings)
    return Temperatures(
        scale=scale if scale.offset else KELVIN,
        result_is_difference=is_difference,
        assumptions=assumptions,
    )


def _possible_falls(formula: TemperatureFormula) -> list[str]:
    """Return the x of `T - x`, which may be a fall as well as a second reading."""
    gives_a_temperature = formula.power_of_kelvin(formula.tree) == 1
    if not gives_a_temperature or not any(map(names_a_temperature, formula.readings)):
        return []
    return [name for name in formula.readings if not names_a_temperature(name)]


def _assume(formula: TemperatureFormula, code: str, names: Iterable[str]) -> tuple[Assumption, ...]:
    """Return one assumption about all of these names that were left open, or none if none was."""
    open_names = formula.left_open(names)
    if not open_names:
        return ()
    if len(open_names) > 1 and code in _CODES_WITH_A_PLURAL:
        code += "s"
    return (Assumption(code, name=", ".join(open_names)),)


def _scale_in_use(tree: Node, givens: Mapping[str, Given]) -> Unit:
    """Return the scale of a temperature written in the formula, or else any °C or °F of a given.

    A given's may be part of its unit, as in °C/min. With neither, return the kelvin.
    """
    for node in walk(tree):
        if isinstance(node, Number) and is_temperature(node.unit):
            return node.unit if node.unit.offset else KELVIN
    for given in givens.values():
        for factor in given.unit.factors:
            if UNITS[factor.symbol].offset:
                return Unit((Factor("", factor.symbol),))
    return KELVIN
