"""The tree of a formula. A node's `unit` is filled in by `units.plan_units`."""

from dataclasses import dataclass, field
from functools import lru_cache

from sigsheet.numbers.reading import Written
from sigsheet.units.conversion import Conversion
from sigsheet.units.unit import NO_UNIT, Unit


@dataclass(frozen=True, eq=False)
class Node:
    unit: Unit = field(default=NO_UNIT, kw_only=True)

    @property
    def operands(self) -> tuple["Node", ...]:
        return ()


@dataclass(frozen=True, eq=False)
class Number(Node):
    written: Written
    is_exact: bool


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
