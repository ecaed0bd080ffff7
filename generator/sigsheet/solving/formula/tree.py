"""The tree of a formula. A node's `unit` is filled in by `units.plan_units`."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeGuard

from sigsheet.numbers.typed_numbers import Written
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.units.conversion import Conversion
from sigsheet.units.unit import NO_UNIT, Unit


@dataclass(frozen=True, eq=False)
class Node:
    unit: Unit = field(default=NO_UNIT, kw_only=True)
    assumed: Assumption | None = field(default=None, kw_only=True)  # in reading this node

    @property
    def operands(self) -> tuple["Node", ...]:
        return ()


@dataclass(frozen=True, eq=False)
class Number(Node):
    written: Written
    is_exact: bool
    says_exact: bool = False  # the author wrote exact( ) around it


@dataclass(frozen=True, eq=False)
class Pi(Node):
    pass


@dataclass(frozen=True, eq=False)
class Name(Node):
    name: str


@dataclass(frozen=True, eq=False)
class Chain(Node):
    """Operands with a sign each: -1 subtracts or divides."""

    items: tuple[Node, ...]
    signs: tuple[int, ...]

    @property
    def operands(self) -> tuple[Node, ...]:
        return self.items


class Sum(Chain):
    pass


class Product(Chain):
    pass


@dataclass(frozen=True, eq=False)
class Power(Node):
    base: Node
    exponent: Node

    @property
    def operands(self) -> tuple[Node, ...]:
        return self.base, self.exponent


@dataclass(frozen=True, eq=False)
class Applied(Node):
    argument: Node

    @property
    def operands(self) -> tuple[Node, ...]:
        return (self.argument,)


@dataclass(frozen=True, eq=False)
class Call(Applied):
    function: str  # one of FUNCTIONS, or "-"


@dataclass(frozen=True, eq=False)
class Converted(Applied):
    change: Conversion


ROOTS = {"sqrt": 2, "cbrt": 3}
LOGARITHMS = ("log", "ln")
TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
INVERSE_TRIGONOMETRIC = ("arcsin", "arccos", "arctan")
FUNCTIONS = (*ROOTS, *LOGARITHMS, "exp", *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, "abs")


@lru_cache(maxsize=4096)
def walk(node: Node) -> tuple[Node, ...]:
    """Operands before the node that they belong to."""
    return (*(each for operand in node.operands for each in walk(operand)), node)


@lru_cache(maxsize=4096)
def names_in(node: Node) -> tuple[str, ...]:
    """In order of appearance, as often as each appears."""
    return tuple(each.name for each in walk(node) if isinstance(each, Name))


def is_call(node: Node, *functions: str) -> TypeGuard[Call]:
    """Return whether the node is a call of one of these functions."""
    return isinstance(node, Call) and node.function in functions


def without_signs(node: Node) -> Node:
    """Return what stands inside any minus signs and absolute values."""
    return without_signs(node.argument) if is_call(node, "-", "abs") else node


def signed_items(chain: Chain) -> list[tuple[Node, int]]:
    """Return each term or factor with its sign, which is -1 where it is subtracted or divides."""
    return list(zip(chain.items, chain.signs, strict=True))
