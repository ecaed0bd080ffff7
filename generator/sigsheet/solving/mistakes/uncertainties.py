"""Mistakes in working out an uncertainty."""

from collections.abc import Mapping
from fractions import Fraction
from math import prod

from sigsheet.numbers.rounding import round_to_figures
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import power, settled, sqrt
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import (
    CombiningTypes,
    Evaluating,
    Propagating,
    RelativeUncertainty,
    StandardDeviation,
    StandardFromLimit,
    UncertaintyOfMean,
    UpperBound,
    Weighting,
)
from sigsheet.solving.uncertainty.propagation import combined, root_three

# The slope of log x is log e over x, which tells it from any other function.
_LOG_E = Fraction("0.434294")
_LOG_E_PLACES = 6
_MOST_EXPONENT = 4  # a higher power of an uncertainty is too small for anyone to write down


def _relative_uncertainty(task: Propagating, name: str) -> Fraction:
    """Return an input's uncertainty as a share of its value, which must not be zero."""
    return abs(task.budget.inputs[name] / task.givens[name].value)


@mistake("quadrature-for-linear", lesson="propagation")
def quadrature_for_linear(task: Propagating) -> Results:
    """Yield the contributions combined in quadrature, where the worst case adds them."""
    if task.budget.method == "worst-case":
        contributions = task.budget.contributions.values()
        if len(contributions) > 1:
            yield combined(contributions, "quadrature")


@mistake("linear-for-quadrature", lesson="propagation")
def linear_for_quadrature(task: Propagating | CombiningTypes) -> Results:
    """Yield the plain sum of contributions that should be combined in quadrature."""
    if isinstance(task, Propagating) and task.budget.method != "worst-case":
        contributions = task.budget.contributions.values()
        if len(contributions) > 1:
            yield combined(contributions, "worst-case")
    if isinstance(task, CombiningTypes):
        yield task.type_a + task.limit / root_three()


@mistake("errors-subtracted", lesson="propagation")
def errors_subtracted(task: Propagating) -> Results:
    """Yield the total with the contribution of a subtracted or dividing input taken away."""
    signs = {name: -1 if slope < 0 else 1 for name, slope in task.budget.slopes.items()}
    if len(set(signs.values())) < 2:
        return
    signed_sum = ZERO
    signed_squares = ZERO
    for name, contribution in task.budget.contributions.items():
        signed_sum += signs[name] * contribution
        signed_squares += signs[name] * contribution**2
    yield abs(signed_sum)
    yield sqrt(abs(signed_squares))


@mistake("exponent-forgotten", lesson="propagation")
def exponent_forgotten(task: Propagating) -> Results:
    """Yield the total with no relative uncertainty multiplied by its exponent."""
    budget = task.budget
    if budget.powers and any(abs(exponent) != 1 for exponent in budget.powers.values()):
        shares = [_relative_uncertainty(task, name) for name in budget.inputs]
        yield combined([abs(budget.value) * share for share in shares], budget.method)


@mistake("absolute-added-in-product", lesson="propagation")
def absolute_added_in_product(task: Propagating) -> Results:
    """Yield the inputs' own uncertainties added or combined, where the formula is no sum."""
    if not task.budget.is_sum and len(task.budget.inputs) > 1:
        yield sum(task.budget.inputs.values(), ZERO)
        yield combined(task.budget.inputs.values(), task.budget.method)


@mistake("root-3-forgotten", lesson="instruments")
def root_three_forgotten(task: StandardFromLimit | CombiningTypes | Propagating) -> Results:
    """Yield the uncertainty with each limit taken as a standard one, not divided by √3."""
    if isinstance(task, StandardFromLimit):
        yield task.limit
    if isinstance(task, CombiningTypes):
        yield combined((task.type_a, task.limit), "quadrature")
    if isinstance(task, Propagating) and task.standard:
        contributions = dict(task.budget.contributions)
        with_limits = [name for name in contributions if task.givens[name].is_limit]
        for name in with_limits:
            contributions[name] *= root_three()
        if with_limits:
            yield combined(contributions.values(), task.budget.method)


@mistake("root-3-misused", lesson="instruments")
def root_three_misused(task: StandardFromLimit) -> Results:
    """Yield the limit multiplied by √3, or divided by 2 or by 3."""
    yield task.limit * root_three()
    yield task.limit / 2
    yield task.limit / 3


@mistake("uncertainties-multiplied", lesson="propagation")
def uncertainties_multiplied(task: Propagating) -> Results:
    """Yield the uncertainties multiplied, or divided as their values are."""
    budget = task.budget
    if budget.powers and len(budget.inputs) > 1 and all(budget.inputs.values()):
        yield from _formula_of_uncertainties(task, budget.powers)
        if len(budget.inputs) == 2 and min(budget.powers.values()) < 0:
            yield prod(budget.inputs.values(), start=Fraction(1))


@mistake("uncertainty-raised", lesson="propagation")
def uncertainty_raised(task: Propagating) -> Results:
    """Yield the uncertainty squared, cubed or rooted along with its value."""
    if _lone_exponent(task) and task.budget.powers and task.budget.total:
        yield from _formula_of_uncertainties(task, task.budget.powers)


