"""Settle what a formula means, and choose the units in which it is worked."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from sigsheet.errors import SigsheetError, nearest
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.hand_conversions import conversion_by_hand, factor_without_a_unit
from sigsheet.solving.formula.implied_units import with_degrees, with_hundreds
from sigsheet.solving.formula.planner import Planner
from sigsheet.solving.formula.powers import power_of_pi
from sigsheet.solving.formula.slips import slips_in
from sigsheet.solving.formula.temperatures import Temperatures, sort_temperatures
from sigsheet.solving.formula.tree import (
    Converted,
    Name,
    Node,
    names_in,
    walk,
)
from sigsheet.solving.formula.turns import angle_or_cycles, as_count, in_radians, sort_turns
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import UNITS, Factor
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import NO_UNIT, PER_CENT, RADIAN, Unit, coherent, product


@dataclass(frozen=True)
class Plan:
    tree: Node
    is_difference: bool  # the result is a difference of temperatures
    assumptions: tuple[Assumption, ...] = ()


def plan_units(
    tree: Node,
    givens: Mapping[str, Given],
    target: Unit | None,
    system: UnitSystem,
    difference: bool | None = None,
) -> Plan:
    """Return the formula with its units. With no `target`, the result keeps those of the givens."""
    names = dict.fromkeys(names_in(tree))
    for name in names:
        if name not in givens:
            raise SigsheetError("formula.unknown-name", name=name, hint=nearest(name, givens))
    used = {name: givens[name] for name in names}
    temperatures = sort_temperatures(tree, used, target, system)
    if difference is not None:
        temperatures = temperatures._replace(
            result_is_difference=difference, is_result_assumed=False
        )
    units = tuple((name, given.unit) for name, given in used.items())
    plan = _plan(tree, units, target, system, temperatures)
    slips = tuple(slips_in(tree, used, target, temperatures))
    if not slips:
        return plan
    return replace(plan, assumptions=tuple(dict.fromkeys((*slips, *plan.assumptions))))


@lru_cache(maxsize=1024)
def _plan(
    tree: Node,
    units: tuple[tuple[str, Unit], ...],
    target: Unit | None,
    system: UnitSystem,
    temperatures: Temperatures,
) -> Plan:
    """Plan all that does not depend on the numbers, and so serves every draw."""
    given = dict(units)
    with_angles = with_degrees(tree, given, target)
    tree = with_hundreds(with_angles, given, target)
    turns = sort_turns(tree, given, target)
    if turns.meaning == "count":
        given = {name: as_count(unit) for name, unit in given.items()}
    planner = Planner(given, given, target, system, temperatures, turns.meaning == "angle")
    planned = _with_least_work(tree, planner, keeps_per_cent=tree is not with_angles)
    if target is None:
        planned = _in_a_usual_unit(planned, given, system)
    assumptions = (
        *(node.assumed for node in walk(tree)),
        *temperatures.assumptions,
        _about_the_result(temperatures, target),
        turns.assumed,
        conversion_by_hand(planned),
        factor_without_a_unit(planned) if target is None else None,
        angle_or_cycles(tree, given, target),
    )
    is_difference = temperatures.result_is_difference and is_temperature(planned.unit)
    return Plan(planned, is_difference, tuple(dict.fromkeys(filter(None, assumptions))))


def _with_least_work(tree: Node, planner: Planner, keeps_per_cent: bool) -> Node:
    """Of three ways to prepare the givens, take the one whose conversions are the least work."""
    own = planner.given
    if planner.turns_are_angles:
        own = {name: in_radians(unit) for name, unit in own.items()}
    matched = _matched(own, planner.target, keeps_per_cent)
    if planner.target is None:
        return replace(planner, working=matched).whole(tree)
    in_si = {name: coherent(unit) for name, unit in own.items()}
    trees = []
    errors = []
    for working in (own, matched, in_si):
        try:
            trees.append(replace(planner, working=working).whole(tree))
        except SigsheetError as error:  # a per cent left in the unit may fit no target
            errors.append(error)
    if not trees:
        raise errors[0]
    return min(trees, key=_effort)


def _in_a_usual_unit(result: Node, given: Mapping[str, Unit], system: UnitSystem) -> Node:
    """Where no unit is asked for, name the result's as a teacher would."""
    if not result.operands:
        return result
    unit = result.unit
    if unit.has_half_power and not any(each.has_half_power for each in given.values()):
        raise SigsheetError("formula.cannot-raise", unit=(unit**2).printed)
    if _is_a_number_in_disguise(unit, given):
        plain = RADIAN if unit.power_of("rad") == 1 and power_of_pi(result) >= 0 else NO_UNIT
        change = system.conversion(unit, plain, True)
        if change.changes_nothing:
            return replace(result, unit=plain)
        return Converted(result, change, unit=plain)
    if power_of_pi(result) * unit.power_of("rad") < 0:  # ω/(2π) is no longer in rad/s
        unit = unit.without("rad")
    elif power_of_pi(result) > 0 and unit == read_unit("Hz"):
        unit = read_unit("rad/s")
    if system.size(unit) == 1:
        unit = _by_its_name(unit)
    spelled = (each for each in given.values() if each.spelling and each.has_symbols_of(unit))
    same_size = (each for each in spelled if system.size(each) == system.size(unit))
    return replace(result, unit=next(same_size, unit))


