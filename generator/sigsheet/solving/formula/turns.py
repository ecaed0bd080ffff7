"""Whether a revolution in a formula is a count of one or an angle of 2π.

In `2 * pi * r * n` and `n * t` the revolutions of n are counted. In `w * r` they are an angle.
"""

import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.powers import power_of_pi, power_of_symbol
from sigsheet.solving.formula.tree import (
    INVERSE_TRIGONOMETRIC,
    TRIGONOMETRIC,
    Node,
    has_call,
    is_call,
    walk,
)
from sigsheet.units.table import BASE, TURN
from sigsheet.units.unit import NO_UNIT, RADIAN, Unit, product

_NAMES_A_COUNT = re.compile(r"[nNf](?![a-z])|freq|rev")
_NAMES_AN_ANGLE = re.compile(r"[wωθφα](?![a-z])|omega|theta|phi|alpha")
_TIME = BASE.index("s")


class Turns(NamedTuple):
    """What a formula's revolutions are taken as, and the assumption that says so."""

    meaning: Literal["as-written", "count", "angle"] = "as-written"
    assumed: Assumption | None = None


def sort_turns(tree: Node, units: Mapping[str, Unit], target: Unit | None) -> Turns:
    """Return whether the formula's revolutions are a count, an angle, or left as written.

    It decides by the formula's own π, then by any angle beside it, and last by the names.
    """
    target = target or NO_UNIT
    turning = [name for name, unit in units.items() if unit.power_of(TURN)]
    if not turning and not target.power_of(TURN):
        return Turns()
    subject, wanted = _where_turns_end(tree, units, target)
    spare_turns = power_of_symbol(TURN, subject, units) - wanted.power_of(TURN)
    pi_power = power_of_pi(subject)
    has_pi_for_each_turn = pi_power * spare_turns > 0 and abs(pi_power) >= abs(spare_turns)
    if has_pi_for_each_turn:
        return Turns("count", Assumption("turns-by-pi"))
    if any("angle" in unit.natures for unit in (*units.values(), wanted)):
        return Turns("angle")
    if not spare_turns or (not pi_power and all(map(_is_only_of_time, units.values()))):
        return Turns()
    if any(_NAMES_A_COUNT.match(name) for name in turning):
        return Turns("count", Assumption("turns-counted", "doubt"))
    has_angle_name = any(_NAMES_AN_ANGLE.match(name) for name in turning)
    return Turns("angle", Assumption("turns-as-angle", "note" if has_angle_name else "doubt"))


def angle_or_cycles(
    tree: Node, units: Mapping[str, Unit], target: Unit | None
) -> Assumption | None:
    """Return what is assumed where a plain result is asked for as an angle, in rad/s or in Hz."""
    if not target or not target.natures or has_call(tree, *INVERSE_TRIGONOMETRIC):
        return None
    units_in_formula = [*units.values(), *(node.unit for node in walk(tree))]
    if any(unit.natures or unit.power_of(TURN) for unit in units_in_formula):
        return None
    pi_power = power_of_pi(tree)
    if target.is_angle and target != RADIAN and not pi_power:
        return Assumption("ratio-in-radians", unit=target.printed)
    is_of_times = bool(tree.operands) and all(map(_is_only_of_time, units.values()))
    asks_angular_rate = "angle" in target.natures and any(target.dimension)
    lacks_pi = asks_angular_rate and is_of_times and not pi_power
    has_extra_pi = "frequency" in target.natures and pi_power > 0
    if has_extra_pi or lacks_pi:
        return Assumption("no-two-pi", "doubt", unit=target.printed)
    return None


def in_radians(unit: Unit) -> Unit:
    """Return the unit with a radian in place of each revolution: rad/min for rpm."""
    if not unit.power_of(TURN):
        return unit
    factors = [
        factor._replace(symbol="rad") if factor.symbol == TURN else factor
        for factor in unit.factors
    ]
    return product(tuple(factors))


def as_count(unit: Unit) -> Unit:
    """Return the unit with its revolutions and radians taken as plain numbers."""
    plain = unit.without(TURN, "rad")
    return unit if plain.factors == unit.factors else plain


def _where_turns_end(tree: Node, units: Mapping[str, Unit], target: Unit) -> tuple[Node, Unit]:
    """Return the angle of a sine that holds revolutions, or else the result, with its unit."""
    for node in walk(tree):
        if is_call(node, *TRIGONOMETRIC) and power_of_symbol(TURN, node.argument, units):
            return node.argument, RADIAN
    return tree, target


def _is_only_of_time(unit: Unit) -> bool:
    """Return whether the unit has no dimension but time, as s, Hz and plain numbers do."""
    return not any(power for index, power in enumerate(unit.dimension) if index != _TIME)
