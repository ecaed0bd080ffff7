"""The value of a formula, and its slope along one input."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.solving.formula import functions
from sigsheet.solving.formula.tree import (
    Call,
    Converted,
    Name,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Sum,
)
from sigsheet.units.table import PI

ZERO, ONE = Fraction(0), Fraction(1)


def combine(node: Node, operands: Sequence[Fraction]) -> Fraction:
    """The value of one node that is not a name, from those of its operands."""
    if isinstance(node, Product):
        top = bottom = 1
        for operand, sign in zip(operands, node.signs, strict=True):
            above, below = operand.as_integer_ratio()
            top, bottom = (
                (top * above, bottom * below) if sign > 0 else (top * below, bottom * above)
            )
        if not bottom:
            raise SigsheetError("formula.division-by-zero")
        return functions.bounded(Fraction(top, bottom))
    if isinstance(node, Sum):
        top, bottom = 0, 1
        for operand, sign in zip(operands, node.signs, strict=True):
            above, below = operand.as_integer_ratio()
            top, bottom = top * below + sign * above * bottom, bottom * below
        total = Fraction(top, bottom)
        # √2² − 2 is zero, not the noise of the 50th digit.
        is_noise = total.denominator.bit_length() > 140 and abs(total) * 10**45 < abs(operands[0])
        return ZERO if is_noise else functions.bounded(total)
    if isinstance(node, Number):
        return Fraction(node.written.value)
    if isinstance(node, Converted):
        return node.change.of(operands[0])
    if isinstance(node, Power):
        return functions.power(*operands)
    if isinstance(node, Call):
        return functions.apply(node.function, operands[0])
    assert isinstance(node, Pi)
    return PI


def evaluate(node: Node, values: Mapping[str, Fraction]) -> Fraction:
    if isinstance(node, Name):
        return values[node.name]
    return combine(node, [evaluate(operand, values) for operand in node.operands])


def slopes(node: Node, values: Mapping[str, Fraction], names: Sequence[str]) -> dict[str, Fraction]:
    """The partial derivative along each of `names`."""
    found = _with_slopes(node, values, frozenset(names))[1]
    return {name: found.get(name, ZERO) for name in names}


def _with_slopes(
    node: Node, values: Mapping[str, Fraction], names: frozenset[str]
) -> tuple[Fraction, dict[str, Fraction]]:
    """The value and its partial derivatives, by the chain rule."""
    if isinstance(node, Name):
        return values[node.name], {node.name: ONE} if node.name in names else {}
    inner = [_with_slopes(operand, values, names) for operand in node.operands]
    operands = [value for value, _ in inner]
    value = combine(node, operands)
    found: dict[str, Fraction] = {}
    for index, (_, along) in enumerate(inner):
        local = _local_slope(node, operands, index, value) if along else ZERO
        for name, slope in along.items():
            found[name] = found.get(name, ZERO) + local * slope
    return value, found


def _local_slope(node: Node, operands: list[Fraction], index: int, value: Fraction) -> Fraction:
    """The derivative of one node along one of its operands."""
    x = operands[index]
    if isinstance(node, Sum):
        return Fraction(node.signs[index])
    if isinstance(node, Product):
        if x:
            return node.signs[index] * value / x
        return combine(node, [*operands[:index], ONE, *operands[index + 1 :]])
    if isinstance(node, Converted):
        return node.change.factor
    if isinstance(node, Call):
        return functions.derivative(node.function, x, value)
    base, exponent = operands
    if index == 1:
        return value * functions.apply("ln", base)
    if base:
        return exponent * value / base
    if exponent < 1:
        raise SigsheetError("formula.no-derivative")
    return ONE if exponent == 1 else ZERO
