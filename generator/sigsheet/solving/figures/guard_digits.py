"""What a formula gives when its numbers are rounded on the way, as on paper."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import partial

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import (
    round_to_figures,
    round_to_place,
)
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula import functions
from sigsheet.solving.formula.tree import (
    Node,
    Product,
    Sum,
)


@dataclass
class _RoundingOnTheWay(FigureRules):
    """Rounds along the way, keeping `guard` digits past the last significant one."""

    guard: int
    inputs: bool = False  # the operands of a sum or product, to suit the coarsest
    steps: bool = False  # the result of each operation
    pairs: bool = False  # the running result of a long product

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        measured = [operand for operand in operands if operand.place is not None]
        if self.steps:
            operands = [each._replace(value=self.guarded(each)) for each in operands]
        if measured and isinstance(node, Product):
            return self.long_product(node, operands, min(each.figures for each in measured))
        if measured and self.inputs and isinstance(node, Sum):
            place = max(each.place or 0 for each in measured)
            operands = [Measured(self.guarded(each._replace(place=place))) for each in operands]
        return super().value(node, operands)

    def guarded(self, number: Measured) -> Fraction:
        if number.place is None:
            return number.value
        return Fraction(round_to_place(number.value, number.place - self.guard, self.rules.ties))

    def long_product(self, node: Product, factors: list[Measured], figures: int) -> Fraction:
        """Multiplied from left to right, as on a calculator."""

        def cut(value: Fraction) -> Fraction:
            return Fraction(round_to_figures(value, figures + self.guard, self.rules.ties))

        total = Fraction(1)
        for index, (factor, sign) in enumerate(zip(factors, node.signs, strict=True)):
            total = cut(total) if self.pairs and index > 1 else total
            is_short = factor.place is None and factor.value.denominator.bit_length() < 64
            value = cut(factor.value) if self.inputs and not is_short else factor.value
            total = total * value if sign > 0 else functions.divide(total, value)
        return total


def result_by(method: FigureRules, tree: Node) -> list[Decimal]:
    """Its one result, or none where this method loses every figure or divides by zero."""
    try:
        result = method.of(tree)
        return [] if result.place is None else [method.rounded(result)]
    except SigsheetError:
        return []


def results_rounding_on_the_way(tree: Node, by_rules: FigureRules, guard: int) -> list[Decimal]:
    """One guard digit is fair, and none is a mistake. Only ways that can differ are tried."""
    operations = [each for each in by_rules.operations if each.rule != "sign"]
    rounding = partial(_RoundingOnTheWay, by_rules.givens, by_rules.rules, guard)
    has_unrounded_given = any(
        given.place is not None and given.digits != given.value
        for given in by_rules.givens.values()
    )
    methods = []
    if any(each.rule in ("sum", "product") for each in operations):
        methods.append(rounding(inputs=True))
    if len(operations) > 1 or has_unrounded_given:
        methods.append(rounding(steps=True))
    if any(each.rule == "product" and len(each.operands) > 2 for each in operations):
        methods.append(rounding(steps=True, pairs=True))
    return [result for method in methods for result in result_by(method, tree)]
