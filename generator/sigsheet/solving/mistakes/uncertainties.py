"""Mistakes in working out an uncertainty."""

from sigsheet.numbers.rounding import round_to_figures
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import sqrt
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
)
from sigsheet.solving.uncertainty.propagation import combined, root_three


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
    if task.budget.powers and len(task.budget.inputs) > 1:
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
