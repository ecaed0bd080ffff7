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


@mistake("quadrature-for-linear", lesson="propagation")
def quadrature_for_linear(task: Propagating) -> Results:
    if task.budget.method == "worst-case":
        parts = task.budget.contributions.values()
        if len(parts) > 1:
            yield combined(parts, "quadrature")


@mistake("linear-for-quadrature", lesson="propagation")
def linear_for_quadrature(task: Propagating | CombiningTypes) -> Results:
    if isinstance(task, Propagating) and task.budget.method != "worst-case":
        parts = task.budget.contributions.values()
        if len(parts) > 1:
            yield combined(parts, "worst-case")
    if isinstance(task, CombiningTypes):
        yield task.type_a + task.limit / root_three()


@mistake("errors-subtracted", lesson="propagation")
def errors_subtracted(task: Propagating) -> Results:
    parts = task.budget.contributions
    signs = {name: -1 if slope < 0 else 1 for name, slope in task.budget.slopes.items()}
    if len(set(signs.values())) > 1:
        yield abs(sum((signs[name] * u for name, u in parts.items()), ZERO))
        yield sqrt(abs(sum((signs[name] * u**2 for name, u in parts.items()), ZERO)))


@mistake("exponent-forgotten", lesson="propagation")
def exponent_forgotten(task: Propagating) -> Results:
    budget = task.budget
    if any(abs(power) != 1 for power in (budget.powers or {}).values()):
        parts = (abs(budget.value * u / task.givens[n].value) for n, u in budget.inputs.items())
        yield combined(parts, budget.method)


@mistake("absolute-added-in-product", lesson="propagation")
def absolute_added_in_product(task: Propagating) -> Results:
    if not task.budget.is_sum and len(task.budget.inputs) > 1:
        yield sum(task.budget.inputs.values(), ZERO)
        yield combined(task.budget.inputs.values(), task.budget.method)


@mistake("root-3-forgotten", lesson="instruments")
def root_three_forgotten(task: StandardFromLimit | CombiningTypes | Propagating) -> Results:
    if isinstance(task, StandardFromLimit):
        yield task.limit
    if isinstance(task, CombiningTypes):
        yield combined((task.type_a, task.limit), "quadrature")
    if isinstance(task, Propagating) and task.standard:
        parts = task.budget.contributions
        if limits := [name for name in parts if task.givens[name].is_limit]:
            wide = (u * root_three() if name in limits else u for name, u in parts.items())
            yield combined(wide, task.budget.method)


@mistake("root-3-misused", lesson="instruments")
def root_three_misused(task: StandardFromLimit) -> Results:
    yield task.limit * root_three()
    yield task.limit / 2
    yield task.limit / 3


@mistake("uncertainties-multiplied", lesson="propagation")
def uncertainties_multiplied(task: Propagating) -> Results:
    """The uncertainties are multiplied, or divided as their values are."""
    budget = task.budget
    if budget.powers and len(budget.inputs) > 1 and all(budget.inputs.values()):
        yield from _formula_of_uncertainties(task, budget.powers)
        if len(budget.inputs) == 2 and min(budget.powers.values()) < 0:
            yield prod(budget.inputs.values(), start=Fraction(1))


@mistake("uncertainty-raised", lesson="propagation")
def uncertainty_raised(task: Propagating) -> Results:
    """The uncertainty is squared, cubed or rooted along with its value."""
    if _lone_exponent(task) and task.budget.powers and task.budget.total:
        yield from _formula_of_uncertainties(task, task.budget.powers)


def _formula_of_uncertainties(task: Propagating, powers: Mapping[str, Fraction]) -> Results:
    """Yield what a product of powers gives with each uncertainty in place of its value."""
    if any(abs(exponent) > _MOST_EXPONENT for exponent in powers.values()):
        return
    result = abs(task.budget.value)
    for name, exponent in powers.items():
        result *= power(abs(task.budget.inputs[name] / task.givens[name].value), exponent)
    yield result


def _lone_exponent(task: Propagating) -> Fraction | None:
    """Return it, if the formula is a power of its one uncertain input."""
    exponents = list((task.budget.powers or {}).values())
    if len(exponents) == 1 and exponents[0] > 0 and exponents[0] != 1:
        return exponents[0]
    return None


