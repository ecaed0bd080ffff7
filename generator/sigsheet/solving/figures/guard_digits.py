"""What a formula gives when its numbers are rounded on the way, as on paper.

A *guard digit* is one that is kept past the last significant digit until the final rounding: a
student who carries 2.3456 on as 2.35, where only 2.3 is significant, keeps one.
"""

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
        """Return the node's value, with its operands first rounded as the three flags say.

        `rounds_steps` rounds each operand to its own guard digits. `rounds_inputs` rounds the terms
        of a sum, or the factors of a product, to those of the least precise one.
        """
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
        """Multiply and divide from left to right, rounding on the way as the flags say.

        `rounds_inputs` rounds each factor but a short exact one. `rounds_pairs` rounds the total so
        far before the third factor and each later one. Both keep `figures` and the guard digits.
        """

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
    """Return whether it is an exact number such as 2 or 4/3, as against π or a measured one."""
    return number.place is None and number.value.denominator.bit_length() < _SHORT_DENOMINATOR_BITS


def rounded_result(method: FigureRules, tree: Node) -> Decimal | None:
    """Return the formula's rounded result by this method.

    Return None if the result is exact, or if the method finds none, as when it loses every figure
    or divides by zero.
    """
    try:
        result = method.work_out(tree)
        return None if result.place is None else method.rounded(result)
    except SigsheetError:
        return None


def results_rounding_on_the_way(tree: Node, by_rules: FigureRules, guard: int) -> list[Decimal]:
    """Return the final results of students who round early, keeping `guard` extra digits.

    They may round the numbers before a sum or a product, the result of each step, or the running
    total of a long product. Only the ways that apply to this formula are tried, and their results
    may equal the key or each other. `by_rules` must have worked the formula out already.

    The callers take one guard digit as right, and none as a mistake.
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
    results = [rounded_result(method, tree) for method in methods]
    return [result for result in results if result is not None]
