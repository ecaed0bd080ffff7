"""The tree of a formula.

A *planned* tree is one that `plan_units` has been through: each node has its `unit`, and a
`Converted` node stands wherever a unit changes.
"""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeGuard

from sigsheet.numbers.typed_numbers import Written
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.units.conversion import Conversion
from sigsheet.units.unit import NO_UNIT, Unit


@dataclass(frozen=True, eq=False)
class Node:
    """One piece of a formula. Nodes are compared by identity, so two equal numbers stay apart."""

    unit: Unit = field(default=NO_UNIT, kw_only=True)
    assumed: Assumption | None = field(default=None, kw_only=True)  # in reading this node

    @property
    def operands(self) -> tuple["Node", ...]:
        return ()


@dataclass(frozen=True, eq=False)
class Number(Node):
    """A number that is written in the formula itself."""

    written: Written
    is_exact: bool
    says_exact: bool = False  # the author wrote exact( ) around it


@dataclass(frozen=True, eq=False)
class Pi(Node):
    """The constant π."""


@dataclass(frozen=True, eq=False)
class Name(Node):
    """The name of a given quantity."""

    name: str


@dataclass(frozen=True, eq=False)
class Chain(Node):
    """A row of operands, each with a sign: -1 subtracts or divides."""

    items: tuple[Node, ...]
    signs: tuple[int, ...]

    @property
    def operands(self) -> tuple[Node, ...]:
        return self.items


class Sum(Chain):
    """Terms that are added or subtracted."""


class Product(Chain):
    """Factors that multiply or divide."""


@dataclass(frozen=True, eq=False)
class Power(Node):
    """A base raised to an exponent."""

    base: Node
    exponent: Node

    @property
    def operands(self) -> tuple[Node, ...]:
        return self.base, self.exponent


@dataclass(frozen=True, eq=False)
class Applied(Node):
    """Something that is done to one argument."""

    argument: Node

    @property
    def operands(self) -> tuple[Node, ...]:
        return (self.argument,)


@dataclass(frozen=True, eq=False)
class Call(Applied):
    """A function of one argument, or a minus sign before it."""

    function: str  # one of FUNCTIONS, or "-"


@dataclass(frozen=True, eq=False)
class Converted(Applied):
    """A change of unit, which planning puts into the tree."""

    change: Conversion


ROOTS = {"sqrt": 2, "cbrt": 3}  # each with its degree
LOGARITHMS = ("log", "ln")
TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
INVERSE_TRIGONOMETRIC = ("arcsin", "arccos", "arctan")
FUNCTIONS = (*ROOTS, *LOGARITHMS, "exp", *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, "abs")


@lru_cache(maxsize=4096)
def walk(node: Node) -> tuple[Node, ...]:
    """Return every node of the tree, with operands before the node that they belong to."""
    nodes: list[Node] = []
    for operand in node.operands:
        nodes.extend(walk(operand))
    return (*nodes, node)


@lru_cache(maxsize=4096)
def names_in(node: Node) -> tuple[str, ...]:
    """Return the names in the tree from left to right, as often as each appears."""
    return tuple(inner.name for inner in walk(node) if isinstance(inner, Name))


def has_call(tree: Node, *functions: str) -> bool:
    """Return whether one of these functions is called anywhere in the tree."""
    return any(is_call(node, *functions) for node in walk(tree))


def is_number(node: Node, value: int) -> bool:
    """Return whether the node is a written number with this value."""
    return isinstance(node, Number) and node.written.value == value


def has_offset(node: Node) -> TypeGuard[Converted]:
    """Return whether the node is a conversion that moves the zero, as from °C to K."""
    return isinstance(node, Converted) and bool(node.change.offset)


def converts_a_given(node: Node) -> TypeGuard[Converted]:
    """Return whether the node is the conversion of one given, as against that of a result."""
    return isinstance(node, Converted) and isinstance(node.argument, Name)


def without_conversions(node: Node) -> Node:
    """Return what stands inside any conversions."""
    return without_conversions(node.argument) if isinstance(node, Converted) else node


def without_last_conversion(node: Node) -> Node:
    """Return what the node converts, or the node itself if it is no conversion."""
    return node.argument if isinstance(node, Converted) else node


def is_call(node: Node, *functions: str) -> TypeGuard[Call]:
    """Return whether the node is a call of one of these functions."""
    return isinstance(node, Call) and node.function in functions


def without_signs(node: Node) -> Node:
    """Return what stands inside any minus signs and absolute values."""
    return without_signs(node.argument) if is_call(node, "-", "abs") else node


def signed_items(chain: Chain) -> list[tuple[Node, int]]:
    """Return each term or factor with its sign, which is -1 where it is subtracted or divides."""
    return list(zip(chain.items, chain.signs, strict=True))
