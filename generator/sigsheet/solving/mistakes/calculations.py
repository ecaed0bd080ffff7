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
from sigsheet.solving.formula.tree import LOGARITHMS, Call, Converted, Node
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import (
    Calculating,
    ReadingASlope,
)


class _ProductRuleOnSum(FigureRules):
    def sum_rule(self, node: Node, terms: list[Measured], value: Fraction) -> Operation:
        return super().product_rule(node, terms, value)


@mistake("product-rule-on-sum", lesson="sums")
def product_rule_on_sum(task: Calculating) -> Results:
    if task.uses("sum"):
        yield from task.result_by(_ProductRuleOnSum)


class _SumRuleOnProduct(FigureRules):
    def product_rule(self, node: Node, factors: list[Measured], value: Fraction) -> Operation:
        return super().sum_rule(node, factors, value)


@mistake("sum-rule-on-product", lesson="products")
def sum_rule_on_product(task: Calculating) -> Results:
    """Beside a function it would give digits that are as well explained by no rounding at all."""
    if task.uses("product") and not task.uses("logarithm", "antilogarithm", "angle"):
        yield from task.result_by(_SumRuleOnProduct)


class _CharacteristicCounted(FigureRules):
    def logarithm(self, argument: Measured, value: Fraction) -> Measured:
        return self.to_figures(value, argument.figures)

    def antilogarithm(self, exponent: Measured, value: Fraction) -> Measured:
        return self.to_figures(value, exponent.figures)


@mistake("characteristic-counted", lesson="logarithms")
def characteristic_counted(task: Calculating) -> Results:
    if task.uses("logarithm", "antilogarithm"):
        yield from task.result_by(_CharacteristicCounted)


class _OtherLogarithm(FigureRules):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Call) and node.function in LOGARITHMS:
            return functions.apply("ln" if node.function == "log" else "log", operands[0].value)
        return super().value(node, operands)


@mistake("ln-for-log", lesson="logarithms")
def other_logarithm(task: Calculating | ReadingASlope) -> Results:
    if isinstance(task, Calculating) and task.uses("logarithm"):
        yield from task.result_by(_OtherLogarithm)
    if isinstance(task, ReadingASlope) and task.logarithm:
        ln_10 = functions.apply("ln", Fraction(10))
        yield task.slope / ln_10 if task.logarithm == "ln" else task.slope * ln_10


class _ExactNumberCounted(FigureRules):
    def measure(self, given: Given) -> Measured:
        if given.place is None:
            given = replace(given, place=place_of(to_decimal(given.value)))
        return super().measure(given)


@mistake("exact-number-counted", lesson="products")
def exact_number_counted(task: Calculating) -> Results:
    if any(each.place is None for each in task.operands):
        yield from task.result_by(_ExactNumberCounted)
    if len(task.by_rules.operations) == 1 and task.is_change_of_prefix:
        result = task.by_rules.operations[-1].result  # the 1000 of a prefix is given one figure
        if result.value and result.figures > 1:
            yield round_to_figures(result.value, 1, task.by_rules.rules.ties)


@mistake("most-figures-kept", lesson="products")
def most_figures_kept(task: Calculating) -> Results:
    if task.uses("product") and not task.uses("sum", "logarithm"):
        result = task.by_rules.operations[-1].result
        most = max(each.figures for each in task.operands if each.place is not None)
        if result.value and most > result.figures:
            yield round_to_figures(result.value, most, task.by_rules.rules.ties)


@mistake("figures-of-celsius", lesson="conversions")
def figures_of_celsius(task: Calculating) -> Results:
    """The figures are counted before 273.15 is added."""
    if task.uses("product"):
        operations = task.by_rules.operations
        for each in operations:
            figures, result = each.operands[0].figures, operations[-1].result
            has_offset = isinstance(each.node, Converted) and each.node.change.offset
            if has_offset and result.value and 0 < figures < result.figures:
                yield round_to_figures(result.value, figures, task.by_rules.rules.ties)
