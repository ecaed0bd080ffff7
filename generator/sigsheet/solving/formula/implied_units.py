"""Bare numbers that stand for a quantity.

The 100 in `100 * (a - b) / b` or `m * p / 100` is 100 %. A per cent is a unit here, so taken as a
bare number it would convert a second time. The 90 in `90 - a` is in the unit of the angle a.
"""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from sigsheet.numbers.reading import Written
from sigsheet.numbers.rounding import to_decimal
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.tree import (
    Call,
    Chain,
    Name,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    names_in,
    walk,
)
from sigsheet.units.table import UNITS, Factor
from sigsheet.units.unit import RADIAN, Unit

# Each unit of a ratio, and how many of it make a whole: 100 %, 10⁶ ppm.
_WHOLES = {
    symbol: 1 / Fraction(entry.factor) for symbol, entry in UNITS.items() if entry.nature == "ratio"
}


def with_hundreds(tree: Node, units: Mapping[str, Unit], target: Unit | None) -> Node:
    """The tree with a unit on each such number. It is the very same tree if there is none."""
    in_use = {
        factor.symbol for unit in (*units.values(), target or Unit()) for factor in unit.factors
    }
    for symbol in sorted(in_use & _WHOLES.keys()):
        is_target = bool(target) and Factor("", symbol) in (target or Unit()).factors
        tree = _marked(tree, symbol, units, is_target)
    return tree


def _marked(node: Node, symbol: str, units: Mapping[str, Unit], is_target: bool) -> Node:
    """The tree with this symbol on each 100 that converts to or from it."""
    operands = [_marked(operand, symbol, units, is_target) for operand in node.operands]
    if isinstance(node, Chain):
        powers = [_power_of(symbol, operand, units) for operand in operands]
        for index, operand in enumerate(operands):
            if _is_a_whole(operand, symbol) and _converts(node, index, powers, is_target):
                whole = Written.of(to_decimal(_WHOLES[symbol]))
                operands[index] = Number(whole, True, unit=Unit((Factor("", symbol),)))
                break
    return _with_operands(node, operands)


def with_degrees(node: Node, units: Mapping[str, Unit]) -> Node:
    """The tree with an angle's unit on each bare number that is added to that angle."""
    operands = [with_degrees(operand, units) for operand in node.operands]
    angles = [units[name] for name in names_in(node) if units[name].natures == RADIAN.natures]
    if isinstance(node, Sum) and angles and _is_angle(node, units):
        operands = [
            replace(term, unit=angles[0]) if isinstance(term, Number) else term for term in operands
        ]
    return _with_operands(node, operands)


def _is_angle(node: Node, units: Mapping[str, Unit]) -> bool:
    """Whether it is in an angle's unit to the first power, as a / 2 is and a * pi / 180 is not."""
    symbols = (symbol for symbol, entry in UNITS.items() if entry.nature == "angle")
    has_pi = any(isinstance(each, Pi) for each in walk(node))
    return not has_pi and any(_power_of(symbol, node, units) == 1 for symbol in symbols)


def _with_operands(node: Node, operands: list[Node]) -> Node:
    if all(new is old for new, old in zip(operands, node.operands, strict=True)):
        return node
    if isinstance(node, Chain):
        return replace(node, items=tuple(operands))
    if isinstance(node, Power):
        return replace(node, base=operands[0], exponent=operands[1])
    assert isinstance(node, Call)
    return replace(node, argument=operands[0])


def _is_a_whole(node: Node, symbol: str) -> bool:
    is_number = isinstance(node, Number | Power) and not names_in(node) and not node.unit
    return is_number and evaluate(node, {}) == _WHOLES[symbol]


def _converts(node: Chain, index: int, powers: list[Fraction], is_target: bool) -> bool:
    """Whether a 100 at this place turns a per cent into a fraction, or a fraction into one."""
    if isinstance(node, Sum):
        return 1 in powers  # 100 - p
    net = sum(sign * power for sign, power in zip(node.signs, powers, strict=True))
    if node.signs[index] < 0:
        return net > 0
    return net < 0 or (net == 0 and is_target)


def _power_of(symbol: str, node: Node, units: Mapping[str, Unit]) -> Fraction:
    """The power to which the symbol stands in the node's unit."""
    if isinstance(node, Name | Number):
        unit = units[node.name] if isinstance(node, Name) else node.unit
        return Fraction(sum(factor.power for factor in unit.factors if factor.symbol == symbol))
    powers = [_power_of(symbol, operand, units) for operand in node.operands]
    if isinstance(node, Product):
        return Fraction(sum(sign * own for sign, own in zip(node.signs, powers, strict=True)))
    if isinstance(node, Power) and not names_in(node.exponent):
        return powers[0] * evaluate(node.exponent, {})
    if isinstance(node, Call) and node.function == "sqrt":
        return powers[0] / 2
    if isinstance(node, Sum) or (isinstance(node, Call) and node.function in ("-", "abs")):
        return max(powers, key=abs)
    return Fraction(0)
