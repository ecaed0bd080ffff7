"""Work a formula through: by significant figures, or with its uncertainty where givens have one."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import (
    figures_of,
    is_tie,
    place_of,
    round_to_figures,
    round_to_place,
    to_decimal,
)
from sigsheet.rules.book import RuleBook
from sigsheet.solving.figures.assumptions import assumptions_about_digits
from sigsheet.solving.figures.guard_digits import results_rounding_on_the_way
from sigsheet.solving.figures.rules import FigureRules, Operation
from sigsheet.solving.figures.steps import operation_steps, rounding_step
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.conversion_steps import conversion_step
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.functions import settled
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.temperature_formula import is_below_absolute_zero
from sigsheet.solving.formula.tree import Converted, Name, Node, names_in, walk
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.mistakes.known import mistaken_results, told_apart
from sigsheet.solving.mistakes.tasks import (
    Calculating,
    Evaluating,
    Propagating,
    Rounding,
    TemperatureDifference,
)
from sigsheet.solving.uncertainty.propagation import (
    Budget,
    budget_of,
    fair_uncertainties,
)
from sigsheet.solving.uncertainty.steps import BudgetSteps, result_maths, uncertainty_rounding_step
from sigsheet.units.unit import RADIAN, Unit

EXACT_FIGURES = 15  # shown of an exact result that never ends


@dataclass(frozen=True)
class Request:
    rules: RuleBook
    lang: str
    unit: Unit | None = None
    figures: int | None = None
    places: int | None = None
    symbol: str = ""
    standard: bool = True  # unless the method is the worst case
    difference: bool | None = None
    value_only: bool = False  # leave any uncertainties aside


@dataclass(frozen=True)
class Calculation:
    tree: Node  # as planned
    value: Decimal
    unrounded: Fraction
    steps: tuple[Step, ...]
    digits: Literal["figures", "places", "exact"] = "figures"  # what the last rounding counted
    is_difference: bool = False
    uncertainty: Decimal | None = None
    budget: Budget | None = None
    standard: bool = False
    is_resolution: bool = False
    also: tuple[Decimal, ...] = ()
    also_uncertainties: tuple[Fraction, ...] = ()
    mistakes: tuple[tuple[str, Decimal], ...] = ()
    invited: tuple[tuple[str, bool], ...] = ()  # each mistake, and whether it gives a right value
    wrong_values: tuple[tuple[str, Fraction], ...] = ()  # from mistakes in the formula itself
    mistaken_uncertainties: tuple[tuple[str, Fraction], ...] = ()
    conventions: tuple[str, ...] = ()
    operations: tuple[Operation, ...] = ()  # where the rules of figures set the digits
    assumptions: tuple[Assumption, ...] = ()
    budget_steps: int = 0  # how many of the steps come before any rounding

    @property
    def unit(self) -> Unit:
        return self.tree.unit

    @property
    def is_tie(self) -> bool:
        return is_tie(self.unrounded, place_of(self.value))


class QuickResult(NamedTuple):
    unrounded: Fraction
    value: Decimal
    operations: list[Operation]


def quick_result(formula: Node, givens: Mapping[str, Given], request: Request) -> QuickResult:
    """The result alone, which is much quicker to find than its steps and mistakes."""
    tree = plan_units(formula, givens, request.unit, request.rules.units, request.difference).tree
    if request.figures is not None or request.places is not None:
        value = settled(evaluate(tree, {name: given.value for name, given in givens.items()}))
        return QuickResult(value, _ordered(value, request), [])
    by_rules = FigureRules(givens, request.rules)
    result = by_rules.result(tree)
    rounded = to_decimal(result.value) if result.place is None else by_rules.rounded(result)
    return QuickResult(result.value, rounded, by_rules.operations)


def calculate(formula: Node, givens: Mapping[str, Given], request: Request) -> Calculation:
    """The result with its steps and its known mistakes."""
    planned = plan_units(formula, givens, request.unit, request.rules.units, request.difference)
    used = {name: givens[name] for name in names_in(formula)}
    writer = StepWriter(request.lang, givens=used, units=request.rules.units)
    if not request.value_only and any(given.uncertainty is not None for given in used.values()):
        calculation = _with_uncertainty(planned.tree, writer, request)
    elif request.figures is not None or request.places is not None:
        calculation = _to_order(planned.tree, writer, request)
    else:
        calculation = _by_figures(planned.tree, writer, request, planned.is_difference)
    _refuse_impossible_result(calculation, planned.is_difference, request)
    wrong = mistaken_results(Evaluating(planned.tree, used)) if planned.tree.operands else []
    explaining = tuple(_steps_on_meaning(planned.assumptions, writer))
    return replace(
        calculation,
        steps=(*explaining, *calculation.steps),
        budget_steps=len(explaining) + calculation.budget_steps,
        is_difference=planned.is_difference,
        wrong_values=tuple(wrong),
        assumptions=(*planned.assumptions, *calculation.assumptions),
    )


def _refuse_impossible_result(result: Calculation, is_difference: bool, request: Request) -> None:
    if is_difference or not is_temperature(result.unit):
        return
    if is_below_absolute_zero(result.unrounded, result.unit, request.rules.units):
        raise SigsheetError("formula.result-below-zero")


def _steps_on_meaning(assumptions: Iterable[Assumption], writer: StepWriter) -> Iterator[Step]:
    """Yield a step for each assumption that a student must share to get the same result."""
    for assumption in assumptions:
        if assumption.code in ("radians", "scale-as-written"):
            yield writer.step(assumption.code, unit=assumption.unit)


def _ordered(value: Fraction, request: Request) -> Decimal:
    if request.figures is not None:
        return round_to_figures(value, request.figures, request.rules.ties)
    return round_to_place(value, -(request.places or 0), request.rules.ties)


def _formula_step(tree: Node, writer: StepWriter, symbol: str) -> Iterator[Step]:
    if symbol and any(node.operands and not isinstance(node, Converted) for node in walk(tree)):
        yield writer.step("formula", f"{symbol} = {writer.in_symbols(tree)}")


def _exact_steps(tree: Node, writer: StepWriter, value: Fraction, figures: int) -> Iterator[Step]:
    """The calculation in one line, where no rule of figures applies on the way."""
    values = {name: given.value for name, given in writer.givens.items()}
    is_worked = any(
        len(node.operands) > 1 or getattr(node, "function", "-") != "-" for node in walk(tree)
    )
    is_angle = tree.unit.natures == RADIAN.natures  # which a calculator gives in degrees at once
    if isinstance(tree, Converted) and is_worked and not is_angle:
        before = evaluate(tree.argument, values)
        yield from _exact_steps(tree.argument, writer, before, figures)
        left = upright(writer.roughly(before, tree.argument.unit, figures))
        yield conversion_step(tree, left, writer.equals(value, tree.unit, figures), writer, False)
        return
    for node in walk(tree):
        if isinstance(node, Converted) and (not is_worked or (node.unit and _is_given(node))):
            result = writer.equals(evaluate(node, values), node.unit, figures)
            yield conversion_step(node, writer.in_numbers(node), result, writer, False)
    if is_worked:
        yield writer.step(
            "calculate", writer.in_numbers(tree) + writer.equals(value, tree.unit, figures)
        )


def _is_given(node: Converted) -> bool:
    return isinstance(node.argument, Name)


def _to_order(tree: Node, writer: StepWriter, request: Request) -> Calculation:
    """The question says how to round."""
    value = settled(evaluate(tree, {name: given.value for name, given in writer.givens.items()}))
    key, by_places = _ordered(value, request), request.figures is None
    steps = (
        *_formula_step(tree, writer, request.symbol),
        *_exact_steps(tree, writer, value, figures_of(key) + 3),
        rounding_step(value, key, tree.unit, by_places, writer, request.rules),
    )
    mistakes = mistaken_results(Rounding(value, key, request.rules, request.places))
    return Calculation(
        tree,
        key,
        value,
        steps,
        digits="places" if by_places else "figures",
        mistakes=_distinguishable(mistakes, [key], by_places),
        invited=_invited(mistakes, [key]),
    )


def _by_figures(
    tree: Node, writer: StepWriter, request: Request, is_difference: bool
) -> Calculation:
    """The rules of significant figures say how to round."""
    rules = request.rules
    by_rules = FigureRules(writer.givens, rules)
    result = by_rules.result(tree)
    formula = tuple(_formula_step(tree, writer, request.symbol))
    if result.place is None:
        key = to_decimal(result.value, EXACT_FIGURES)
        last = writer.step("all-exact", upright(writer.exact_quantity(result.value, tree.unit)))
        steps = (*formula, *_exact_steps(tree, writer, result.value, EXACT_FIGURES), last)
        assumed = tuple(assumptions_about_digits(tree, by_rules))
        return Calculation(tree, key, result.value, steps, digits="exact", assumptions=assumed)
    key = by_rules.rounded(result)
    operations = [operation for operation in by_rules.operations if operation.rule != "sign"]
    has_offset = bool(operations) and isinstance(tree, Converted) and bool(tree.change.offset)
    last_rule = operations[-1].rule if operations else ""
    by_places = last_rule in ("sum", "logarithm") or has_offset or not key
    also = results_rounding_on_the_way(tree, by_rules, guard=1)
    if any(
        isinstance(operation.node, Converted) and operation.node.change.offset
        for operation in operations
    ):
        also += [
            round_to_place(result.value, result.place, way) for way in ("half-up", "half-down")
        ]
    rights = list({each.as_tuple(): each for each in (key, *also)}.values())
    mistakes = mistaken_results(Calculating(tree, by_rules))
    mistakes += mistaken_results(Rounding(result.value, key, rules))
    if is_difference:
        mistakes += mistaken_results(TemperatureDifference(tree, key, rules))
    squares = any(
        operation.rule in ("power", "square") and operation.operands[1].value in (2, 3)
        for operation in operations
    )
    return Calculation(
        tree,
        key,
        result.value,
        steps=(
            *formula,
            *operation_steps(by_rules.operations, writer),
            rounding_step(result.value, key, tree.unit, by_places, writer, rules),
        ),
        digits="places" if by_places else "figures",
        also=tuple(rights[1:]),
        mistakes=_distinguishable(mistakes, rights, by_places),
        invited=_invited(mistakes, rights),
        conventions=("figures", "square") if squares else ("figures",),
        operations=tuple(by_rules.operations),
        assumptions=tuple(assumptions_about_digits(tree, by_rules)),
    )


def _invited(
    mistakes: Iterable[tuple[str, Decimal]], rights: list[Decimal]
) -> tuple[tuple[str, bool], ...]:
    """Each mistake, and whether it gives a right value with the right digits."""
    digits = {right.as_tuple() for right in rights}
    return tuple((reason, value.as_tuple() in digits) for reason, value in mistakes)


def _distinguishable(
    mistakes: Iterable[tuple[str, Decimal]], rights: list[Decimal], by_places: bool
) -> tuple[tuple[str, Decimal], ...]:
    """Only a mistake that gives something new can be told from the rest."""
    right = {each.as_tuple() for each in rights}
    new = (
        (reason, value)
        for reason, value in mistakes
        if value.as_tuple() not in right and not (by_places and reason == "places-for-figures")
    )
    return tuple(told_apart(new))


def _with_uncertainty(tree: Node, writer: StepWriter, request: Request) -> Calculation:
    """The propagated uncertainty says how to round."""
    rules, symbol = request.rules, request.symbol or "y"
    standard = request.standard and rules.propagation != "worst-case"
    budget = budget_of(tree, writer.givens, rules.propagation, standard)
    written = _written_place(tree, writer.givens, standard)
    if not budget.total:
        finest = min(
            given.place or 0 for given in writer.givens.values() if given.uncertainty is not None
        )
        uncertainty = round_to_place(budget.total, finest)
    else:
        uncertainty = rules.round_uncertainty(budget.total)
    is_resolution = written is not None and written > place_of(uncertainty)
    if written is not None and is_resolution:
        uncertainty = round_to_place(budget.total, written)
    key = round_to_place(budget.value, place_of(uncertainty), rules.ties)
    if request.figures is not None or request.places is not None:
        key = _ordered(budget.value, request)
        uncertainty = round_to_place(budget.total, place_of(key), rules.uncertainty_mode)
        if budget.total and not uncertainty:
            raise SigsheetError("formula.uncertainty-rounded-away")
    budget_writer = BudgetSteps(tree, budget, writer, symbol, standard)
    steps = list(budget_writer.all())
    budget_steps = len(steps)
    if uncertainty and not is_resolution:
        steps.append(
            uncertainty_rounding_step(
                budget.total, uncertainty, tree.unit, budget_writer.spread, writer, rules
            )
        )
    result = result_maths(writer, rules, (key, uncertainty), tree.unit, symbol, standard)
    steps.append(writer.step("same-place", result))
    return Calculation(
        tree,
        key,
        budget.value,
        tuple(steps),
        digits="places",
        uncertainty=uncertainty,
        budget=budget,
        standard=standard,
        is_resolution=is_resolution,
        also_uncertainties=tuple(fair_uncertainties(budget, rules)),
        mistaken_uncertainties=tuple(
            mistaken_results(Propagating(budget, writer.givens, standard))
        ),
        conventions=("propagation",) if tree.operands else (),
        budget_steps=budget_steps,
    )


def _written_place(tree: Node, givens: Mapping[str, Given], standard: bool) -> int | None:
    """The last place of a lone reading such as (35.8 ± 0.1) g, which is never padded."""
    shift = tree.change.shift if isinstance(tree, Converted) else 0
    tree = tree.argument if isinstance(tree, Converted) else tree
    if not isinstance(tree, Name) or shift is None:
        return None
    given = givens[tree.name]
    if (
        given.place is None
        or given.place != given.uncertainty_place
        or (standard and given.is_limit)
    ):
        return None
    return given.place + shift
