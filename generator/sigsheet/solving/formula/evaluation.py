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

ZERO = Fraction(0)
ONE = Fraction(1)
_NOISE_RATIO = 10**45  # a sum so many times smaller than its first term is only rounding noise


def combine(node: Node, operands: Sequence[Fraction]) -> Fraction:
    """Return the value of one node that is not a name, from the values of its operands."""
    if isinstance(node, Product):
        return _multiply(operands, node.signs)
    if isinstance(node, Sum):
        return _add(operands, node.signs)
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


def _multiply(factors: Sequence[Fraction], signs: Sequence[int]) -> Fraction:
    """Multiply by each factor whose sign is 1, and divide by the others. Refuse to divide by 0.

    The work is done in whole numbers, since reducing the fraction only once is quicker.
    """
    numerator = 1
    denominator = 1
    for factor, sign in zip(factors, signs, strict=True):
        above, below = factor.as_integer_ratio()
        if sign > 0:
            numerator *= above
            denominator *= below
        else:
            numerator *= below
            denominator *= above
    if not denominator:
        raise SigsheetError("formula.division-by-zero")
    return functions.bounded(Fraction(numerator, denominator))


def _add(terms: Sequence[Fraction], signs: Sequence[int]) -> Fraction:
    """Return the sum of the signed terms, or 0 if it is only the error of 50-digit steps.

    The work is done in whole numbers, since reducing the fraction only once is quicker.
    """
    numerator = 0
    denominator = 1
    for term, sign in zip(terms, signs, strict=True):
        above, below = term.as_integer_ratio()
        numerator = numerator * below + sign * above * denominator
        denominator *= below
    total = Fraction(numerator, denominator)
    may_be_noise = total.denominator.bit_length() > functions.NOISY_DENOMINATOR_BITS
    if may_be_noise and abs(total) * _NOISE_RATIO < abs(terms[0]):
        return ZERO  # √2² − 2 is zero, not the noise of the 50th digit
    return functions.bounded(total)


def evaluate(node: Node, values: Mapping[str, Fraction]) -> Fraction:
    """Return the formula's value, with these values for its names."""
    if isinstance(node, Name):
        return values[node.name]
    return combine(node, [evaluate(operand, values) for operand in node.operands])


def slopes(node: Node, values: Mapping[str, Fraction], names: Sequence[str]) -> dict[str, Fraction]:
    """Return the formula's partial derivative along each of `names`."""
    _, derivatives = _value_and_slopes(node, values, frozenset(names))
    return {name: derivatives.get(name, ZERO) for name in names}


def _value_and_slopes(
    node: Node, values: Mapping[str, Fraction], names: frozenset[str]
) -> tuple[Fraction, dict[str, Fraction]]:
    """Return the node's value and its partial derivatives, by the chain rule."""
    if isinstance(node, Name):
        derivatives = {node.name: ONE} if node.name in names else {}
        return values[node.name], derivatives
    worked_operands = [_value_and_slopes(operand, values, names) for operand in node.operands]
    operands = [value for value, _ in worked_operands]
    value = combine(node, operands)
    derivatives = {}
    for index, (_, inner_slopes) in enumerate(worked_operands):
        if not inner_slopes:
            continue
        outer_slope = _slope_along_operand(node, operands, index, value)
        for name, inner_slope in inner_slopes.items():
            derivatives[name] = derivatives.get(name, ZERO) + outer_slope * inner_slope
    return value, derivatives


def _slope_along_operand(
    node: Node, operands: list[Fraction], index: int, value: Fraction
) -> Fraction:
    """Return the derivative of one node, which has this value, along one of its operands."""
    x = operands[index]
    if isinstance(node, Sum):
        return Fraction(node.signs[index])
    if isinstance(node, Product):
        if x:
            return node.signs[index] * value / x
        # Along a factor that is zero, the slope is the product of the others.
        return combine(node, [*operands[:index], ONE, *operands[index + 1 :]])
    if isinstance(node, Converted):
        return node.change.factor
    if isinstance(node, Call):
        return functions.derivative(node.function, x, value)
    base, exponent = operands
    is_along_exponent = index == 1
    if is_along_exponent:
        return value * functions.apply("ln", base)
    if base:
        return exponent * value / base
    if exponent < 1:
        raise SigsheetError("formula.no-derivative")
    return ONE if exponent == 1 else ZERO
