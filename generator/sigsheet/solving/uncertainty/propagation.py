"""Propagate uncertainty through a planned formula."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import figures_of, round_to_figures
from sigsheet.rules.book import Propagation, RuleBook
from sigsheet.solving.formula.evaluation import ZERO, evaluate, slopes
from sigsheet.solving.formula.functions import settled, sqrt
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import (
    ROOTS,
    Call,
    Converted,
    Name,
    Node,
    Power,
    Product,
    names_in,
)


@cache
def root_three() -> Fraction:
    return sqrt(Fraction(3))


@dataclass(frozen=True)
class Budget:
    method: Propagation
    value: Fraction
    inputs: dict[str, Fraction]  # the uncertainty of each uncertain given
    slopes: dict[str, Fraction]
    contributions: dict[str, Fraction]
    total: Fraction
    powers: dict[str, Fraction] | None  # where the formula is a product of powers of the inputs
    is_sum: bool


def combined(contributions: Iterable[Fraction], method: Propagation) -> Fraction:
    if method == "worst-case":
        return settled(sum(contributions, ZERO))
    return settled(sqrt(sum((each**2 for each in contributions), ZERO)))


def budget_of(
    tree: Node, givens: Mapping[str, Given], method: Propagation, standard: bool
) -> Budget:
    """What each uncertain given contributes, and their total."""
    values = {name: given.value for name, given in givens.items()}
    inputs = {
        name: given.uncertainty / (root_three() if standard and given.is_limit else 1)
        for name, given in givens.items()
        if given.uncertainty is not None
    }
    value = settled(evaluate(tree, values))
    along = slopes(tree, values, list(inputs))
    if method == "finite-difference":
        contributions = {
            name: _half_difference(tree, values, name, u) for name, u in inputs.items()
        }
    else:
        contributions = {name: abs(along[name]) * u for name, u in inputs.items()}
    uses = [name for name in names_in(tree) if name in inputs]
    is_each_once = len(uses) == len(inputs)
    powers = _powers(tree, inputs, values) if value and all(values[n] for n in inputs) else None
    total = combined(contributions.values(), method)
    if not total and _moves(tree, values, inputs):
        raise SigsheetError("formula.flat", names=", ".join(inputs))
    is_sum = is_each_once and len(inputs) > 1 and _is_sum(tree, inputs)
    return Budget(method, value, inputs, along, contributions, total, powers, is_sum)


def _moves(tree: Node, values: dict[str, Fraction], inputs: dict[str, Fraction]) -> bool:
    """Whether the result changes within the uncertainties, as x² does at 0 and x − x does not."""
    # Unequal moves, so that (a − b)² shows too.
    moved = {name: values[name] + u / step for step, (name, u) in enumerate(inputs.items(), 2)}
    try:
        return settled(evaluate(tree, values | moved)) != settled(evaluate(tree, values))
    except SigsheetError:
        return True


def _half_difference(tree: Node, values: dict[str, Fraction], name: str, u: Fraction) -> Fraction:
    try:
        above, below = (evaluate(tree, values | {name: values[name] + move}) for move in (u, -u))
    except SigsheetError:
        raise SigsheetError("formula.uncertainty-too-wide", name=name) from None
    return abs(above - below) / 2


def _powers(
    node: Node, inputs: Mapping[str, Fraction], values: Mapping[str, Fraction]
) -> dict[str, Fraction] | None:
    """The exponent of each input; None if the formula is no product of their powers."""
    if not any(name in inputs for name in names_in(node)):
        return {}
    scales: list[Fraction | int]
    match node:
        case Name():
            return {node.name: Fraction(1)}
        case Product():
            scales = list(node.signs)
        case Power() if not any(name in inputs for name in names_in(node.exponent)):
            scales = [evaluate(node.exponent, values), 0]
        case Call() if node.function in ("-", "abs", *ROOTS):
            scales = [Fraction(1, ROOTS.get(node.function, 1))]
        case Converted() if not node.change.offset:
            scales = [1]
        case _:
            return None
    found: dict[str, Fraction] = {}
    for operand, scale in zip(node.operands, scales, strict=True):
        inner = _powers(operand, inputs, values)
        if inner is None:
            return None
        for name, power in inner.items():
            found[name] = found.get(name, ZERO) + power * scale
    return found


def _is_sum(node: Node, inputs: Mapping[str, Fraction]) -> bool:
    """Whether the inputs are only added, subtracted and scaled by exact numbers."""
    uncertain = [any(name in inputs for name in names_in(each)) for each in node.operands]
    if isinstance(node, Product):
        if [sign for sign, own in zip(node.signs, uncertain, strict=True) if own] not in ([], [1]):
            return False
    elif isinstance(node, Call | Power) and getattr(node, "function", "") != "-":
        return not any(uncertain)
    return all(_is_sum(operand, inputs) for operand in node.operands)


def fair_uncertainties(budget: Budget, rules: RuleBook) -> list[Fraction]:
    """What a guard digit in each contribution gives, and derivatives for finite differences."""
    if not budget.total:
        return []
    figures = figures_of(rules.round_uncertainty(budget.total)) + 1
    guarded = (Fraction(round_to_figures(u, figures)) for u in budget.contributions.values() if u)
    found = [combined(guarded, budget.method)]
    if budget.method == "finite-difference":
        found.append(
            combined((abs(budget.slopes[n]) * u for n, u in budget.inputs.items()), "quadrature")
        )
    return found
