"""The significant-figure rules: carry the exact value, and beside it the last significant place."""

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


class Measured(NamedTuple):
    value: Fraction
    place: int | None = None  # None if it is exact
    figures: int = 0


class Operation(NamedTuple):
    """One operation on measured numbers, its rule, and the operand that limits it."""

    node: Node
    operands: Sequence[Measured]
    result: Measured
    rule: str
    limiting: int = 0


@dataclass
class FigureRules:
    """Works a planned formula through by the rules. Subclasses do it in other ways."""

    givens: Mapping[str, Given]
    rules: RuleBook

    def __post_init__(self) -> None:
        self.operations: list[Operation] = []

    def rounded(self, result: Measured) -> Decimal:
        assert result.place is not None
        return round_to_place(settled(result.value), result.place, self.rules.ties)

    def to_place(self, value: Fraction, place: int) -> Measured:
        """A step's figures are counted on its value as rounded to its last place."""
        return Measured(
            value, place, figures_of(round_to_place(settled(value), place, self.rules.ties))
        )

    def to_figures(self, value: Fraction, figures: int) -> Measured:
        if not figures or not value:
            raise SigsheetError("formula.zero-factor")
        return Measured(
            value, place_of(round_to_figures(settled(value), figures, self.rules.ties)), figures
        )

    def result(self, tree: Node) -> Measured:
        found = self.of(tree)
        return found._replace(value=settled(found.value))

    def of(self, node: Node) -> Measured:
        """The node's value and last significant place. Each operation is noted on the way."""
        if isinstance(node, Name):
            return self.given(self.givens[node.name])
        if isinstance(node, Number):
            exact = Given(Fraction(node.written.value), None)
            return self.given(exact if node.is_exact else Given.of(node.written))
        operands = [self.of(operand) for operand in node.operands]
        if isinstance(node, Power):
            operands = self.power_operands(node, *operands)
        value = self.value(node, operands)
        if all(operand.place is None for operand in operands):
            return Measured(value)
        self.operations.append(self.operation(node, operands, value))
        return self.operations[-1].result

    def given(self, given: Given) -> Measured:
        return (
            Measured(given.value)
            if given.place is None
            else self.to_place(given.value, given.place)
        )

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        return combine(node, [operand.value for operand in operands])

    def power_operands(self, node: Power, base: Measured, exponent: Measured) -> list[Measured]:
        if isinstance(node.base, Number) and str(node.base.written.value) == "10":
            base = Measured(base.value)
        is_whole = exponent.place is not None and exponent.place >= 0
        is_exact = base.place is not None or (is_whole and exponent.value.denominator == 1)
        return [base, Measured(exponent.value) if is_exact else exponent]

    def operation(self, node: Node, operands: list[Measured], value: Fraction) -> Operation:
        """Apply the rule that this kind of node follows."""
        if isinstance(node, Sum):
            return self.sum(node, operands, value)
        if isinstance(node, Product):
            return self.product(node, operands, value)
        first = operands[0]
        function = node.function if isinstance(node, Call) else ""
        if isinstance(node, Converted):
            return Operation(node, operands, self.converted(node, first, value), "conversion")
        if function in ("-", "abs"):
            return Operation(node, operands, first._replace(value=value), "sign")
        if function in LOGARITHMS:
            return Operation(node, operands, self.logarithm(first, value), "logarithm")
        if function == "exp" or first.place is None:
            result = self.antilogarithm(operands[-1], value)
            return Operation(node, operands, result, "antilogarithm", len(operands) - 1)
        if (
            isinstance(node, Power)
            and self.rules.square_keeps != "n"
            and operands[1].value in (2, 3)
        ):
            fewer = first.figures - 1 if first.figures > 1 else first.figures
            return Operation(node, operands, self.to_figures(value, fewer), "square")
        rule = "power" if not function else "root" if function in ROOTS else "angle"
        if function in INVERSE_TRIGONOMETRIC:
            rule = "inverse-angle"
        return Operation(node, operands, self.to_figures(value, first.figures), rule)

    def sum(self, node: Node, terms: list[Measured], value: Fraction) -> Operation:
        places = {index: term.place for index, term in enumerate(terms) if term.place is not None}
        coarsest = max(places, key=places.__getitem__)
        return Operation(node, terms, self.to_place(value, places[coarsest]), "sum", coarsest)

    def product(self, node: Node, factors: list[Measured], value: Fraction) -> Operation:
        counts = {
            index: each.figures for index, each in enumerate(factors) if each.place is not None
        }
        fewest = min(counts, key=counts.__getitem__)
        return Operation(node, factors, self.to_figures(value, counts[fewest]), "product", fewest)

    def converted(self, node: Converted, source: Measured, value: Fraction) -> Measured:
        """A factor keeps the figures, and an offset keeps the places."""
        assert source.place is not None
        if node.change.offset or node.change.shift is not None or not source.figures:
            return self.to_place(value, source.place + node.change.places_moved)
        return self.to_figures(value, source.figures)

    def logarithm(self, argument: Measured, value: Fraction) -> Measured:
        if not argument.figures:
            raise SigsheetError("formula.zero-factor")
        return self.to_place(value, -argument.figures)

    def antilogarithm(self, exponent: Measured, value: Fraction) -> Measured:
        assert exponent.place is not None
        if exponent.place >= 0:
            raise SigsheetError("formula.coarse-exponent")
        return self.to_figures(value, -exponent.place)
