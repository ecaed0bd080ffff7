"""Work a formula whose givens have uncertainties, which then set the digits of the result."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import place_of, round_to_place
from sigsheet.rules.book import RuleBook
from sigsheet.solving.calculation import Calculation, Request
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Converted, Name, Node, without_last_conversion
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.mistakes.tasks import Propagating
from sigsheet.solving.uncertainty.budget_steps import BudgetSteps
from sigsheet.solving.uncertainty.propagation import Budget, budget_of, fair_uncertainties
from sigsheet.solving.uncertainty.result_steps import result_maths, uncertainty_rounding_step


class _RoundedResult(NamedTuple):
    """A value and its uncertainty, which end at the same place."""

    value: Decimal
    uncertainty: Decimal
    is_resolution: bool  # the uncertainty keeps the digits that its one reading came with


def calculate_with_uncertainty(tree: Node, writer: StepWriter, request: Request) -> Calculation:
    """Propagate the givens' uncertainties through a planned formula, and round the result."""
    rules = request.rules
    symbol = request.symbol or "y"
    standard = request.standard and rules.propagation != "worst-case"
    budget = budget_of(tree, writer.givens, rules.propagation, standard)
    reading_place = _place_of_lone_reading(tree, writer.givens, standard)
    key, uncertainty, is_resolution = _round_result(budget, writer.givens, reading_place, request)
    budget_writer = BudgetSteps(tree, budget, writer, symbol, standard)
    budget_steps = tuple(budget_writer.steps())
    last_steps = []
    if uncertainty and not is_resolution:
        rounding = uncertainty_rounding_step(
            budget.total, uncertainty, tree.unit, budget_writer.spread, writer, rules
        )
        last_steps.append(rounding)
    result = result_maths(writer, rules, (key, uncertainty), tree.unit, symbol, standard)
    last_steps.append(writer.step("same-place", result))
    mistakes = mistaken_results(Propagating(budget, writer.givens, standard))
    return Calculation(
        tree,
        value=key,
        unrounded=budget.value,
        steps=(*budget_steps, *last_steps),
        digits="places",
        uncertainty=uncertainty,
        budget=budget,
        standard=standard,
        is_resolution=is_resolution,
        also_uncertainties=tuple(fair_uncertainties(budget, rules)),
        mistaken_uncertainties=tuple(mistakes),
        conventions=("propagation",) if tree.operands else (),
        budget_steps=len(budget_steps),
    )


def _round_result(
    budget: Budget, givens: Mapping[str, Given], reading_place: int | None, request: Request
) -> _RoundedResult:
    """Round the uncertainty by the book, and the value to the same place.

    A lone reading keeps its own last place if that is coarser. Where the question orders the
    rounding of the value, the uncertainty follows the value instead.
    """
    rules = request.rules
    uncertainty = _round_uncertainty(budget.total, givens, rules)
    is_resolution = False
    if reading_place is not None and reading_place > place_of(uncertainty):
        uncertainty = round_to_place(budget.total, reading_place)
        is_resolution = True
    if request.orders_rounding:
        value = request.round_as_ordered(budget.value)
        uncertainty = round_to_place(budget.total, place_of(value), rules.uncertainty_mode)
        if budget.total and not uncertainty:
            raise SigsheetError("formula.uncertainty-rounded-away")
    else:
        value = round_to_place(budget.value, place_of(uncertainty), rules.ties)
    return _RoundedResult(value, uncertainty, is_resolution)


def _round_uncertainty(total: Fraction, givens: Mapping[str, Given], rules: RuleBook) -> Decimal:
    """Round by the book. A zero has no figures, so it takes the finest place of the inputs."""
    if total:
        return rules.round_uncertainty(total)
    places = [given.place or 0 for given in givens.values() if given.uncertainty is not None]
    return round_to_place(total, min(places))


def _place_of_lone_reading(tree: Node, givens: Mapping[str, Given], standard: bool) -> int | None:
    """Return the last place of a result that is only a reading such as (35.8 ± 0.1) g.

    Such a result is never padded to more digits. For any other, return None.
    """
    shift = tree.change.shift if isinstance(tree, Converted) else 0
    source = without_last_conversion(tree)
    if not isinstance(source, Name) or shift is None:
        return None
    given = givens[source.name]
    if given.place is None or given.place != given.uncertainty_place:
        return None
    if standard and given.is_limit:
        return None  # divided by √3, its uncertainty is no longer the written one
    return given.place + shift
