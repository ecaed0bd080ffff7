"""Recognise a per cent error or a relative uncertainty of a temperature.

The efficiency of a heat engine has the same shape, so only the names can tell the two apart.
"""

from collections.abc import Collection, Iterator

from sigsheet.solving.formula.tree import (
    Name,
    Node,
    Product,
    Sum,
    is_number,
    names_in,
    signed_items,
    without_signs,
)
from sigsheet.units.unit import PER_CENT, Unit


def reference_of_relative_error(
    tree: Node, readings: Collection[str], differences: Collection[str], target: Unit | None
) -> str | None:
    """Return the name of the temperature that the error is divided by; None for other formulas."""
    factors = list(_factors(tree, sign=1))
    above = [item for item, sign in factors if sign > 0 and names_in(item)]
    below = [item for item, sign in factors if sign < 0 and names_in(item)]
    if len(above) != 1 or len(below) != 1:
        return None
    error = above[0]
    reference = below[0]
    if not all(name in readings for name in names_in(reference)):
        return None
    if isinstance(error, Name):
        is_in_per_cent = target == PER_CENT or any(is_number(item, 100) for item, _ in factors)
        is_uncertainty = error.name in differences
        is_relative = is_uncertainty and isinstance(reference, Name) and is_in_per_cent
    else:
        is_relative = _compares_two_values(error, reference, readings)
    return names_in(reference)[0] if is_relative else None


def _compares_two_values(error: Node, reference: Node, readings: Collection[str]) -> bool:
    """Return whether a − b is divided by a, by b or by their mean."""
    if not _is_sum_of_two_names(error, signs=(1, -1)):
        return False
    compared = set(names_in(error))
    if not all(name in readings for name in compared):
        return False
    is_one_or_mean = isinstance(reference, Name) or _is_sum_of_two_names(reference, signs=(1, 1))
    return is_one_or_mean and compared.issuperset(names_in(reference))


def _is_sum_of_two_names(node: Node, signs: tuple[int, int]) -> bool:
    if not isinstance(node, Sum) or node.signs != signs:
        return False
    return all(isinstance(item, Name) for item in node.items)


def _factors(node: Node, sign: int) -> Iterator[tuple[Node, int]]:
    """Yield each factor with its side of the line, looking through signs and absolute values."""
    node = without_signs(node)
    if not isinstance(node, Product):
        yield node, sign
        return
    for item, inner_sign in signed_items(node):
        yield from _factors(item, sign * inner_sign)
