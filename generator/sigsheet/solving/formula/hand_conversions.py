"""Find a number that converts a unit by hand, though units are converted already: `m / 1000`."""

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
_MOST_COMBINED = 5


def conversion_by_hand(planned: Node) -> Assumption | None:
    """Return the doubt or fault, if the formula's bare numbers equal one of its conversions."""
    nodes = list(_with_powers(planned, 1))
    conversions = [(node, power) for node, power in nodes if isinstance(node, Converted)]
    numbers = [abs(evaluate(node, {})) ** power for node, power in nodes if _is_bare_factor(node)]
    if not conversions or not numbers:
        return None
    factors = [node.change.factor**power for node, power in conversions]
    repeated = _shared_product(numbers, factors)
    undone = _shared_product(numbers, [1 / factor for factor in factors])
    if not any(planned.unit.dimension):
        undone = None  # mg/kg times 10^6 is parts per million
    product = repeated or undone
    if product is None:
        return None
    size = _size(product)
    concern: Concern = "fault" if repeated and not _has_another_use(size, planned) else "doubt"
    named = min(conversions, key=lambda pair: _misfit(pair[0].change.factor ** pair[1], product))[0]
    return Assumption(
        "converted-twice",
        concern,
        number=to_decimal(size, 6),
        unit=named.argument.unit.printed or "1",
        other_unit=named.unit.printed or "1",
    )


def factor_without_a_unit(planned: Node) -> Assumption | None:
    """Return the doubt about `v / 3.6` where no unit is asked for, and the old one would stay."""
    if not any(planned.unit.dimension):
        return None
    nodes = _with_powers(planned, 1)
    numbers = [abs(evaluate(node, {})) ** power for node, power in nodes if _is_bare_factor(node)]
    sizes = {_size(each) for each in _products_of(numbers)}.intersection(_CONVERTING_FACTORS)
    if not sizes:
        return None
    return Assumption(
        "unit-stays", "doubt", number=to_decimal(min(sizes)), unit=planned.unit.printed
    )


def _with_powers(node: Node, power: int) -> Iterator[tuple[Node, int]]:
    """Yield each node with the power to which it multiplies the result. 10^-3 is one node."""
    yield node, power
    if _is_bare_factor(node):
        return
    if isinstance(node, Product):
        for item, sign in signed_items(node):
            yield from _with_powers(item, power * sign)
    elif isinstance(node, Power):
        yield from _with_powers(node.base, power * _small_whole_exponent(node))
    else:
        for operand in node.operands:
            if not _is_bare_factor(operand):  # a term of a sum scales nothing
                yield from _with_powers(operand, power)


def _small_whole_exponent(node: Power) -> int:
    """Return the 2 of a square or the 3 of a cube, and 1 for any other power."""
    exponent = None if names_in(node.exponent) else evaluate(node.exponent, {})
    return int(exponent) if exponent in (2, 3) else 1


def _is_bare_factor(node: Node) -> bool:
    """Return whether it is a number with no unit that the author has not vouched for."""
    if not isinstance(node, Number | Power) or names_in(node) or node.unit:
        return False
    numbers = [each for each in walk(node) if isinstance(each, Number)]
    return all(each.is_exact and not each.says_exact and each.written.value for each in numbers)


def _shared_product(numbers: list[Fraction], factors: list[Fraction]) -> Fraction | None:
    """Return what some of the numbers give that some of the factors give too."""
    for number in sorted(_products_of(numbers), key=_size, reverse=True):
        is_plain = _misfit(number, Fraction(1)) < _ROUGHLY or _size(number) in _PLAIN_FACTORS
        if not is_plain and any(_misfit(x, number) < _ROUGHLY for x in _products_of(factors)):
            return number
    return None


def _products_of(numbers: list[Fraction]) -> set[Fraction]:
    products = {Fraction(1)}
    for number in numbers[:_MOST_COMBINED]:
        products |= {each * number for each in products}
    return products


def _misfit(factor: Fraction, number: Fraction) -> Fraction:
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
