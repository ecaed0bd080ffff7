"""Settle what a formula means, and give each of its nodes a unit."""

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
from sigsheet.solving.formula.slips import slips_in
from sigsheet.solving.formula.temperatures import Temperatures, sort_temperatures
from sigsheet.solving.formula.tree import (
    Node,
    names_in,
    walk,
)
from sigsheet.solving.formula.turns import angle_or_cycles, as_count, sort_turns
from sigsheet.solving.formula.usual_units import in_a_usual_unit
from sigsheet.solving.formula.working_units import with_least_work
from sigsheet.units.system import UnitSystem
from sigsheet.units.unit import Unit


@dataclass(frozen=True)
class Plan:
    """A formula with its units and conversions, and what was assumed to find them."""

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
    """Return the formula with its units. With no `target`, the result keeps those of the givens.

    `difference` says whether the result is a difference of temperatures, if the author has said.

    Raise SigsheetError for an unknown name, or for units that do not fit together.
    """
    names = dict.fromkeys(names_in(tree))
    for name in names:
        if name not in givens:
            raise SigsheetError("formula.unknown-name", name=name, hint=nearest(name, givens))
    used_givens = {name: givens[name] for name in names}
    temperatures = sort_temperatures(tree, used_givens, target, system)
    if difference is not None:
        temperatures = temperatures._replace(
            result_is_difference=difference, is_result_assumed=False
        )
    units = tuple((name, given.unit) for name, given in used_givens.items())
    plan = _plan(tree, units, target, system, temperatures)
    slips = tuple(slips_in(tree, used_givens, target, temperatures))
    if not slips:
        return plan
    return replace(plan, assumptions=tuple(dict.fromkeys((*slips, *plan.assumptions))))


@lru_cache(maxsize=1024)
def _plan(
    tree: Node,
    names_and_units: tuple[tuple[str, Unit], ...],
    target: Unit | None,
    system: UnitSystem,
    temperatures: Temperatures,
) -> Plan:
    """Return the plan for these units and temperatures, without the slips that depend on values.

    It is cached, so that every draw of one exercise shares it.
    """
    units = dict(names_and_units)
    with_angles = with_degrees(tree, units, target)
    tree = with_hundreds(with_angles, units, target)
    has_hundreds = tree is not with_angles
    turns = sort_turns(tree, units, target)
    if turns.meaning == "count":
        units = {name: as_count(unit) for name, unit in units.items()}
    planner = Planner(
        given_units=units,
        working_units=units,
        target=target,
        system=system,
        temperatures=temperatures,
        turns_are_angles=turns.meaning == "angle",
    )
    planned = with_least_work(tree, planner, keeps_per_cent=has_hundreds)
    if target is None:
        planned = in_a_usual_unit(planned, units, system)
    possible_assumptions = (
        *(node.assumed for node in walk(tree)),
        *temperatures.assumptions,
        _assumption_about_result(temperatures, target),
        turns.assumed,
        conversion_by_hand(planned),
        factor_without_a_unit(planned) if target is None else None,
        angle_or_cycles(tree, units, target),
    )
    assumptions = [assumption for assumption in possible_assumptions if assumption]
    is_difference = temperatures.result_is_difference and is_temperature(planned.unit)
    return Plan(planned, is_difference, tuple(dict.fromkeys(assumptions)))


def _assumption_about_result(temperatures: Temperatures, target: Unit | None) -> Assumption | None:
    """Return the assumption that the result is a reading or a difference, if that matters.

    Only in °C or °F is a reading another number than a difference.
    """
    if not (temperatures.is_result_assumed and target and target.offset):
        return None
    kind = "difference" if temperatures.result_is_difference else "reading"
    return Assumption(f"result-{kind}", unit=target.printed)
