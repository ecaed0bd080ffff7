"""The power to which something stands in a formula: a unit's symbol, the kelvin, or π."""

from collections.abc import Callable, Collection, Mapping
from fractions import Fraction

from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.tree import (
    ROOTS,
    Converted,
    Name,
    Node,
    Pi,
    Power,
    Product,
    Sum,
    is_call,
    names_in,
    signed_items,
)
from sigsheet.units.table import BASE, UnitPower
from sigsheet.units.unit import Unit


def power_of_symbol(symbol: str, node: Node, units: Mapping[str, Unit]) -> Fraction:
    """Return the power of a symbol, such as % or rev, in the unit that the node comes out in."""
    return _power_in(node, lambda leaf: _unit_of(leaf, units).power_of(symbol))


def power_of_base_unit(base: str, node: Node, units: Mapping[str, Unit]) -> Fraction:
    """Return the power of a base unit, such as K, in the dimension of the node."""
    index = BASE.index(base)
    return _power_in(node, lambda leaf: _unit_of(leaf, units).dimension[index])


def power_of_pi(node: Node) -> Fraction:
    """Return 1 for 2πf, -1 for ω/(2π), and 0 where π is no factor."""
    return _power_in(node, lambda leaf: int(isinstance(leaf, Pi)))


def power_of_names(names: Collection[str], node: Node) -> Fraction:
    """Return the power of these quantities together: 0 for their ratio, 1 for their mean."""
    return _power_in(node, lambda leaf: int(isinstance(leaf, Name) and leaf.name in names))


def _unit_of(leaf: Node, units: Mapping[str, Unit]) -> Unit:
    """Return the unit of a name or a number, in a tree that may not be planned yet."""
    return units[leaf.name] if isinstance(leaf, Name) else leaf.unit


def _power_in(node: Node, power_in_leaf: Callable[[Node], UnitPower]) -> Fraction:
    """Follow a power from the leaves up. A function such as sin or log leaves nothing of it."""
    if not node.operands:
        return Fraction(power_in_leaf(node))
    if isinstance(node, Product):
        powers = (sign * _power_in(item, power_in_leaf) for item, sign in signed_items(node))
        return sum(powers, Fraction(0))
    if isinstance(node, Power):
        if names_in(node.exponent):
            return Fraction(0)
        return _power_in(node.base, power_in_leaf) * evaluate(node.exponent, {})
    if is_call(node, *ROOTS):
        return _power_in(node.argument, power_in_leaf) / ROOTS[node.function]
    if isinstance(node, Sum | Converted) or is_call(node, "-", "abs"):
        return max((_power_in(operand, power_in_leaf) for operand in node.operands), key=abs)
    return Fraction(0)