def _formula_of_uncertainties(task: Propagating, powers: Mapping[str, Fraction]) -> Results:
    """Yield what a product of powers gives with each uncertainty in place of its value."""
    if any(abs(exponent) > _MOST_EXPONENT for exponent in powers.values()):
        return
    result = abs(task.budget.value)
    for name, exponent in powers.items():
        result *= power(_relative_uncertainty(task, name), exponent)
    yield result


def _lone_exponent(task: Propagating) -> Fraction | None:
    """Return the exponent, if the formula is a positive power of its one uncertain input.

    A first power does not count.
    """
    exponents = list((task.budget.powers or {}).values())
    if len(exponents) == 1 and exponents[0] > 0 and exponents[0] != 1:
        return exponents[0]
    return None


@mistake("absolute-times-exponent", lesson="propagation")
def absolute_times_exponent(task: Propagating) -> Results:
    """Yield the exponent times the input's absolute uncertainty, not its relative one."""
    if exponent := _lone_exponent(task):
        yield exponent * sum(task.budget.inputs.values(), ZERO)


@mistake("uncertainty-unchanged", lesson="propagation", is_general=True)
def uncertainty_unchanged(task: Propagating) -> Results:
    """Yield the uncertainty of the one input as it stands, or the largest of a sum's."""
    budget = task.budget
    if budget.is_sum or (len(budget.inputs) == 1 and budget.inputs != budget.contributions):
        yield max(budget.inputs.values())


@mistake("relative-added-in-sum", lesson="propagation", is_general=True)
def relative_added_in_sum(task: Propagating) -> Results:
    """Yield the uncertainty of a sum found by the rule for a product."""
    budget = task.budget
    if budget.is_sum and all(task.givens[name].value for name in budget.inputs):
        shares = [_relative_uncertainty(task, name) for name in budget.inputs]
        yield abs(budget.value) * combined(shares, budget.method)


@mistake("ln-10-forgotten", lesson="propagation")
def ln_ten_forgotten(task: Propagating) -> Results:
    """Yield the relative uncertainty of a common logarithm's argument, not divided by ln 10."""
    budget = task.budget
    if len(budget.inputs) == 1 and not budget.powers:
        name = next(iter(budget.inputs))
        slope_times_input = abs(budget.slopes[name] * task.givens[name].value)
        if round(slope_times_input, _LOG_E_PLACES) == _LOG_E:
            yield _relative_uncertainty(task, name)


@mistake("squares-not-rooted", lesson="propagation", is_general=True)
def squares_not_rooted(task: Propagating | Weighting) -> Results:
    """Yield the uncertainty with the last square root not taken."""
    if isinstance(task, Weighting) and task.of_uncertainty:
        yield 1 / sum((1 / uncertainty**2 for _, uncertainty in task.results), ZERO)
    if isinstance(task, Propagating) and task.budget.method != "worst-case":
        budget = task.budget
        if budget.is_sum:
            yield budget.total**2
        elif budget.powers and len(budget.inputs) > 1:
            yield budget.total**2 / abs(budget.value)


@mistake("s-for-mean", lesson="series")
def deviation_for_mean(task: UncertaintyOfMean) -> Results:
    """Yield s in place of s/√n."""
    yield task.series.deviation


@mistake("n-for-n-minus-1", lesson="series")
def divided_by_n(task: StandardDeviation | UncertaintyOfMean) -> Results:
    """Yield the uncertainty with the squared deviations divided by n, not by n − 1."""
    if isinstance(task, StandardDeviation):
        yield sqrt(task.series.squares / len(task.series.readings))
    if isinstance(task, UncertaintyOfMean):
        yield sqrt(task.series.squares) / len(task.series.readings)


@mistake("bound-rounded-down", lesson="errors")
def bound_rounded_down(task: UpperBound) -> Results:
    """Yield the bound cut off at one or two figures, so that it is no longer a bound."""
    for figures in (1, 2):
        cut_off = round_to_figures(task.unrounded, figures, "down")
        if cut_off != task.unrounded:
            yield cut_off


@mistake("relative-for-absolute", lesson="propagation")
def relative_for_absolute(task: Propagating) -> Results:
    """Yield the relative uncertainty, as a share and in per cent, not multiplied by the value."""
    if task.budget.powers:
        relative = task.budget.total / abs(task.budget.value)
        yield relative
        yield 100 * relative


@mistake("relative-inverted", lesson="errors")
def relative_inverted(task: RelativeUncertainty) -> Results:
    """Yield the value divided by its uncertainty, as a share and in per cent."""
    if settled(task.uncertainty**2) == task.value:
        return  # for a count, this is its absolute uncertainty again
    yield abs(task.value) / task.uncertainty
    yield 100 * abs(task.value) / task.uncertainty


@mistake("not-times-100", lesson="errors")
def not_times_100(task: Evaluating | RelativeUncertainty) -> Results:
    """Yield a share, such as 0.02, where its per cent is asked for."""
    if isinstance(task, Evaluating):
        yield from task.result_if(task.into_per_cent, lambda _, fraction: fraction)
    if isinstance(task, RelativeUncertainty):
        yield task.uncertainty / abs(task.value)


@mistake("absolute-for-relative", lesson="errors")
def absolute_for_relative(task: RelativeUncertainty) -> Results:
    """Yield the uncertainty not divided by the value, and a hundred times that."""
    yield task.uncertainty
    yield 100 * task.uncertainty
