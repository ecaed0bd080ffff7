"""Questions on a series: its mean, its spread, its outlier, and the uncertainty of the mean."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain
from typing import Annotated, Literal, Self

from pydantic import Field, WithJsonSchema, model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Mistake, QuantityKey
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import (
    is_tie,
    magnitude,
    round_to_figures,
    round_to_place,
)
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    ReferenceField,
)
from sigsheet.problems.kinds.base import Naming, QuestionKind
from sigsheet.problems.kinds.rounding import say_places
from sigsheet.problems.kinds.series import Readings
from sigsheet.problems.kinds.series_steps import SeriesSteps
from sigsheet.problems.parts.building import (
    named,
    quantity_part,
    result_part,
    stored,
    uncertainty_part,
    with_wrong_values,
)
from sigsheet.problems.scenes.scene import Asked, Doubt, Redraw, Scene, idle
from sigsheet.solving.figures.steps import rounding_step
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.functions import sqrt
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Name
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.propagation import combined, root_three
from sigsheet.solving.uncertainty.statistics import (
    Series,
    student_factor,
)

Method = Literal["average-deviation", "half-range", "deviation", "standard-error"]


@dataclass(frozen=True)
class _Spread:
    """An uncertainty on its way to the answer."""

    size: Fraction
    also: Fraction  # from a mean or an s that was rounded with a guard digit
    mistakes: list[tuple[str, Fraction]]
    steps: Iterable[Step]  # written only if the draw will do
    said: str


class Mean(Naming):
    known_by = "mean"

    mean: ReferenceField
    """The series of readings."""
    want: Literal["result", "mean", "deviation", "uncertainty"] = "result"
    """result is the mean with its uncertainty."""
    method: Method | None = None
    """What to take as the uncertainty, in place of the rule book's choice."""
    divide_by: int = Field(default=1, ge=1, le=1000)
    """Where each reading spans several periods."""
    without_outlier: bool = False
    """Leave out the reading that is farthest from the median."""
    limit: ReferenceField | None = None
    """A given that is the instrument's maximum uncertainty, to be combined with s/√n."""
    coverage: (
        Annotated[Literal["2", "3", "student"], WithJsonSchema({"enum": [2, 3, "student"]})] | None
    ) = None
    """Expand the uncertainty by this factor, or by Student's t for 95 %."""

    @model_validator(mode="after")
    def _has_fields_that_go_together(self) -> Self:
        if self.divide_by > 1 and self.want not in ("result", "mean"):
            raise SigsheetError("spec.only-one", fields="want, divide_by")
        if self.limit and self.coverage == "student":
            raise SigsheetError("spec.only-one", fields="limit, coverage: student")
        if self.coverage and self.name:
            raise SigsheetError("spec.only-one", fields="coverage, name")
        if (self.limit or self.coverage) and self.method not in (None, "standard-error"):
            raise SigsheetError("spec.only-one", fields="method, limit, coverage")
        return self

    def method_in(self, scene: Scene) -> Method:
        if self.method or self.limit or self.coverage:
            return self.method or "standard-error"
        if scene.rules.series_uncertainty != "by-level":
            return scene.rules.series_uncertainty
        return "standard-error" if scene.is_advanced else "average-deviation"

    def ask(self, scene: Scene) -> Asked:
        whole = scene.data(self.mean, Readings, "readings")
        readings = (
            replace(whole, series=_without_outlier(whole, scene)) if self.without_outlier else whole
        )
        steps = SeriesSteps(readings, scene, self.method_in(scene) == "standard-error")
        prompt = scene.say(f"questions.series-want-{self.want}")
        if self.want == "mean":
            asked = self.plain_mean(readings, prompt, steps, scene)
        elif not readings.series.squares and (self.want == "deviation" or not readings.limit):
            raise Redraw("spread")
        elif self.want == "deviation":
            asked = self.deviation(readings, prompt, steps, scene)
        else:
            asked = self.with_uncertainty(readings, prompt, steps, scene)
        if self.want in ("mean", "result"):
            with_outlier = whole.series if self.without_outlier else None
            task = tasks.Averaging(readings.series, with_outlier, self.divide_by)
            asked = with_wrong_values(asked, mistaken_results(task))
        if self.want in ("mean", "deviation"):
            unused = (name for name in ("method", "limit", "coverage") if getattr(self, name))
            asked = asked.adding(doubts=[idle(name, "want") for name in unused])
        if not self.without_outlier:
            return asked
        first = scene.step("series.leave-out", steps.reading(whole.series.outlier))
        reminder = f"{scene.say('questions.series-without-outlier')} {asked.reminder}".strip()
        asked = replace(asked.with_part(steps=(first, *asked.part.steps)), reminder=reminder)
        return asked.adding(doubts=_doubts_about_outlier(whole, self.mean))

    def plain_mean(
        self, readings: Readings, prompt: str, steps: SeriesSteps, scene: Scene
    ) -> Asked:
        """Ask for the mean alone, to the places of the readings."""
        unit, symbol = readings.unit, self.symbol_or(readings.symbol)
        mean = Given(readings.series.mean / self.divide_by, 0, unit, symbol=symbol)
        place = readings.place - magnitude(Fraction(self.divide_by))
        scene.avoid(is_tie(mean.value, place))
        value = round_to_place(mean.value, place, scene.rules.ties)
        key = QuantityKey(value, stored(mean.value, value), digits="places", unit=unit.typed)
        lines = [steps.mean()]
        if self.divide_by > 1:
            lines.append(steps.divided(mean, self.divide_by))
        lines.append(rounding_step(mean.value, value, unit, True, scene.writer, scene.rules))
        asked = quantity_part(scene, prompt, key, lines)
        asked = replace(asked, reminder=say_places(scene, "give", -place))
        return named(asked, self.name, scene, mean)

    def deviation(self, readings: Readings, prompt: str, steps: SeriesSteps, scene: Scene) -> Asked:
        size, unit, symbol = readings.series.deviation, readings.unit, self.symbol or "s"
        mistakes = mistaken_results(tasks.StandardDeviation(readings.series))
        asked = uncertainty_part(scene, prompt, size, unit, steps.deviation(), symbol, mistakes)
        return named(asked, self.name, scene, Given(size, 0, unit, difference=True))

    def with_uncertainty(
        self, readings: Readings, prompt: str, steps: SeriesSteps, scene: Scene
    ) -> Asked:
        method, unit, times = self.method_in(scene), readings.unit, self.divide_by
        if readings.series.squares:
            spread = _by_method(method, readings, steps, scene)
        else:
            spread = _without_scatter(method, ZERO if self.limit else readings.limit, steps)
        if readings.limit and not self.limit:
            limit = scene.writer.exact_quantity(readings.limit, unit)
            spread = replace(
                spread, said=f"{spread.said} {scene.say('lab.if-all-alike', limit=limit)}"
            )
        if self.limit:
            own, _ = value_of(Name(self.limit), scene.givens, unit, scene.rules.units, True)
            spread = _with_instrument(spread, own, steps)
        if self.coverage:
            spread = _expanded(spread, self.coverage, steps)
        mistakes = [(reason, value / times) for reason, value in spread.mistakes]
        if times > 1:
            mistakes += mistaken_results(tasks.SpreadOfOnePeriod(spread.size))
        if self.want == "uncertainty":
            symbol = self.symbol or (
                "U" if self.coverage else "s" if method == "deviation" else steps.spread
            )
            result = Given(spread.size, 0, unit, difference=True)
            asked = uncertainty_part(
                scene, prompt, spread.size, unit, spread.steps, symbol, mistakes, [spread.also]
            )
        else:
            is_standard = method in ("standard-error", "deviation") and not self.coverage
            result = Given(readings.series.mean / times, 0, unit, spread.size / times)
            is_limit = not (is_standard and (scene.is_advanced or method == "standard-error"))
            result = replace(result, is_limit=is_limit, symbol=self.symbol_or(readings.symbol))
            lines = chain(spread.steps, [steps.divided(result, times)] if times > 1 else [])
            asked = result_part(scene, prompt, result, lines, mistakes, [spread.also / times])
        asked = replace(asked, reminder=spread.said, needs=(self.limit,) if self.limit else ())
        return named(asked, self.name, scene, result)


