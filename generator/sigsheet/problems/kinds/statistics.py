"""How many readings are needed, the weighted mean, and the uncertainty of a count."""

from dataclasses import replace
from fractions import Fraction
from math import ceil
from typing import Literal

from pydantic import Field

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import magnitude
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import Naming, QuestionKind
from sigsheet.problems.kinds.checked_givens import UncertainGiven, uncertain_given
from sigsheet.problems.kinds.tables import heading
from sigsheet.problems.parts.building import (
    exact_part,
    named,
    result_part,
    uncertainty_part,
    with_wrong_values,
)
from sigsheet.problems.scenes.scene import Asked, Scene
from sigsheet.solving.formula.functions import divide, sqrt
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.statistics import weighted_mean
from sigsheet.units.unit import PER_CENT

_FEWEST_REPEATS = 2  # one reading has no scatter
_CLEAR_OF_WHOLE = Fraction(1, 10)  # nearer to a whole number, early rounding changes the count
_EXTRA_FIGURES = 3  # that an unrounded mean shows, from its uncertainty's first place on


class Repeats(QuestionKind):
    """Ask how many readings are needed for the mean to reach some uncertainty."""

    known_by = "repeats"

    repeats: ReferenceField
    """The standard deviation of one reading. Asks how many readings bring s/√n down to `reach`."""
    reach: ReferenceField
    """The given that is the wanted uncertainty of the mean, in the same unit."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the square of the ratio of the two givens, rounded up to a whole number."""
        writer = scene.writer
        deviation = scene.given(self.repeats)
        goal = scene.given(self.reach)
        if deviation.unit.factors != goal.unit.factors:
            raise SigsheetError("spec.needs-same-unit", names=f"{self.repeats}, {self.reach}")
        unrounded = divide(deviation.value, goal.value) ** 2
        is_clear_of_whole = _CLEAR_OF_WHOLE < unrounded % 1 < 1 - _CLEAR_OF_WHOLE
        scene.avoid_border(unrounded < _FEWEST_REPEATS or not is_clear_of_whole)
        count = ceil(unrounded)
        top = upright(writer.given(deviation))
        bottom = upright(writer.given(goal))
        maths = rf"n ≥ (\frac{{{top}}}{{{bottom}}})^2{writer.equals(unrounded, figures=4)}"
        steps = [
            scene.step("series.repeats", maths),
            scene.step("series.repeats-whole", f"n = {count}"),
        ]
        mistakes = mistaken_results(tasks.Repeating(unrounded))
        asked = exact_part(scene, scene.say("questions.repeats"), count, steps, mistakes=mistakes)
        return replace(asked, needs=(self.repeats, self.reach))


class WeightedMean(Naming):
    """Ask for the weighted mean of several results, with its uncertainty."""

    known_by = "weighted_mean"

    weighted_mean: list[ReferenceField] = Field(min_length=2, max_length=8)
    """Results of one quantity, each with its uncertainty, in one unit."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the mean in which each result weighs one over its uncertainty squared."""
        givens = [uncertain_given(scene, name) for name in self.weighted_mean]
        unit = givens[0].given.unit
        if any(given.unit.factors != unit.factors for given, _ in givens):
            raise SigsheetError("spec.needs-same-unit", names=", ".join(self.weighted_mean))
        results = [(given.value, uncertainty) for given, uncertainty in givens]
        mean, uncertainty = weighted_mean(results)
        result = Given(
            mean,
            place=0,
            unit=unit,
            uncertainty=uncertainty,
            is_limit=not scene.is_standard,
            symbol=self.symbol_or(r"\bar{x}"),
        )
        steps = [_weights_step(givens, scene), *_weighted_mean_steps(result, scene)]
        mistakes = mistaken_results(tasks.Weighting(results, of_uncertainty=True))
        asked = result_part(scene, scene.say("questions.weighted-mean"), result, steps, mistakes)
        asked = with_wrong_values(asked, mistaken_results(tasks.Weighting(results)))
        asked = replace(asked, needs=tuple(self.weighted_mean))
        return named(asked, self.name, scene, result)


def _weights_step(givens: list[UncertainGiven], scene: Scene) -> Step:
    """Return the step that lists each result with its uncertainty and its weight."""
    writer = scene.writer
    unit = givens[0].given.unit
    header = (heading("x", unit), heading("u", unit), heading("w", unit**-2))
    rows = []
    for given, uncertainty in givens:
        weight = writer.roughly(1 / uncertainty**2, figures=4)
        rows.append((writer.number(given.digits, "plain"), writer.roughly(uncertainty), weight))
    return Step(scene.say("series.weights"), table=Table(header, tuple(rows)))


