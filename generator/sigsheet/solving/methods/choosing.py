"""Work a formula through by the method that its givens and its question call for.

A given's uncertainty is propagated. With none, the result is rounded as the question orders, or
else by the rules of significant figures.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step
from sigsheet.numbers.rounding import to_decimal
from sigsheet.solving.calculation import Calculation, QuickResult, Request
from sigsheet.solving.figures.rules import FigureRules
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.functions import settled
from sigsheet.solving.formula.givens import Given, values_of
from sigsheet.solving.formula.temperature_formula import is_below_absolute_zero
from sigsheet.solving.formula.tree import Node, names_in
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.methods.as_ordered import calculate_as_ordered
from sigsheet.solving.methods.by_figures import calculate_by_figures
from sigsheet.solving.methods.with_uncertainty import calculate_with_uncertainty
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.mistakes.tasks import Evaluating

# A student must share these assumptions to get the same result, so each is told in a step.
_ASSUMPTIONS_WITH_A_STEP = ("radians", "scale-as-written")


def calculate(formula: Node, givens: Mapping[str, Given], request: Request) -> Calculation:
    """Return the formula's result with its steps and its known mistakes.

    Raise SigsheetError if it has no result, or if that is a temperature below absolute zero.
    """
    plan = plan_units(formula, givens, request.unit, request.rules.units, request.difference)
    used_givens = {name: givens[name] for name in names_in(formula)}
    writer = StepWriter(request.lang, givens=used_givens, units=request.rules.units)
    has_uncertainty = any(given.uncertainty is not None for given in used_givens.values())
    if has_uncertainty and not request.value_only:
        calculation = calculate_with_uncertainty(plan.tree, writer, request)
    elif request.orders_rounding:
        calculation = calculate_as_ordered(plan.tree, writer, request)
    else:
        calculation = calculate_by_figures(plan.tree, writer, request, plan.is_difference)
    if not plan.is_difference:
        _refuse_impossible_temperature(calculation, request)
    wrong_values = []
    if plan.tree.operands:
        wrong_values = mistaken_results(Evaluating(plan.tree, used_givens))
    opening_steps = tuple(_assumption_steps(plan.assumptions, writer))
    return replace(
        calculation,
        steps=(*opening_steps, *calculation.steps),
        budget_steps=len(opening_steps) + calculation.budget_steps,
        is_difference=plan.is_difference,
        wrong_values=tuple(wrong_values),
        assumptions=(*plan.assumptions, *calculation.assumptions),
    )


def quick_result(formula: Node, givens: Mapping[str, Given], request: Request) -> QuickResult:
    """Return the result alone, which is much quicker to find. Uncertainties are left aside."""
    plan = plan_units(formula, givens, request.unit, request.rules.units, request.difference)
    if request.orders_rounding:
        value = settled(evaluate(plan.tree, values_of(givens)))
        return QuickResult(value, request.round_as_ordered(value), operations=[])
    by_rules = FigureRules(givens, request.rules)
    result = by_rules.result(plan.tree)
    rounded = to_decimal(result.value) if result.place is None else by_rules.rounded(result)
    return QuickResult(result.value, rounded, by_rules.operations)


def _refuse_impossible_temperature(result: Calculation, request: Request) -> None:
    """Raise SigsheetError if the result is a temperature below absolute zero."""
    if not is_temperature(result.unit):
        return
    if is_below_absolute_zero(result.unrounded, result.unit, request.rules.units):
        raise SigsheetError("formula.result-below-zero")


def _assumption_steps(assumptions: Iterable[Assumption], writer: StepWriter) -> Iterator[Step]:
    for assumption in assumptions:
        if assumption.code in _ASSUMPTIONS_WITH_A_STEP:
            yield writer.step(assumption.code, unit=assumption.unit)
