"""Bare numbers that stand for a quantity.

The 100 in `100 * (a - b) / b` or `m * p / 100` is 100 %. A per cent is a unit here, so taken as a
bare number it would convert a second time. For the same reason the 180 in `a * pi / 180` is 180°,
and the 90 in `90 - a` is 90°.
"""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import TypeGuard

from sigsheet.numbers.rounding import to_decimal
from sigsheet.numbers.typed_numbers import Written
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.powers import power_of_pi, power_of_symbol
from sigsheet.solving.formula.tree import (
    INVERSE_TRIGONOMETRIC,
    TRIGONOMETRIC,
    Call,
    Chain,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    is_call,
    names_in,
    signed_items,
)
from sigsheet.units.table import PI, UNITS, Factor
from sigsheet.units.unit import DEGREE, NO_UNIT, RADIAN, Unit

# Each unit of a ratio, and how many of it make a whole: 100 %, 10⁶ ppm.
_WHOLES = {
    symbol: 1 / Fraction(entry.factor) for symbol, entry in UNITS.items() if entry.nature == "ratio"
}
_ANGLE_SYMBOLS = [symbol for symbol, entry in UNITS.items() if entry.nature == "angle"]
_RIGHT_ANGLES = (90, 180, 270, 360)  # beside an angle, these can only be degrees
_HALF_TURN = 180
_FULL_TURN = 360


def with_hundreds(tree: Node, units: Mapping[str, Unit], target: Unit | None) -> Node:
    """Return the tree with % on each bare 100 that converts a per cent, and likewise for ppm.

    If there is none, it is the very same tree.
    """
    target = target or NO_UNIT
    in_use = {factor.symbol for unit in (*units.values(), target) for factor in unit.factors}
    for symbol in sorted(in_use & _WHOLES.keys()):
        is_target = Factor("", symbol) in target.factors
        tree = _with_wholes(tree, symbol, units, is_target)
    return tree


def _with_wholes(node: Node, symbol: str, units: Mapping[str, Unit], is_target: bool) -> Node:
    """Return the tree with this symbol on each 100 that converts to or from it."""
    operands = [_with_wholes(operand, symbol, units, is_target) for operand in node.operands]
    if isinstance(node, Chain):
        powers = [power_of_symbol(symbol, operand, units) for operand in operands]
        for index, operand in enumerate(operands):
            if _is_a_whole(operand, symbol) and _converts(node, index, powers, is_target):
                whole = Number(Written.of(to_decimal(_WHOLES[symbol])), is_exact=True)
                operands[index] = _in_unit(whole, Unit((Factor("", symbol),)))
                break
    return _with_operands(node, operands)


def _is_a_whole(node: Node, symbol: str) -> bool:
    """Return whether the node is a bare 100 for per cent, a bare 10^6 for ppm, or the like."""
    is_number = isinstance(node, Number | Power) and not names_in(node) and not node.unit
    return is_number and evaluate(node, {}) == _WHOLES[symbol]


def _converts(node: Chain, index: int, powers: list[Fraction], is_target: bool) -> bool:
    """Return whether a 100 at this place turns a per cent into a fraction, or the reverse."""
    if isinstance(node, Sum):
        return 1 in powers  # 100 - p
    net_power = sum(sign * power for sign, power in zip(node.signs, powers, strict=True))
    if node.signs[index] < 0:
        return net_power > 0
    return net_power < 0 or (net_power == 0 and is_target)


def with_degrees(node: Node, units: Mapping[str, Unit], target: Unit | None) -> Node:
    """Return the tree with a unit on each bare number that stands for an angle."""
    is_passed_on = isinstance(node, Sum) or is_call(node, "-", "abs")
    inner_target = target if is_passed_on else None
    if is_call(node, *TRIGONOMETRIC):
        inner_target = DEGREE  # so that sin(360 * t / T) is in degrees
    operands = [with_degrees(operand, units, inner_target) for operand in node.operands]
    node = _with_operands(node, operands)
    if isinstance(node, Sum):
        return _with_added_angles(node, units)
    if isinstance(node, Product):
        return _with_converting_degrees(node, units, target)
    return node


