"""Work a formula whose result is rounded by the rules of significant figures."""

from decimal import Decimal
from fractions import Fraction

from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import round_to_place, to_decimal
from sigsheet.solving.calculation import Calculation, Request
from sigsheet.solving.figures.digit_assumptions import assumptions_about_digits
from sigsheet.solving.figures.guard_digits import results_rounding_on_the_way
from sigsheet.solving.figures.rule_steps import operation_steps, rounding_step
from sigsheet.solving.figures.rules import SQUARE_AND_CUBE, FigureRules, Measured, Operation
from sigsheet.solving.formula.plain_steps import arithmetic_steps, formula_steps
from sigsheet.solving.formula.tree import Node, has_offset
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.mistakes.known import (
    distinguishable_mistakes,
    invited_mistakes,
    mistaken_results,
)
from sigsheet.solving.mistakes.tasks import Calculating, Rounding, TemperatureDifference

_EXACT_FIGURES = 15  # shown of an exact result that never ends


def calculate_by_figures(
    tree: Node, writer: StepWriter, request: Request, is_difference: bool
) -> Calculation:
    """Work a planned formula out, and keep the digits that its measured numbers justify.

    `is_difference` says whether the result is a difference of temperatures.
    """
    rules = request.rules
    by_rules = FigureRules(writer.givens, rules)
    result = by_rules.result(tree)
    if result.place is None:
        return _exact_calculation(tree, result.value, by_rules, writer, request.symbol)
    key = by_rules.rounded(result)
    by_places = _is_rounded_by_places(tree, key, by_rules.rounding_operations)
    right_values = _right_values(tree, result, key, by_rules)
    mistakes = mistaken_results(Calculating(tree, by_rules))
    mistakes += mistaken_results(Rounding(result.value, key, rules))
    if is_difference:
        mistakes += mistaken_results(TemperatureDifference(tree, key, rules))
    steps = (
        *formula_steps(tree, writer, request.symbol),
        *operation_steps(by_rules.operations, writer),
        rounding_step(result.value, key, tree.unit, by_places, writer, rules),
    )
    has_square_or_cube = any(map(_is_square_or_cube, by_rules.operations))
    return Calculation(
        tree,
        value=key,
        unrounded=result.value,
        steps=steps,
        digits="places" if by_places else "figures",
        also=tuple(right_values[1:]),
        mistakes=distinguishable_mistakes(mistakes, right_values, by_places),
        invited=invited_mistakes(mistakes, right_values),
        conventions=("figures", "square") if has_square_or_cube else ("figures",),
        operations=tuple(by_rules.operations),
        assumptions=tuple(assumptions_about_digits(tree, by_rules)),
    )


def _exact_calculation(
    tree: Node, value: Fraction, by_rules: FigureRules, writer: StepWriter, symbol: str
) -> Calculation:
    """Return the calculation of a formula in which nothing is measured, so nothing is rounded."""
    steps = (
        *formula_steps(tree, writer, symbol),
        *arithmetic_steps(tree, writer, value, _EXACT_FIGURES),
        writer.step("all-exact", upright(writer.exact_quantity(value, tree.unit))),
    )
    return Calculation(
        tree,
        value=to_decimal(value, _EXACT_FIGURES),
        unrounded=value,
        steps=steps,
        digits="exact",
        assumptions=tuple(assumptions_about_digits(tree, by_rules)),
    )


def _is_rounded_by_places(tree: Node, key: Decimal, operations: list[Operation]) -> bool:
    """Return whether the last rounding counts decimal places, as against significant figures."""
    if not key:
        return True  # a zero has no figures to count
    if not operations:
        return False
    return operations[-1].rule in ("sum", "logarithm") or has_offset(tree)


def _right_values(
    tree: Node, result: Measured, key: Decimal, by_rules: FigureRules
) -> list[Decimal]:
    """Return the key, followed by each other result that a correct student may reach."""
    assert result.place is not None
    values = [key, *results_rounding_on_the_way(tree, by_rules, guard=1)]
    if any(has_offset(operation.node) for operation in by_rules.operations):
        # The 5 of 273.15 often makes a tie, which may go either way.
        values.append(round_to_place(result.value, result.place, "half-up"))
        values.append(round_to_place(result.value, result.place, "half-down"))
    by_digits = {value.as_tuple(): value for value in values}  # 2.0 and 2.00 stay apart
    return list(by_digits.values())


def _is_square_or_cube(operation: Operation) -> bool:
    return operation.rule in ("power", "square") and operation.operands[1].value in SQUARE_AND_CUBE