def _is_a_number_in_disguise(unit: Unit, given: Mapping[str, Unit]) -> bool:
    """Return whether the unit cancels, as kBq·s and rad² do. A given's own mg/kg is kept."""
    if not unit or any(unit.dimension) or any(unit.has_symbols_of(own) for own in given.values()):
        return False
    return len(unit.factors) > 1 or unit.factors[0].power != 1


def _about_the_result(temperatures: Temperatures, target: Unit | None) -> Assumption | None:
    """Only in °C or °F is a temperature another number than a difference."""
    if not (temperatures.is_result_assumed and target and target.offset):
        return None
    kind = "difference" if temperatures.result_is_difference else "reading"
    return Assumption(f"result-{kind}", unit=target.printed)


def _by_its_name(unit: Unit) -> Unit:
    """J for kg·m²/s². A unit that has a named one in it, such as N·m, stays."""
    named = (
        symbol for symbol, row in UNITS.items() if row.defined and row.dimension == unit.dimension
    )
    is_spelt_out = len(unit.factors) > 2 and unit.has_symbols_of(unit.in_base_units())
    symbol = next(named, "") if is_spelt_out else ""
    return Unit((Factor("", symbol),)) if symbol else unit


def _effort(tree: Node) -> int:
    """A student would rather convert a given than a result, and a simple unit than a compound."""
    return sum(
        (2 if isinstance(node.argument, Name) else 3)
        * (3 if len(node.argument.unit.factors) > 1 else 1)
        for node in walk(tree)
        if isinstance(node, Converted) and node.change.shift != 0
    )


def _matched(
    given: Mapping[str, Unit], target: Unit | None, keeps_per_cent: bool
) -> dict[str, Unit]:
    """Each given in the target's symbols, or else in those of an earlier given."""
    has_others = any(unit != PER_CENT for unit in given.values())
    if has_others and target != PER_CENT and not keeps_per_cent:
        given = {name: NO_UNIT if unit == PER_CENT else unit for name, unit in given.items()}
    first: dict[object, Factor] = {}
    for unit in (target or NO_UNIT, *given.values()):
        for factor in unit.factors:
            first.setdefault(_kind(factor), factor)
    return {
        name: product(tuple(first[_kind(f)]._replace(power=f.power) for f in unit.factors))
        for name, unit in given.items()
    }


def _kind(factor: Factor) -> object:
    return UNITS[factor.symbol].dimension, UNITS[factor.symbol].nature