def _with_added_angles(node: Sum, units: Mapping[str, Unit]) -> Node:
    """Give a unit to the bare numbers in a sum of angles, such as `90 - a`."""
    if not any(map(_is_bare_number, node.items)):
        return node
    if not any(_is_angle(term, units) for term in node.items):
        return node
    usual_unit = _angle_unit_of_sum(node, units)
    terms: list[Node] = []
    for term in node.items:
        if _is_bare_number(term):
            unit = DEGREE if term.written.value in _RIGHT_ANGLES else usual_unit
            terms.append(_in_unit(term, unit))
        else:
            terms.append(term)
    return _with_operands(node, terms)


def _angle_unit_of_sum(node: Sum, units: Mapping[str, Unit]) -> Unit:
    """Return the unit of the first given angle in the sum, or else the one its numbers suggest."""
    for name in names_in(node):
        if units[name].is_angle:
            return units[name]
    # Beside an arcsine, a number past a full turn in radians can only be in degrees.
    largest = max(abs(term.written.value) for term in node.items if isinstance(term, Number))
    return DEGREE if largest > 2 * PI else RADIAN


def _is_angle(node: Node, units: Mapping[str, Unit]) -> bool:
    """Return whether the node comes out in a unit of angle, as `a / 2` and `arcsin(x)` do."""
    if isinstance(node, Product) and power_of_pi(node) > 0:
        return False
    if _has_arc_factor(node):
        return True
    return any(power_of_symbol(symbol, node, units) == 1 for symbol in _ANGLE_SYMBOLS)


def _has_arc_factor(node: Node) -> bool:
    """Return whether the node is an inverse sine, cosine or tangent, or a multiple of one."""
    if isinstance(node, Product):
        return any(sign > 0 and _has_arc_factor(item) for item, sign in signed_items(node))
    return is_call(node, *INVERSE_TRIGONOMETRIC)


def _with_converting_degrees(node: Product, units: Mapping[str, Unit], target: Unit | None) -> Node:
    """Give their units to the numbers of a conversion by hand, such as `* 180 / pi` or `/ 360`."""
    index = _index_of_turn(node, target)
    if index is None:
        return node
    items = list(node.items)
    number = items[index]
    assert isinstance(number, Number)
    degree_power = power_of_symbol("°", node, units)
    has_radians = _has_arc_factor(node) or power_of_symbol("rad", node, units) == 1
    if node.signs[index] < 0:
        converts = degree_power > 0
    elif degree_power == 0:
        makes_degrees = target == DEGREE and power_of_pi(node) <= 0
        converts = has_radians or makes_degrees
    else:
        converts = degree_power < 0
    if not converts:
        return node
    items[index] = _in_unit(number, DEGREE)
    if has_radians and node.signs[index] > 0:
        items = [replace(item, unit=RADIAN) if isinstance(item, Pi) else item for item in items]
    return _with_operands(node, items)


def _index_of_turn(node: Product, target: Unit | None) -> int | None:
    """Return the index of the first bare number that may stand for degrees, or None.

    That is a 360, a 180 across the fraction's line from π, or 90, 180 or 270 in a product that has
    no π and is wanted in degrees.
    """
    for index, (item, sign) in enumerate(signed_items(node)):
        if not _is_bare_number(item):
            continue
        faces_pi = power_of_pi(node) * sign < 0
        if item.written.value == _FULL_TURN or (item.written.value == _HALF_TURN and faces_pi):
            return index
        if item.written.value in _RIGHT_ANGLES and target == DEGREE and not power_of_pi(node):
            return index
    return None


def _is_bare_number(node: Node) -> TypeGuard[Number]:
    return isinstance(node, Number) and not node.unit


def _in_unit(number: Number, unit: Unit) -> Number:
    """Return the number with this unit, and with the assumption that says so."""
    assumed = Assumption("implied-unit", number=number.written.value, unit=unit.printed)
    return replace(number, unit=unit, assumed=assumed)


def _with_operands(node: Node, operands: list[Node]) -> Node:
    """Return the node with these operands. It is the very same node if none is new."""
    if all(new is old for new, old in zip(operands, node.operands, strict=True)):
        return node
    if isinstance(node, Chain):
        return replace(node, items=tuple(operands))
    if isinstance(node, Power):
        return replace(node, base=operands[0], exponent=operands[1])
    assert isinstance(node, Call)
    return replace(node, argument=operands[0])
