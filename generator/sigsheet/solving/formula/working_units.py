"""Choose the units into which the givens are converted before the formula is worked."""

from collections.abc import Hashable, Mapping
from dataclasses import replace

from sigsheet.errors import SigsheetError
from sigsheet.solving.formula.planner import Planner
from sigsheet.solving.formula.tree import Converted, Name, Node, walk
from sigsheet.solving.formula.turns import in_radians
from sigsheet.units.table import UNITS, Factor
from sigsheet.units.unit import NO_UNIT, PER_CENT, Unit, coherent, product

# A student would rather convert a given than a result, and a simple unit than a compound.
_EFFORT_FOR_A_GIVEN = 2
_EFFORT_FOR_A_RESULT = 3
_TIMES_HARDER_IF_COMPOUND = 3


def with_least_work(tree: Node, planner: Planner, keeps_per_cent: bool) -> Node:
    """Plan the formula in the working units whose conversions are the least work.

    The givens may stay as written, be matched to the target and each other, or go into SI units.
    """
    as_written = planner.given_units
    if planner.turns_are_angles:
        as_written = {name: in_radians(unit) for name, unit in as_written.items()}
    matched = _matched_units(as_written, planner.target, keeps_per_cent)
    if planner.target is None:
        return replace(planner, working_units=matched).plan_formula(tree)
    in_si = {name: coherent(unit) for name, unit in as_written.items()}
    trees = []
    errors = []
    for working_units in (as_written, matched, in_si):
        try:
            trees.append(replace(planner, working_units=working_units).plan_formula(tree))
        except SigsheetError as error:  # a per cent left in the unit may fit no target
            errors.append(error)
    if not trees:
        raise errors[0]
    return min(trees, key=_effort)


def _effort(tree: Node) -> int:
    """Return a score for how much work the conversions in a planned formula are."""
    total = 0
    for node in walk(tree):
        if not isinstance(node, Converted) or node.change.shift == 0:
            continue
        effort = _EFFORT_FOR_A_GIVEN if isinstance(node.argument, Name) else _EFFORT_FOR_A_RESULT
        if len(node.argument.unit.factors) > 1:
            effort *= _TIMES_HARDER_IF_COMPOUND
        total += effort
    return total


def _matched_units(
    units: Mapping[str, Unit], target: Unit | None, keeps_per_cent: bool
) -> dict[str, Unit]:
    """Return each given's unit in the target's symbols, or else in those of an earlier given.

    A per cent among other units becomes a plain number, unless the target is a per cent or
    `keeps_per_cent` is set.
    """
    has_other_than_per_cent = any(unit != PER_CENT for unit in units.values())
    if has_other_than_per_cent and target != PER_CENT and not keeps_per_cent:
        units = {name: NO_UNIT if unit == PER_CENT else unit for name, unit in units.items()}
    first_of_kind: dict[Hashable, Factor] = {}
    for unit in (target or NO_UNIT, *units.values()):
        for factor in unit.factors:
            first_of_kind.setdefault(_kind(factor), factor)

    def matching(factor: Factor) -> Factor:
        return first_of_kind[_kind(factor)]._replace(power=factor.power)

    return {name: product(tuple(map(matching, unit.factors))) for name, unit in units.items()}


def _kind(factor: Factor) -> Hashable:
    """Return a key that is equal for units that measure the same thing, such as cm and ft."""
    row = UNITS[factor.symbol]
    return row.dimension, row.nature
