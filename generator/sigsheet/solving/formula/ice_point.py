"""Recognise a formula that adds 273 K to a Celsius temperature by itself."""

from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction

from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import (
    Name,
    Node,
    Number,
    Product,
    Sum,
    is_number,
    signed_items,
    walk,
)
from sigsheet.units.unit import KELVIN, USUAL_SCALE

_ROUNDED_OFFSET = Fraction(1, 5)  # 273 K is this close to 273.15 K


def converted_by_hand(
    tree: Node, givens: Mapping[str, Given], readings: Collection[str]
) -> list[str]:
    """Return each t of `t + T0` or `1 + t / T0`, where t is in °C and T0 is 273 K."""
    names: list[str] = []
    for group in _groups(tree):
        if any(_is_ice_point(item, givens) for item in group):
            names.extend(item.name for item in group if isinstance(item, Name))
    readings_beside_it = [name for name in dict.fromkeys(names) if name in readings]
    return [name for name in readings_beside_it if givens[name].unit == USUAL_SCALE]


def _groups(tree: Node) -> Iterator[list[Node]]:
    """Yield the added terms of each sum, and the factors of each product that is added to 1.

    A sum of which the formula takes the mean, as in `(a + b) / 2`, is left out.
    """
    for node in walk(tree):
        if not isinstance(node, Sum) or _is_halved(node, tree):
            continue
        added = [item for item, sign in signed_items(node) if sign > 0]
        yield added
        if any(is_number(item, 1) for item in added):
            yield from (list(item.items) for item in added if isinstance(item, Product))


def _is_halved(node: Sum, tree: Node) -> bool:
    """Return whether the whole formula is this sum times or over numbers, as a mean is."""
    if not isinstance(tree, Product) or node not in tree.items:
        return False
    return all(item is node or isinstance(item, Number) for item in tree.items)


def _is_ice_point(node: Node, givens: Mapping[str, Given]) -> bool:
    """Return whether the node is a given or a number of about 273 K."""
    if isinstance(node, Name):
        given = givens[node.name]
    elif isinstance(node, Number):
        given = Given.of(node.written, node.unit)
    else:
        return False
    return given.unit == KELVIN and abs(given.value - USUAL_SCALE.offset) < _ROUNDED_OFFSET
