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

_SHORT_DENOMINATOR_BITS = 64  # an exact factor with a longer one, such as π, is rounded on paper


@dataclass
class _RoundingOnTheWay(FigureRules):
    """Rounds along the way, keeping `guard` digits past the last significant one."""

    guard: int
    rounds_inputs: bool = False  # the operands of a sum or product, to suit the coarsest
    rounds_steps: bool = False  # the result of each operation
    rounds_pairs: bool = False  # the running result of a long product

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        """Return the node's value from operands that are rounded first."""
        measured = [operand for operand in operands if operand.place is not None]
        if self.rounds_steps:
            operands = [operand._replace(value=self.guarded(operand)) for operand in operands]
        if measured and isinstance(node, Product):
            fewest_figures = min(operand.figures for operand in measured)
            return self.running_product(node, operands, fewest_figures)
        if measured and self.rounds_inputs and isinstance(node, Sum):
            coarsest_place = max(operand.place or 0 for operand in measured)
            terms = [operand._replace(place=coarsest_place) for operand in operands]
            operands = [Measured(self.guarded(term)) for term in terms]
        return super().value(node, operands)

    def guarded(self, number: Measured) -> Fraction:
        """Return the value rounded to its guard digits. An exact one stays as it is."""
        if number.place is None:
            return number.value
        return Fraction(round_to_place(number.value, number.place - self.guard, self.rules.ties))

    def running_product(self, node: Product, factors: list[Measured], figures: int) -> Fraction:
        """Multiply from left to right, as on a calculator, for a result of so many figures."""

        def shortened(value: Fraction) -> Fraction:
            return Fraction(round_to_figures(value, figures + self.guard, self.rules.ties))

        total = Fraction(1)
        for index, (factor, sign) in enumerate(zip(factors, node.signs, strict=True)):
            if self.rounds_pairs and index > 1:
                total = shortened(total)
            value = factor.value
            if self.rounds_inputs and not _is_short_and_exact(factor):
                value = shortened(value)
            total = total * value if sign > 0 else functions.divide(total, value)
        return total


def _is_short_and_exact(number: Measured) -> bool:
    return number.place is None and number.value.denominator.bit_length() < _SHORT_DENOMINATOR_BITS


def result_by(method: FigureRules, tree: Node) -> list[Decimal]:
    """Return a list of the rounded result that this method gives.

    The list is empty where the result is exact, loses every figure or divides by zero.
    """
    try:
        result = method.work_out(tree)
        return [] if result.place is None else [method.rounded(result)]
    except SigsheetError:
        return []


def results_rounding_on_the_way(tree: Node, by_rules: FigureRules, guard: int) -> list[Decimal]:
    """Return the result of each way of rounding early that can make a difference here.

    Keeping one `guard` digit is fair, and keeping none is a mistake.
    """
    operations = by_rules.rounding_operations
    rounding = partial(_RoundingOnTheWay, by_rules.givens, by_rules.rules, guard)
    has_unrounded_given = any(
        given.place is not None and given.digits != given.value
        for given in by_rules.givens.values()
    )
    has_long_product = any(
        operation.rule == "product" and len(operation.operands) > 2 for operation in operations
    )
    methods = []
    if any(operation.rule in ("sum", "product") for operation in operations):
        methods.append(rounding(rounds_inputs=True))
    if len(operations) > 1 or has_unrounded_given:
        methods.append(rounding(rounds_steps=True))
    if has_long_product:
        methods.append(rounding(rounds_steps=True, rounds_pairs=True))
    return [result for method in methods for result in result_by(method, tree)]
