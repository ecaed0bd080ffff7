"""Find a number that converts a unit by hand, though units are converted already: `m / 1000`.

A *bare* number is one in the formula itself that has no unit and is not inside `exact(…)`.
"""

from collections.abc import Iterator
from fractions import Fraction

from sigsheet.numbers.rounding import to_decimal
from sigsheet.solving.formula.assumptions import Assumption, Concern
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.tree import (
    Converted,
    Name,
    Node,
    Number,
    Power,
    Product,
    names_in,
    signed_items,
    walk,
)

_PLAIN_FACTORS = (2, Fraction(3, 2), Fraction(4, 3))  # these belong to formulas themselves
# With no unit asked for, nothing is converted, and such a factor was probably meant to do it.
_CONVERTING_FACTORS = (Fraction("1.8"), Fraction("3.6"), 60, 760, 1000, 3600, 10**6)
_LARGEST_COUNT = 24  # up to here a whole number may well count swings, sheets or hours
_PER_CENT = 100
_ROUGHLY = Fraction(1, 150)  # 4.18 for 4.184, and 1.6 for 1.609
_MOST_COMBINED = 5  # each further number would double the products to try
_SHOWN_FIGURES = 6  # of the number that a message quotes


def conversion_by_hand(planned: Node) -> Assumption | None:
    """Return an assumption if bare numbers repeat or undo a conversion of the plan; else None.

    It is a fault if they repeat it and can hardly be a count or a per cent, and otherwise a doubt.
    """
    conversions = []
    factors = []
    for node, power in _nodes_with_powers(planned, power=1):
        if isinstance(node, Converted):
            conversions.append(node)
            factors.append(node.change.factor**power)
    numbers = _bare_multipliers(planned)
    if not conversions or not numbers:
        return None
    repeated = _shared_product(numbers, factors)
    undone = None
    if any(planned.unit.dimension):  # with none, mg/kg times 10^6 is parts per million
        undone = _shared_product(numbers, [1 / factor for factor in factors])
    product = repeated or undone
    if product is None:
        return None
    size = _size(product)
    concern: Concern = "fault" if repeated and not _has_another_use(size, planned) else "doubt"
    misfits = [_misfit(factor, product) for factor in factors]
    closest = conversions[misfits.index(min(misfits))]
    return Assumption(
        "converted-twice",
        concern,
        number=to_decimal(size, _SHOWN_FIGURES),
        unit=closest.argument.unit.printed or "1",
        other_unit=closest.unit.printed or "1",
    )


def factor_without_a_unit(planned: Node) -> Assumption | None:
    """Return the doubt about `v / 3.6` where no unit is asked for, and the old one would stay."""
    if not any(planned.unit.dimension):
        return None
    products = _products_of(_bare_multipliers(planned))
    sizes = {_size(product) for product in products}.intersection(_CONVERTING_FACTORS)
    if not sizes:
        return None
    return Assumption(
        "unit-stays", "doubt", number=to_decimal(min(sizes)), unit=planned.unit.printed
    )


def _bare_multipliers(planned: Node) -> list[Fraction]:
    """Return what each bare number multiplies the result by, such as 1/1000 for `m / 1000`."""
    nodes = _nodes_with_powers(planned, power=1)
    return [abs(evaluate(node, {})) ** power for node, power in nodes if _is_bare_factor(node)]


def _nodes_with_powers(node: Node, power: int) -> Iterator[tuple[Node, int]]:
    """Yield each node with the power to which it multiplies the result. 10^-3 is one node."""
    yield node, power
    if _is_bare_factor(node):
        return
    if isinstance(node, Product):
        for item, sign in signed_items(node):
            yield from _nodes_with_powers(item, power * sign)
    elif isinstance(node, Power):
        yield from _nodes_with_powers(node.base, power * _small_whole_exponent(node))
    else:
        for operand in node.operands:
            if not _is_bare_factor(operand):  # a term of a sum scales nothing
                yield from _nodes_with_powers(operand, power)


def _small_whole_exponent(node: Power) -> int:
    """Return the 2 of a square or the 3 of a cube, and 1 for any other power."""
    exponent = None if names_in(node.exponent) else evaluate(node.exponent, {})
    return int(exponent) if exponent in (2, 3) else 1


def _is_bare_factor(node: Node) -> bool:
    """Return whether it is an exact number or a power such as 10^3, with no unit or `exact(…)`.

    A zero does not count.
    """
    if not isinstance(node, Number | Power) or names_in(node) or node.unit:
        return False
    numbers = [inner for inner in walk(node) if isinstance(inner, Number)]
    if any(number.says_exact or number.written.value == 0 for number in numbers):
        return False
    return all(number.is_exact for number in numbers)


def _shared_product(numbers: list[Fraction], factors: list[Fraction]) -> Fraction | None:
    """Return the largest product of some numbers that is also a product of some factors.

    The two need agree only roughly. A product of 1, or one that formulas have of their own, such as
    2 or 4/3, is passed over. Return None if there is no other.
    """
    for number in sorted(_products_of(numbers), key=_size, reverse=True):
        if _is_roughly(number, Fraction(1)) or _size(number) in _PLAIN_FACTORS:
            continue
        if any(_is_roughly(factor, number) for factor in _products_of(factors)):
            return number
    return None


def _is_roughly(factor: Fraction, number: Fraction) -> bool:
    return _misfit(factor, number) < _ROUGHLY


def _products_of(numbers: list[Fraction]) -> set[Fraction]:
    """Return the product of every selection of the numbers, with 1 for the empty one.

    Only the first `_MOST_COMBINED` numbers are used.
    """
    products = {Fraction(1)}
    for number in numbers[:_MOST_COMBINED]:
        products |= {product * number for product in products}
    return products


def _misfit(factor: Fraction, number: Fraction) -> Fraction:
    """Return the share by which the larger of the two exceeds the smaller."""
    return _size(factor / number) - 1


def _size(factor: Fraction) -> Fraction:
    """Return 1000 both for multiplying by 1000 and for dividing by it."""
    return max(factor, 1 / factor)


def _has_another_use(size: Fraction, planned: Node) -> bool:
    """Return whether the number may be a count, or the 100 of a per cent that has no sign."""
    if size == _PER_CENT:
        has_plain_given = any(isinstance(node, Name) and not node.unit for node in walk(planned))
        return has_plain_given or not any(planned.unit.dimension)
    return size.denominator == 1 and size <= _LARGEST_COUNT
