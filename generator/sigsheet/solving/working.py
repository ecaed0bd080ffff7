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
from sigsheet.solving import routes
from sigsheet.solving.board import Board
from sigsheet.solving.budget_steps import BudgetSteps, result_maths, uncertainty_rounding_step
from sigsheet.solving.evaluation import evaluate
from sigsheet.solving.figure_steps import conversion_step, rounding_step, stage_steps
from sigsheet.solving.figures import Reckoning, Stage
from sigsheet.solving.functions import settled
from sigsheet.solving.givens import Given
from sigsheet.solving.planning import plan
from sigsheet.solving.propagation import (
    Budget,
    budget_of,
    fair_uncertainties,
    mistaken_uncertainties,
)
from sigsheet.solving.tree import Converted, Name, Node, names_in, walk
from sigsheet.units.unit import Unit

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
class Working:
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
    mistaken_uncertainties: tuple[tuple[str, Fraction], ...] = ()
    conventions: tuple[str, ...] = ()
    budget_steps: int = 0  # how many of the steps come before any rounding

    @property
    def unit(self) -> Unit:
        return self.tree.unit

    @property
    def is_tie(self) -> bool:
        return is_tie(self.unrounded, place_of(self.value))


class Outline(NamedTuple):
    unrounded: Fraction
    value: Decimal
    stages: list[Stage]


def outline(formula: Node, givens: Mapping[str, Given], request: Request) -> Outline:
    """The result alone, which is much quicker to find than its steps and mistakes."""
    tree = plan(formula, givens, request.unit, request.rules.calorie, request.difference).tree
    if request.figures is not None or request.places is not None:
        value = settled(evaluate(tree, {name: given.value for name, given in givens.items()}))
        return Outline(value, _ordered(value, request), [])
    reckoning = Reckoning(givens, request.rules)
    result = reckoning.result(tree)
    rounded = to_decimal(result.value) if result.place is None else reckoning.rounded(result)
    return Outline(result.value, rounded, reckoning.stages)


def work(formula: Node, givens: Mapping[str, Given], request: Request) -> Working:
    planned = plan(formula, givens, request.unit, request.rules.calorie, request.difference)
    used = {name: givens[name] for name in names_in(formula)}
    board = Board(request.lang, used)
    if not request.value_only and any(given.uncertainty is not None for given in used.values()):
        working = _with_uncertainty(planned.tree, board, request)
    elif request.figures is not None or request.places is not None:
        working = _to_order(planned.tree, board, request)
    else:
        working = _by_figures(planned.tree, board, request, planned.is_difference)
    return replace(working, is_difference=planned.is_difference)


def _ordered(value: Fraction, request: Request) -> Decimal:
    if request.figures is not None:
        return round_to_figures(value, request.figures, request.rules.ties)
    return round_to_place(value, -(request.places or 0), request.rules.ties)


def _formula_step(tree: Node, board: Board, symbol: str) -> Iterator[Step]:
    if symbol and any(node.operands and not isinstance(node, Converted) for node in walk(tree)):
        yield board.step("formula", f"{symbol} = {board.in_symbols(tree)}")


def _exact_steps(tree: Node, board: Board, value: Fraction, figures: int) -> Iterator[Step]:
    """The calculation in one line, where no rule of figures applies on the way."""
    values = {name: given.value for name, given in board.givens.items()}
    for node in walk(tree):
        if isinstance(node, Converted) and (node is tree or (node.unit and _is_given(node))):
            maths = board.in_numbers(node) + board.equals(
                evaluate(node, values), node.unit, figures
            )
            yield conversion_step(node, maths, board, counts_figures=False)
    if any(len(node.operands) > 1 or getattr(node, "function", "-") != "-" for node in walk(tree)):
        yield board.step(
            "calculate", board.in_numbers(tree) + board.equals(value, tree.unit, figures)
        )


def _is_given(node: Converted) -> bool:
    return isinstance(node.argument, Name)


def _to_order(tree: Node, board: Board, request: Request) -> Working:
    """The question says how to round."""
    value = settled(evaluate(tree, {name: given.value for name, given in board.givens.items()}))
    key, by_places = _ordered(value, request), request.figures is None
    steps = (
        *_formula_step(tree, board, request.symbol),
        *_exact_steps(tree, board, value, figures_of(key) + 3),
        rounding_step(value, key, tree.unit, by_places, board, request.rules),
    )
    mistakes = list(routes.mistaken_roundings(value, key, request.rules))
    if by_places and value and (request.places or 0) > 0:
        mistakes.append(("figures-for-places", round_to_figures(value, request.places or 1)))
    return Working(
        tree,
        key,
        value,
        steps,
        digits="places" if by_places else "figures",
        mistakes=_telling(mistakes, [key], by_places),
        invited=_invited(mistakes, [key]),
    )