@mistake("absolute-times-exponent", lesson="propagation")
def absolute_times_exponent(task: Propagating) -> Results:
    if exponent := _lone_exponent(task):
        yield exponent * sum(task.budget.inputs.values(), ZERO)


@mistake("uncertainty-unchanged", lesson="propagation", is_general=True)
def uncertainty_unchanged(task: Propagating) -> Results:
    """The result is given the uncertainty of its one input, or the largest of a sum's."""
    budget = task.budget
    if budget.is_sum or (len(budget.inputs) == 1 and budget.inputs != budget.contributions):
        yield max(budget.inputs.values())


@mistake("relative-added-in-sum", lesson="propagation", is_general=True)
def relative_added_in_sum(task: Propagating) -> Results:
    budget = task.budget
    if budget.is_sum and all(task.givens[name].value for name in budget.inputs):
        shares = (abs(u / task.givens[name].value) for name, u in budget.inputs.items())
        yield abs(budget.value) * combined(shares, budget.method)


@mistake("ln-10-forgotten", lesson="propagation")
def ln_ten_forgotten(task: Propagating) -> Results:
    """A common logarithm is given the relative uncertainty of its argument."""
    if len(task.budget.inputs) == 1 and not task.budget.powers:
        ((name, spread),) = task.budget.inputs.items()
        value = task.givens[name].value
        if round(abs(task.budget.slopes[name] * value), _LOG_E_PLACES) == _LOG_E:
            yield spread / abs(value)


@mistake("squares-not-rooted", lesson="propagation", is_general=True)
def squares_not_rooted(task: Propagating | Weighting) -> Results:
    if isinstance(task, Weighting) and task.of_uncertainty:
        yield 1 / sum((1 / spread**2 for _, spread in task.results), ZERO)
    if isinstance(task, Propagating) and task.budget.method != "worst-case":
        budget = task.budget
        if budget.is_sum:
            yield budget.total**2
        elif budget.powers and len(budget.inputs) > 1:
            yield budget.total**2 / abs(budget.value)


@mistake("s-for-mean", lesson="series")
def deviation_for_mean(task: UncertaintyOfMean) -> Results:
    yield task.series.deviation


@mistake("n-for-n-minus-1", lesson="series")
def divided_by_n(task: StandardDeviation | UncertaintyOfMean) -> Results:
    if isinstance(task, StandardDeviation):
        yield sqrt(task.series.squares / len(task.series.readings))
    if isinstance(task, UncertaintyOfMean):
        yield sqrt(task.series.squares) / len(task.series.readings)


@mistake("bound-rounded-down", lesson="errors")
def bound_rounded_down(task: UpperBound) -> Results:
    cut = (round_to_figures(task.unrounded, figures, "down") for figures in (1, 2))
    yield from (each for each in cut if each != task.unrounded)


@mistake("relative-for-absolute", lesson="propagation")
def relative_for_absolute(task: Propagating) -> Results:
    """The combined relative uncertainty is not multiplied by the value."""
    if task.budget.powers:
        relative = task.budget.total / abs(task.budget.value)
        yield relative
        yield 100 * relative


@mistake("relative-inverted", lesson="errors")
def relative_inverted(task: RelativeUncertainty) -> Results:
    if settled(task.uncertainty**2) == task.value:
        return  # for a count, this is its absolute uncertainty again
    yield abs(task.value) / task.uncertainty
    yield 100 * abs(task.value) / task.uncertainty


@mistake("not-times-100", lesson="errors")
def not_times_100(task: Evaluating | RelativeUncertainty) -> Results:
    if isinstance(task, Evaluating):
        yield from task.result_if(task.into_per_cent, lambda _, fraction: fraction)
    if isinstance(task, RelativeUncertainty):
        yield task.uncertainty / abs(task.value)


@mistake("absolute-for-relative", lesson="errors")
def absolute_for_relative(task: RelativeUncertainty) -> Results:
    yield task.uncertainty
    yield 100 * task.uncertainty
