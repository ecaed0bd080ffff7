"""Mistakes in the rules of figures. Each class works a formula out with one rule changed."""

from dataclasses import replace
from fractions import Fraction

from sigsheet.numbers.rounding import (
    place_of,
    round_to_figures,
    to_decimal,
)
from sigsheet.solving.figures.rules import FigureRules, Measured, Operation
from sigsheet.solving.formula import functions
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import LOGARITHMS, Call, Node, has_offset
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import (
    Calculating,
    ReadingASlope,
)


class _ProductRuleOnSum(FigureRules):
    """Rounds a sum to the fewest figures of its terms."""

    def sum_rule(self, node: Node, terms: list[Measured], value: Fraction) -> Operation:
        return super().product_rule(node, terms, value)


@mistake("product-rule-on-sum", lesson="sums")
def product_rule_on_sum(task: Calculating) -> Results:
    if task.uses("sum"):
        yield from task.result_by(_ProductRuleOnSum)


class _SumRuleOnProduct(FigureRules):
    """Rounds a product to the coarsest place of its factors."""

    def product_rule(self, node: Node, factors: list[Measured], value: Fraction) -> Operation:
        return super().sum_rule(node, factors, value)


@mistake("sum-rule-on-product", lesson="products")
def sum_rule_on_product(task: Calculating) -> Results:
    """Yield a product rounded to the coarsest place of its factors.

    Beside a function, such digits are as well explained by no rounding at all, so it is not tried.
    """
    if task.uses("product") and not task.uses("logarithm", "antilogarithm", "angle"):
        yield from task.result_by(_SumRuleOnProduct)


class _CharacteristicCounted(FigureRules):
    """Counts the digits before a logarithm's decimal mark as significant figures."""

    def logarithm(self, argument: Measured, value: Fraction) -> Measured:
        return self.to_figures(value, argument.figures)

    def antilogarithm(self, exponent: Measured, value: Fraction) -> Measured:
        return self.to_figures(value, exponent.figures)


@mistake("characteristic-counted", lesson="logarithms")
def characteristic_counted(task: Calculating) -> Results:
    if task.uses("logarithm", "antilogarithm"):
        yield from task.result_by(_CharacteristicCounted)


class _OtherLogarithm(FigureRules):
    """Takes ln for log, and log for ln."""

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Call) and node.function in LOGARITHMS:
            return functions.apply("ln" if node.function == "log" else "log", operands[0].value)
        return super().value(node, operands)


@mistake("ln-for-log", lesson="logarithms")
def other_logarithm(task: Calculating | ReadingASlope) -> Results:
    """Yield the result, or the slope of a logarithmic plot, with ln and log mixed up."""
    if isinstance(task, Calculating) and task.uses("logarithm"):
        yield from task.result_by(_OtherLogarithm)
    if isinstance(task, ReadingASlope) and task.logarithm:
        ln_10 = functions.apply("ln", Fraction(10))
        yield task.slope / ln_10 if task.logarithm == "ln" else task.slope * ln_10


class _ExactNumberCounted(FigureRules):
    """Takes an exact number as measured to its last digit that is not a zero."""

    def measure(self, given: Given) -> Measured:
        if given.place is None:
            given = replace(given, place=place_of(to_decimal(given.value)))
        return super().measure(given)


@mistake("exact-number-counted", lesson="products")
def exact_number_counted(task: Calculating) -> Results:
    """Yield the result when an exact number, or the 1000 of a prefix, limits the figures."""
    if any(operand.place is None for operand in task.operands):
        yield from task.result_by(_ExactNumberCounted)
    if len(task.by_rules.operations) == 1 and task.is_change_of_prefix:
        result = task.last_result  # the 1000 of a prefix is given one figure
        if result.value and result.figures > 1:
            yield round_to_figures(result.value, 1, task.rules.ties)


@mistake("most-figures-kept", lesson="products")
def most_figures_kept(task: Calculating) -> Results:
    """Yield a product rounded to the most figures of any factor, not the fewest."""
    if task.uses("product") and not task.uses("sum", "logarithm"):
        result = task.last_result
        most = max(operand.figures for operand in task.operands if operand.place is not None)
        if result.value and most > result.figures:
            yield round_to_figures(result.value, most, task.rules.ties)


@mistake("figures-of-celsius", lesson="conversions")
def figures_of_celsius(task: Calculating) -> Results:
    """Yield a product rounded to the figures that a temperature has before 273.15 is added."""
    if not task.uses("product"):
        return
    result = task.last_result
    for operation in task.by_rules.operations:
        figures = operation.operands[0].figures
        if has_offset(operation.node) and result.value and 0 < figures < result.figures:
            yield round_to_figures(result.value, figures, task.rules.ties)