def _weighted_mean_steps(mean: Given, scene: Scene) -> list[Step]:
    """Return the steps from the weights to the mean and its uncertainty."""
    assert mean.uncertainty
    writer = scene.writer
    figures = _EXTRA_FIGURES
    if mean.value:
        figures += max(magnitude(mean.value) - magnitude(mean.uncertainty), 0)
    averaging = rf"{mean.symbol} = \frac{{∑w\,x}}{{∑w}}"
    averaging += writer.equals(mean.value, mean.unit, figures)
    total_weight = upright(writer.roughly(1 / mean.uncertainty**2, mean.unit**-2, figures=4))
    uncertainty = rf"u = \frac{{1}}{{\sqrt{{{total_weight}}}}}"
    uncertainty += writer.equals(mean.uncertainty, mean.unit)
    return [scene.step("series.weighted", averaging), scene.step("series.of-weighted", uncertainty)]


class CountedEvents(Naming):
    """Ask for the uncertainty of a count of random events, such as decays, or of their rate."""

    known_by = "counted"

    counted: ReferenceField
    """A number of random events, which is uncertain by its root."""
    per: ReferenceField | None = None
    """The time of counting. With it, the rate is asked for."""
    want: Literal["result", "relative"] = "result"
    """result is the count or the rate with its uncertainty; relative is that in per cent."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for what `want` names, from the root of the count."""
        given = scene.given(self.counted)
        count = given.value
        if given.unit or count.denominator != 1 or count < 1:
            raise SigsheetError("spec.needs-count", name=self.counted)
        root = sqrt(count)
        maths = rf"u(N) = \sqrt{{{upright(scene.writer.exact(count))}}}" + scene.writer.equals(root)
        root_step = scene.step("series.root-of-count", maths)
        if self.want == "relative":
            return self._ask_relative(count, root, root_step, scene)
        return self._ask_result(count, root, root_step, scene)

    def _ask_relative(
        self, count: Fraction, root: Fraction, root_step: Step, scene: Scene
    ) -> Asked:
        """Ask for the count's relative uncertainty, which is also that of the rate."""
        writer = scene.writer
        per_cent = 100 * root / count
        maths = rf"δ = \frac{{{upright(writer.roughly(root))}}}{{{upright(writer.exact(count))}}}"
        maths += writer.equals(per_cent, PER_CENT)
        steps = [root_step, scene.step("uncertainty.relative", maths)]
        mistakes = mistaken_results(tasks.RelativeUncertainty(count, root))
        prompt = scene.say("questions.want-relative")
        asked = uncertainty_part(scene, prompt, per_cent, PER_CENT, steps, "δ", mistakes)
        asked = replace(asked, needs=(self.counted,))
        return named(asked, self.name, scene, Given(per_cent, place=0, unit=PER_CENT))

    def _ask_result(self, count: Fraction, root: Fraction, root_step: Step, scene: Scene) -> Asked:
        """Ask for the count with its uncertainty, or for the rate if there is a time."""
        time = scene.given(self.per) if self.per else Given(Fraction(1), place=None)
        result = Given(
            divide(count, time.value),
            place=0,
            unit=time.unit**-1,
            uncertainty=abs(root / time.value),
            is_limit=not scene.is_standard,
            symbol=self.symbol_or("R" if self.per else "N"),
        )
        steps = [root_step]
        needs = [self.counted]
        if self.per:
            steps.append(_rate_step(count, root, time, result, scene))
            needs.append(self.per)
        mistakes = mistaken_results(tasks.CountingEvents(count, abs(time.value)))
        prompt = scene.say("questions.count-rate" if self.per else "questions.count-result")
        asked = result_part(scene, prompt, result, steps, mistakes)
        return named(replace(asked, needs=tuple(needs)), self.name, scene, result)


def _rate_step(count: Fraction, root: Fraction, time: Given, rate: Given, scene: Scene) -> Step:
    """Return the step that divides both the count and its root by the time."""
    writer = scene.writer
    top = upright(writer.exact(count))
    bottom = upright(writer.given(time))
    maths = rf"{rate.symbol} = \frac{{{top}}}{{{bottom}}}"
    maths += writer.equals(rate.value, rate.unit, figures=5)
    maths += rf"{writer.separator}\ u({rate.symbol})"
    maths += writer.equals(root / time.value, rate.unit)
    return scene.step("series.rate", maths)