def _by_figures(tree: Node, board: Board, request: Request, is_difference: bool) -> Working:
    rules = request.rules
    reckoning = Reckoning(board.givens, rules)
    result = reckoning.result(tree)
    formula = tuple(_formula_step(tree, board, request.symbol))
    if result.place is None:
        key = to_decimal(result.value, EXACT_FIGURES)
        last = board.step(
            "all-exact", upright(board.writer.exact_quantity(result.value, tree.unit))
        )
        steps = (*formula, *_exact_steps(tree, board, result.value, EXACT_FIGURES), last)
        return Working(tree, key, result.value, steps, digits="exact")
    key = reckoning.rounded(result)
    stages = [stage for stage in reckoning.stages if stage.rule != "sign"]
    has_offset = bool(stages) and isinstance(tree, Converted) and bool(tree.change.offset)
    last_rule = stages[-1].rule if stages else ""
    by_places = last_rule in ("sum", "logarithm") or has_offset or not key
    also = routes.guard_digit_results(tree, reckoning)
    if any(isinstance(stage.node, Converted) and stage.node.change.offset for stage in stages):
        also += [
            round_to_place(result.value, result.place, way) for way in ("half-up", "half-down")
        ]
    rights = list({each.as_tuple(): each for each in (key, *also)}.values())
    mistakes = (
        *routes.mistaken_results(tree, reckoning),
        *routes.mistaken_roundings(result.value, key, rules),
        *(routes.offset_on_difference(tree, key) if is_difference else ()),
    )
    squares = any(
        stage.rule in ("power", "square") and stage.operands[1].value in (2, 3) for stage in stages
    )
    return Working(
        tree,
        key,
        result.value,
        steps=(
            *formula,
            *stage_steps(reckoning.stages, board),
            rounding_step(result.value, key, tree.unit, by_places, board, rules),
        ),
        digits="places" if by_places else "figures",
        also=tuple(rights[1:]),
        mistakes=_telling(mistakes, rights, by_places),
        invited=_invited(mistakes, rights),
        conventions=("figures",) + ("square",) * squares,
    )


def _invited(
    mistakes: Iterable[tuple[str, Decimal]], rights: list[Decimal]
) -> tuple[tuple[str, bool], ...]:
    digits = {right.as_tuple() for right in rights}
    return tuple((reason, value.as_tuple() in digits) for reason, value in mistakes)


def _telling(
    mistakes: Iterable[tuple[str, Decimal]], rights: list[Decimal], by_places: bool
) -> tuple[tuple[str, Decimal], ...]:
    """Only a mistake that gives something new can be told from the rest."""
    seen = {right.as_tuple() for right in rights}
    found = []
    for reason, value in mistakes:
        if value.as_tuple() not in seen and not (by_places and reason == "places-for-figures"):
            seen.add(value.as_tuple())
            found.append((reason, value))
    return tuple(found)


def _with_uncertainty(tree: Node, board: Board, request: Request) -> Working:
    rules, symbol = request.rules, request.symbol or "y"
    standard = request.standard and rules.propagation != "worst-case"
    budget = budget_of(tree, board.givens, rules.propagation, standard)
    written = _written_place(tree, board.givens, standard)
    if not budget.total:
        finest = min(
            given.place or 0 for given in board.givens.values() if given.uncertainty is not None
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
    writer = BudgetSteps(tree, budget, board, symbol, standard)
    steps = list(writer.all())
    budget_steps = len(steps)
    if uncertainty and not is_resolution:
        steps.append(
            uncertainty_rounding_step(
                budget.total, uncertainty, tree.unit, writer.spread, board, rules
            )
        )
    result = result_maths(board, rules, (key, uncertainty), tree.unit, symbol, standard)
    steps.append(board.step("same-place", result))
    return Working(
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
        mistaken_uncertainties=tuple(mistaken_uncertainties(budget, board.givens, standard)),
        conventions=("propagation",) * bool(tree.operands),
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
