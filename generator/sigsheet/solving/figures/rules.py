"""The significant-figure rules: carry the exact value, and beside it the last significant place.

A *place* is the power of ten of a digit: the last place of 2.50 is -2. A *coarser* place is a
higher one. The operand that *limits* an operation is the one that sets the digits of its result.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import (
    figures_of,
    place_of,
    round_to_figures,
    round_to_place,
)
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.evaluation import combine
from sigsheet.solving.formula.functions import settled
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import (
    INVERSE_TRIGONOMETRIC,
    LOGARITHMS,
    ROOTS,
    Call,
    Converted,
    Name,
    Node,
    Number,
    Power,
    Product,
    Sum,
)

SQUARE_AND_CUBE = (2, 3)  # the exponents to which a rule book's `square_keeps` applies


class Measured(NamedTuple):
    """An unrounded value, with its last significant place and its number of figures."""

    value: Fraction
    place: int | None = None  # None if it is exact
    figures: int = 0


class Operation(NamedTuple):
    """One operation on measured numbers, its rule, and the operand that limits it."""

    node: Node
    operands: Sequence[Measured]
    result: Measured
    rule: str  # names its sentence in steps.yml
    limiting: int = 0  # the index of the operand


def placeholder_zeros(node: Node, givens: Mapping[str, Given]) -> int:
    """Return how many final zeros of a given or a number were written but do not count."""
    if isinstance(node, Name):
        return givens[node.name].zeros
    return node.written.zeros if isinstance(node, Number) else 0


@dataclass
class FigureRules:
    """Works a planned formula through by the rules. Subclasses do it in other ways."""

    givens: Mapping[str, Given]
    rules: RuleBook

    def __post_init__(self) -> None:
        self.operations: list[Operation] = []

    @property
    def rounding_operations(self) -> list[Operation]:
        """Return the operations so far, without those that only change a sign."""
        return [operation for operation in self.operations if operation.rule != "sign"]

    def result(self, tree: Node) -> Measured:
        """Work the whole formula out, and return its value free of rounding noise."""
        result = self.work_out(tree)
        return result._replace(value=settled(result.value))

    def work_out(self, node: Node) -> Measured:
        """Return the node's value and last significant place.

        Each operation on a measured number is appended to `operations`, the innermost first.
        """
        if isinstance(node, Name):
            return self.measure(self.givens[node.name])
        if isinstance(node, Number):
            if node.is_exact:
                return self.measure(Given(Fraction(node.written.value), place=None))
            return self.measure(Given.of(node.written))
        operands = [self.work_out(operand) for operand in node.operands]
        if isinstance(node, Power):
            operands = self.power_operands(node, *operands)
        value = self.value(node, operands)
        if all(operand.place is None for operand in operands):
            return Measured(value)
        operation = self.apply_rule(node, operands, value)
        self.operations.append(operation)
        return operation.result

    def measure(self, given: Given) -> Measured:
        """Return a given's value with its last significant place and its figures."""
        if given.place is None:
            return Measured(given.value)
        return self.to_place(given.value, given.place)

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        """Return the unrounded value of one node."""
        return combine(node, [operand.value for operand in operands])

    def power_operands(self, node: Power, base: Measured, exponent: Measured) -> list[Measured]:
        """Return the base and the exponent, of which at most one is taken as measured.

        A base written as 10 is exact. So is a whole exponent, and any exponent of a measured base.
        """
        if isinstance(node.base, Number) and str(node.base.written.value) == "10":
            base = Measured(base.value)
        has_no_decimals = exponent.place is not None and exponent.place >= 0
        is_whole = has_no_decimals and exponent.value.denominator == 1
        if is_whole or base.place is not None:
            exponent = Measured(exponent.value)
        return [base, exponent]

    def apply_rule(self, node: Node, operands: list[Measured], value: Fraction) -> Operation:
        """Apply the rule that this kind of node follows."""
        if isinstance(node, Sum):
            return self.sum_rule(node, operands, value)
        if isinstance(node, Product):
            return self.product_rule(node, operands, value)
        if isinstance(node, Power):
            return self.power_rule(node, operands, value)
        if isinstance(node, Converted):
            return Operation(node, operands, self.converted(node, operands[0], value), "conversion")
        assert isinstance(node, Call)
        return self.function_rule(node, operands, value)

    def sum_rule(self, node: Node, terms: list[Measured], value: Fraction) -> Operation:
        """Keep the last place of the coarsest measured term."""
        places = {index: term.place for index, term in enumerate(terms) if term.place is not None}
        coarsest = max(places, key=lambda index: places[index])
        result = self.to_place(value, places[coarsest])
        return Operation(node, terms, result, "sum", limiting=coarsest)

    def product_rule(self, node: Node, factors: list[Measured], value: Fraction) -> Operation:
        """Keep as many figures as the measured factor that has the fewest."""
        measured = [index for index, factor in enumerate(factors) if factor.place is not None]
        fewest = min(measured, key=lambda index: factors[index].figures)
        result = self.to_figures(value, factors[fewest].figures)
        return Operation(node, factors, result, "product", limiting=fewest)

    def power_rule(self, node: Power, operands: list[Measured], value: Fraction) -> Operation:
        """Keep the figures of the base, or one fewer in a square or a cube if the book says so.

        A measured exponent makes the power an antilogarithm.
        """
        base, exponent = operands
        if base.place is None:
            result = self.antilogarithm(exponent, value)
            return Operation(node, operands, result, "antilogarithm", limiting=1)
        if self.rules.square_keeps != "n" and exponent.value in SQUARE_AND_CUBE:
            figures = base.figures - 1 if base.figures > 1 else base.figures
            return Operation(node, operands, self.to_figures(value, figures), "square")
        return Operation(node, operands, self.to_figures(value, base.figures), "power")

    def function_rule(self, node: Call, operands: list[Measured], value: Fraction) -> Operation:
        """Keep the figures of the argument, except in a change of sign, a logarithm or an exp."""
        argument = operands[0]
        if node.function in ("-", "abs"):
            return Operation(node, operands, argument._replace(value=value), "sign")
        if node.function in LOGARITHMS:
            return Operation(node, operands, self.logarithm(argument, value), "logarithm")
        if node.function == "exp":
            return Operation(node, operands, self.antilogarithm(argument, value), "antilogarithm")
        if node.function in ROOTS:
            rule = "root"
        elif node.function in INVERSE_TRIGONOMETRIC:
            rule = "inverse-angle"
        else:
            rule = "angle"
        return Operation(node, operands, self.to_figures(value, argument.figures), rule)

    def converted(self, node: Converted, source: Measured, value: Fraction) -> Measured:
        """Return a converted value with its last significant place.

        A conversion by an offset or a power of ten keeps the source's last place, moved to suit the
        new unit. Any other keeps its count of figures, unless the source has none.
        """
        assert source.place is not None
        if node.change.offset or node.change.shift is not None or not source.figures:
            return self.to_place(value, source.place + node.change.places_moved)
        return self.to_figures(value, source.figures)

    def logarithm(self, argument: Measured, value: Fraction) -> Measured:
        """Keep as many decimal places as the argument has figures. Refuse one that has none."""
        if not argument.figures:
            raise SigsheetError("formula.zero-factor")
        return self.to_place(value, -argument.figures)

    def antilogarithm(self, exponent: Measured, value: Fraction) -> Measured:
        """Keep as many figures as the exponent has decimal places. Refuse one that has none."""
        assert exponent.place is not None
        if exponent.place >= 0:
            raise SigsheetError("formula.coarse-exponent")
        return self.to_figures(value, -exponent.place)

    def to_place(self, value: Fraction, place: int) -> Measured:
        """Return the value as known to this place, with the figures that it has when rounded."""
        rounded = round_to_place(settled(value), place, self.rules.ties)
        return Measured(value, place, figures_of(rounded))

    def to_figures(self, value: Fraction, figures: int) -> Measured:
        """Return the value as known to so many figures. Refuse a zero, which has none."""
        if not figures or not value:
            raise SigsheetError("formula.zero-factor")
        rounded = round_to_figures(settled(value), figures, self.rules.ties)
        return Measured(value, place_of(rounded), figures)

    def rounded(self, result: Measured) -> Decimal:
        """Round a measured value to its last significant place."""
        assert result.place is not None
        return round_to_place(settled(result.value), result.place, self.rules.ties)
