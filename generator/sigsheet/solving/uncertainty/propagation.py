"""Propagate uncertainty through a planned formula.

An *input* is a given that has an uncertainty. Its *contribution* is how far that uncertainty alone
moves the result. The *budget* lists them with their total.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import figures_of, round_to_figures
from sigsheet.rules.book import Propagation, RuleBook
from sigsheet.solving.formula.evaluation import ZERO, evaluate, slopes
from sigsheet.solving.formula.functions import settled, sqrt
from sigsheet.solving.formula.givens import Given, values_of
from sigsheet.solving.formula.tree import (
    ROOTS,
    Call,
    Converted,
    Name,
    Node,
    Power,
    Product,
    is_call,
    names_in,
    signed_items,
)


@cache
def root_three() -> Fraction:
    """Return √3, by which a limiting uncertainty is divided to give a standard one."""
    return sqrt(Fraction(3))


@dataclass(frozen=True)
class Budget:
    """A formula's value, and how much each uncertain given adds to its uncertainty."""

    method: Propagation
    value: Fraction
    inputs: dict[str, Fraction]  # the uncertainty of each uncertain given
    slopes: dict[str, Fraction]  # the formula's partial derivative along each
    contributions: dict[str, Fraction]  # in the unit of the result
    total: Fraction
    powers: dict[str, Fraction] | None  # where the formula is a product of powers of the inputs
    is_sum: bool  # several inputs, each used once, are only added, subtracted and scaled


def combined(contributions: Iterable[Fraction], method: Propagation) -> Fraction:
    """Return the contributions' plain sum for the worst case, and else their sum in quadrature."""
    if method == "worst-case":
        return settled(sum(contributions, ZERO))
    squares = sum((contribution**2 for contribution in contributions), ZERO)
    return settled(sqrt(squares))


def budget_of(
    tree: Node, givens: Mapping[str, Given], method: Propagation, standard: bool
) -> Budget:
    """Find what each uncertain given contributes to the result's uncertainty, and their total.

    Refuse a formula that is flat at these values, where the method would give a false zero.
    """
    values = values_of(givens)
    inputs = _input_uncertainties(givens, standard)
    value = settled(evaluate(tree, values))
    derivatives = slopes(tree, values, list(inputs))
    contributions = {}
    for name, uncertainty in inputs.items():
        if method == "finite-difference":
            contributions[name] = _half_difference(tree, values, name, uncertainty)
        else:
            contributions[name] = abs(derivatives[name]) * uncertainty
    has_relative_uncertainties = value != 0 and all(values[name] for name in inputs)
    powers = _powers(tree, inputs, values) if has_relative_uncertainties else None
    total = combined(contributions.values(), method)
    if not total and _changes_within_uncertainties(tree, values, inputs):
        raise SigsheetError("formula.flat", names=", ".join(inputs))
    uses = [name for name in names_in(tree) if name in inputs]
    is_each_used_once = len(uses) == len(inputs)
    return Budget(
        method=method,
        value=value,
        inputs=inputs,
        slopes=derivatives,
        contributions=contributions,
        total=total,
        powers=powers,
        is_sum=is_each_used_once and len(inputs) > 1 and _is_sum(tree, inputs),
    )


def _input_uncertainties(givens: Mapping[str, Given], standard: bool) -> dict[str, Fraction]:
    """Return each given's uncertainty, with a limit divided by √3 for a `standard` result."""
    inputs = {}
    for name, given in givens.items():
        if given.uncertainty is not None:
            divisor = root_three() if standard and given.is_limit else 1
            inputs[name] = given.uncertainty / divisor
    return inputs


def _changes_within_uncertainties(
    tree: Node, values: dict[str, Fraction], inputs: dict[str, Fraction]
) -> bool:
    """Return whether the result moves with its inputs, as x² does at 0 and x − x does not."""
    moved = dict(values)
    # The inputs move by a half, a third and so on of their uncertainty, so that (a − b)² shows too.
    for divisor, (name, uncertainty) in enumerate(inputs.items(), start=2):
        moved[name] += uncertainty / divisor
    try:
        return settled(evaluate(tree, moved)) != settled(evaluate(tree, values))
    except SigsheetError:
        return True


def _half_difference(
    tree: Node, values: dict[str, Fraction], name: str, uncertainty: Fraction
) -> Fraction:
    """Return half the gap between the results with this input raised and lowered."""
    try:
        above = evaluate(tree, values | {name: values[name] + uncertainty})
        below = evaluate(tree, values | {name: values[name] - uncertainty})
    except SigsheetError:
        raise SigsheetError("formula.uncertainty-too-wide", name=name) from None
    return abs(above - below) / 2


def _is_uncertain(node: Node, inputs: Mapping[str, Fraction]) -> bool:
    return any(name in inputs for name in names_in(node))


def _powers(
    node: Node, inputs: Mapping[str, Fraction], values: Mapping[str, Fraction]
) -> dict[str, Fraction] | None:
    """Return the exponent of each input, or None if the formula is no product of their powers."""
    if not _is_uncertain(node, inputs):
        return {}
    operand_exponents: list[Fraction | int]
    match node:
        case Name():
            return {node.name: Fraction(1)}
        case Product():
            operand_exponents = list(node.signs)
        case Power() if not _is_uncertain(node.exponent, inputs):
            operand_exponents = [evaluate(node.exponent, values), 0]
        case Call() if node.function in ROOTS:
            operand_exponents = [Fraction(1, ROOTS[node.function])]
        case Call() if node.function in ("-", "abs"):
            operand_exponents = [1]
        case Converted() if not node.change.offset:
            operand_exponents = [1]
        case _:
            return None
    powers: dict[str, Fraction] = {}
    for operand, exponent in zip(node.operands, operand_exponents, strict=True):
        inner_powers = _powers(operand, inputs, values)
        if inner_powers is None:
            return None
        for name, power in inner_powers.items():
            powers[name] = powers.get(name, ZERO) + power * exponent
    return powers


def _is_sum(node: Node, inputs: Mapping[str, Fraction]) -> bool:
    """Return whether the inputs are only added, subtracted and scaled by exact numbers."""
    if isinstance(node, Product):
        signs = [sign for item, sign in signed_items(node) if _is_uncertain(item, inputs)]
        if len(signs) > 1 or -1 in signs:
            return False
    elif isinstance(node, Call | Power) and not is_call(node, "-"):
        return not _is_uncertain(node, inputs)
    return all(_is_sum(operand, inputs) for operand in node.operands)


def fair_uncertainties(budget: Budget, rules: RuleBook) -> list[Fraction]:
    """Return the other totals that a correct student may reach.

    One may round each contribution to a guard digit, or use derivatives for finite differences.
    """
    if not budget.total:
        return []
    figures = figures_of(rules.round_uncertainty(budget.total)) + 1
    contributions = filter(None, budget.contributions.values())
    guarded = [Fraction(round_to_figures(contribution, figures)) for contribution in contributions]
    totals = [combined(guarded, budget.method)]
    if budget.method == "finite-difference":
        by_derivatives = [
            abs(budget.slopes[name]) * uncertainty for name, uncertainty in budget.inputs.items()
        ]
        totals.append(combined(by_derivatives, "quadrature"))
    return totals