def _without_outlier(readings: Readings, scene: Scene) -> Series:
    rest = readings.series.without(readings.series.outlier)
    if len(rest.readings) < 2:
        raise SigsheetError("input.bound-min_length", name="readings", limit=3)
    scene.avoid_border(not readings.series.has_clear_outlier)
    return rest


def _doubts_about_outlier(readings: Readings, name: str) -> list[Doubt]:
    """Drawn readings always have a clear one. An author's own may not."""
    return [] if readings.series.has_clear_outlier else [Doubt("no-outlier", {"name": name})]


def _by_method(method: Method, readings: Readings, steps: SeriesSteps, scene: Scene) -> _Spread:
    series, count = readings.series, len(readings.series.readings)
    guarded = Fraction(round_to_figures(series.deviation, 3))
    task: tasks.Task[Fraction] = tasks.SpreadOfSeries(series, method)
    if method == "standard-error":
        size, also = series.uncertainty, guarded / sqrt(Fraction(count))
        task = tasks.UncertaintyOfMean(series)
    elif method == "deviation":
        size, also, task = series.deviation, guarded, tasks.StandardDeviation(series)
    elif method == "half-range":
        size = also = series.half_range
    else:
        mean = Fraction(round_to_place(series.mean, readings.place - 1))
        size = series.mean_deviation
        also = sum((abs(reading - mean) for reading in series.readings), ZERO) / count
    said = scene.say(f"questions.series-{method}")
    return _Spread(size, also, mistaken_results(task), steps.by(method), said)


