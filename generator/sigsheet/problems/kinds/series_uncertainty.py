"""The uncertainty of a mean: from the scatter, then with the instrument's, then expanded."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain
from typing import Literal

from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import round_to_figures, round_to_place
from sigsheet.problems.kinds.series_steps import SeriesSteps
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import sqrt
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.propagation import combined, root_three
from sigsheet.solving.uncertainty.statistics import student_factor

SeriesMethod = Literal["average-deviation", "half-range", "deviation", "standard-error"]

_GUARDED_FIGURES = 3  # of an s that a student writes down and then goes on from


@dataclass(frozen=True)
class SeriesUncertainty:
    """The uncertainty of a mean at one stage on its way to the answer."""

    size: Fraction
    also_right: Fraction  # from a mean or an s that was rounded with a guard digit
    mistakes: list[tuple[str, Fraction]]
    steps: Iterable[Step]  # written only if the draw will do
    instruction: str  # tells the student which uncertainty to take


def from_scatter(method: SeriesMethod, steps: SeriesSteps) -> SeriesUncertainty:
    """Return the uncertainty that this method finds from the scatter of the readings."""
    series = steps.series
    guarded_deviation = Fraction(round_to_figures(series.deviation, _GUARDED_FIGURES))
    task: tasks.Task[Fraction]
    if method == "standard-error":
        size = series.uncertainty
        also_right = guarded_deviation / sqrt(Fraction(steps.count))
        task = tasks.UncertaintyOfMean(series)
    elif method == "deviation":
        size = series.deviation
        also_right = guarded_deviation
        task = tasks.StandardDeviation(series)
    elif method == "half-range":
        size = series.half_range
        also_right = size
        task = tasks.SpreadOfSeries(series, method)
    else:
        size = series.mean_deviation
        guarded_mean = Fraction(round_to_place(series.mean, steps.readings.place - 1))
        distances = [abs(reading - guarded_mean) for reading in series.readings]
        also_right = sum(distances, ZERO) / steps.count
        task = tasks.SpreadOfSeries(series, method)
    return SeriesUncertainty(
        size=size,
        also_right=also_right,
        mistakes=mistaken_results(task),
        steps=steps.to_uncertainty(method),
        instruction=steps.scene.say(f"questions.series-{method}"),
    )


def without_scatter(method: SeriesMethod, limit: Fraction, steps: SeriesSteps) -> SeriesUncertainty:
    """Return the uncertainty of readings that are all the same, which is the instrument's."""
    size = limit / root_three() if method == "standard-error" else limit
    maths = steps.uncertainty_symbol + steps.writer.equals(size, steps.unit)
    return SeriesUncertainty(
        size=size,
        also_right=limit,
        mistakes=[],
        steps=[steps.mean(), steps.scene.step("lab.all-alike", maths)],
        instruction="",
    )


def with_instrument(
    type_a: SeriesUncertainty, limit: Fraction, steps: SeriesSteps
) -> SeriesUncertainty:
    """Combine type A, from the scatter, with type B, from the instrument's limit."""
    scene = steps.scene
    type_b = limit / root_three()

    def with_type_b(uncertainty: Fraction) -> Fraction:
        return combined((uncertainty, type_b), "quadrature")

    def written(value: Fraction) -> str:
        return upright(steps.writer.roughly(value, steps.unit))

    size = with_type_b(type_a.size)
    dividing = rf"u_{{\text{{B}}}} = \frac{{{written(limit)}}}{{\sqrt{{3}}}}"
    combining = rf"u = \sqrt{{({written(type_a.size)})^2 + ({written(type_b)})^2}}"
    new_steps = [
        scene.step("series.type-b", dividing + steps.writer.equals(type_b, steps.unit)),
        scene.step("series.both-types", combining + steps.writer.equals(size, steps.unit)),
    ]
    mistakes = mistaken_results(tasks.CombiningTypes(type_a.size, limit))
    if type_a.mistakes:  # only the first mistake of the stage before is followed through
        code, mistaken = type_a.mistakes[0]
        mistakes.append((code, with_type_b(mistaken)))
    return SeriesUncertainty(
        size=size,
        also_right=with_type_b(type_a.also_right),
        mistakes=mistakes,
        steps=chain(type_a.steps, new_steps),
        instruction=scene.say("questions.series-both-types"),
    )


def expanded(standard: SeriesUncertainty, coverage: str, steps: SeriesSteps) -> SeriesUncertainty:
    """Multiply a standard uncertainty by a coverage factor, which is a number or "student"."""
    scene = steps.scene
    writer = steps.writer
    if coverage == "student":
        factor = Fraction(student_factor(steps.count))
        instruction_key = "questions.series-student"
    else:
        factor = Fraction(int(coverage))
        instruction_key = "questions.series-expand"
    size = factor * standard.size
    written_factor = writer.exact(factor)
    written_standard = writer.roughly(standard.size, steps.unit)
    maths = f"U = {upright(written_factor)}{writer.times}{upright(written_standard)}"
    expanding = scene.step("series.expand", maths + writer.equals(size, steps.unit))
    mistakes = mistaken_results(tasks.Expanding(standard.size, factor))
    if standard.mistakes:  # only the first mistake of the stage before is followed through
        code, mistaken = standard.mistakes[0]
        mistakes.append((code, factor * mistaken))
    return SeriesUncertainty(
        size=size,
        also_right=factor * standard.also_right,
        mistakes=mistakes,
        steps=chain(standard.steps, [expanding]),
        instruction=f"{standard.instruction} {scene.say(instruction_key, factor=written_factor)}",
    )