def _without_scatter(method: Method, limit: Fraction, steps: SeriesSteps) -> _Spread:
    """Readings that are all the same leave only the instrument's uncertainty."""
    size = limit / root_three() if method == "standard-error" else limit
    said = steps.scene.step("lab.all-alike", steps.spread + steps.writer.equals(size, steps.unit))
    return _Spread(size, limit, [], [steps.mean(), said], "")


def _with_instrument(type_a: _Spread, limit: Fraction, steps: SeriesSteps) -> _Spread:
    """Type A, from the scatter, and type B, from the instrument, in quadrature."""
    scene, writer, unit, type_b = steps.scene, steps.writer, steps.unit, limit / root_three()
    size, also = (combined((each, type_b), "quadrature") for each in (type_a.size, type_a.also))
    top, one, other = (upright(writer.roughly(x, unit)) for x in (limit, type_a.size, type_b))
    more = [
        scene.step(
            "series.type-b",
            rf"u_{{\text{{B}}}} = \frac{{{top}}}{{\sqrt{{3}}}}" + writer.equals(type_b, unit),
        ),
        scene.step(
            "series.both-types",
            rf"u = \sqrt{{({one})^2 + ({other})^2}}" + writer.equals(size, unit),
        ),
    ]
    mistakes = mistaken_results(tasks.CombiningTypes(type_a.size, limit))
    mistakes += [(code, combined((x, type_b), "quadrature")) for code, x in type_a.mistakes[:1]]
    said = scene.say("questions.series-both-types")
    return _Spread(size, also, mistakes, chain(type_a.steps, more), said)


def _expanded(standard: _Spread, coverage: str, steps: SeriesSteps) -> _Spread:
    scene, writer = steps.scene, steps.writer
    factor = Fraction(student_factor(steps.count) if coverage == "student" else int(coverage))
    size, written = factor * standard.size, writer.exact(factor)
    maths = (
        f"U = {upright(written)}{writer.times}{upright(writer.roughly(standard.size, steps.unit))}"
    )
    more = [scene.step("series.expand", maths + writer.equals(size, steps.unit))]
    mistakes = mistaken_results(tasks.Expanding(standard.size, factor))
    mistakes += [(code, factor * value) for code, value in standard.mistakes[:1]]
    key = "questions.series-student" if coverage == "student" else "questions.series-expand"
    said = f"{standard.said} {scene.say(key, factor=written)}"
    return _Spread(size, factor * standard.also, mistakes, chain(standard.steps, more), said)


class Outlier(QuestionKind):
    known_by = "find_outlier"

    find_outlier: ReferenceField
    """The series of readings. Asks which of them lies far from the rest."""

    def ask(self, scene: Scene) -> Asked:
        readings = scene.data(self.find_outlier, Readings, "readings")
        rest, steps = _without_outlier(readings, scene), SeriesSteps(readings, scene, False)
        low, high = (inline(steps.reading(end(rest.readings))) for end in (min, max))
        outlier = readings.series.outlier
        step = scene.step("series.outlier", steps.reading(outlier), low=low, high=high)
        others = mistaken_results(tasks.FindingAnOutlier(readings.series))
        key = QuantityKey(
            round_to_place(outlier, readings.place),
            digits="exact",
            unit=readings.unit.typed,
            mistakes=tuple(Mistake(code, round_to_place(x, readings.place)) for code, x in others),
        )
        asked = quantity_part(scene, scene.say("questions.find-outlier"), key, [step])
        return asked.adding(doubts=_doubts_about_outlier(readings, self.find_outlier))
