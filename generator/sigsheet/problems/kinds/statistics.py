"""How many readings are needed, the weighted mean, and the uncertainty of a count."""

from dataclasses import replace
from fractions import Fraction
from math import ceil
from typing import Literal

from pydantic import Field

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import (
    magnitude,
)
from sigsheet.problems.fields.types import (
    ReferenceField,
)
from sigsheet.problems.kinds.base import Naming, QuestionKind
from sigsheet.problems.kinds.precision import uncertain
from sigsheet.problems.kinds.series import heading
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
from sigsheet.solving.uncertainty.statistics import (
    weighted_mean,
)
from sigsheet.units.unit import PER_CENT


class Repeats(QuestionKind):
    known_by = "repeats"

    repeats: ReferenceField
    """The standard deviation of one reading. Asks how many readings bring s/√n down to `reach`."""
    reach: ReferenceField

    def ask(self, scene: Scene) -> Asked:
        deviation, goal = scene.given(self.repeats), scene.given(self.reach)
        if deviation.unit.factors != goal.unit.factors:
            raise SigsheetError("spec.needs-same-unit", names=f"{self.repeats}, {self.reach}")
        ratio, writer = divide(deviation.value, goal.value) ** 2, scene.writer
        scene.avoid_border(ratio < 2 or not Fraction(1, 10) < ratio % 1 < Fraction(9, 10))
        top, bottom = (upright(writer.given(each)) for each in (deviation, goal))
        steps = [
            scene.step(
                "series.repeats",
                rf"n ≥ (\frac{{{top}}}{{{bottom}}})^2{writer.equals(ratio, figures=4)}",
            ),
            scene.step("series.repeats-whole", f"n = {ceil(ratio)}"),
        ]
        mistakes = mistaken_results(tasks.Repeating(ratio))
        asked = exact_part(
            scene, scene.say("questions.repeats"), ceil(ratio), steps, mistakes=mistakes
        )
        return replace(asked, needs=(self.repeats, self.reach))


class WeightedMean(Naming):
    known_by = "weighted_mean"

    weighted_mean: list[ReferenceField] = Field(min_length=2, max_length=8)
    """Results of one quantity, each with its uncertainty, in one unit."""

    def ask(self, scene: Scene) -> Asked:
        pairs = [uncertain(scene, name) for name in self.weighted_mean]
        unit, writer, symbol = pairs[0][0].unit, scene.writer, self.symbol_or(r"\bar{x}")
        if any(given.unit.factors != unit.factors for given, _ in pairs):
            raise SigsheetError("spec.needs-same-unit", names=", ".join(self.weighted_mean))
        results = [(given.value, spread) for given, spread in pairs]
        mean, spread = weighted_mean(results)
        header = (heading("x", unit), heading("u", unit), heading("w", unit**-2))
        rows = tuple(
            (
                writer.number(given.digits, "plain"),
                writer.roughly(u),
                writer.roughly(1 / u**2, figures=4),
            )
            for given, u in pairs
        )
        total = upright(writer.roughly(1 / spread**2, unit**-2, 4))
        figures = max(magnitude(mean) - magnitude(spread), 0) + 3 if mean else 3
        steps = [
            Step(scene.say("series.weights"), table=Table(header, rows)),
            scene.step(
                "series.weighted",
                rf"{symbol} = \frac{{∑w\,x}}{{∑w}}" + writer.equals(mean, unit, figures),
            ),
            scene.step(
                "series.of-weighted",
                rf"u = \frac{{1}}{{\sqrt{{{total}}}}}" + writer.equals(spread, unit),
            ),
        ]
        result = Given(mean, 0, unit, spread, is_limit=not scene.is_standard, symbol=symbol)
        mistakes = mistaken_results(tasks.Weighting(results, of_uncertainty=True))
        asked = result_part(scene, scene.say("questions.weighted-mean"), result, steps, mistakes)
        asked = with_wrong_values(asked, mistaken_results(tasks.Weighting(results)))
        return named(replace(asked, needs=tuple(self.weighted_mean)), self.name, scene, result)


class CountedEvents(Naming):
    known_by = "counted"

    counted: ReferenceField
    """A number of random events, which is uncertain by its root."""
    per: ReferenceField | None = None
    """The time of counting. With it, the rate is asked for."""
    want: Literal["result", "relative"] = "result"

    def ask(self, scene: Scene) -> Asked:
        count, writer = scene.given(self.counted), scene.writer
        if count.unit or count.value.denominator != 1 or count.value < 1:
            raise SigsheetError("spec.needs-count", name=self.counted)
        root, number = sqrt(count.value), upright(writer.exact(count.value))
        steps = [
            scene.step("series.root-of-count", rf"u(N) = \sqrt{{{number}}}" + writer.equals(root))
        ]
        needs = (self.counted, self.per) if self.per else (self.counted,)
        if self.want == "relative":
            share = 100 * root / count.value
            maths = rf"δ = \frac{{{upright(writer.roughly(root))}}}{{{number}}}" + writer.equals(
                share, PER_CENT
            )
            steps.append(scene.step("uncertainty.relative", maths))
            mistakes = mistaken_results(tasks.RelativeUncertainty(count.value, root))
            prompt = scene.say("questions.want-relative")
            asked = uncertainty_part(scene, prompt, share, PER_CENT, steps, "δ", mistakes)
            return named(
                replace(asked, needs=needs[:1]), self.name, scene, Given(share, 0, PER_CENT)
            )
        time = scene.given(self.per) if self.per else Given(Fraction(1), None)
        unit, symbol = time.unit**-1, self.symbol_or("R" if self.per else "N")
        result = Given(
            divide(count.value, time.value), 0, unit, abs(root / time.value), symbol=symbol
        )
        result = replace(result, is_limit=not scene.is_standard)
        if self.per:
            maths = rf"{symbol} = \frac{{{number}}}{{{upright(writer.given(time))}}}"
            maths += writer.equals(result.value, unit, 5)
            maths += rf"{writer.separator}\ u({symbol})" + writer.equals(root / time.value, unit)
            steps.append(scene.step("series.rate", maths))
        mistakes = mistaken_results(tasks.CountingEvents(count.value, abs(time.value)))
        prompt = scene.say("questions.count-rate" if self.per else "questions.count-result")
        asked = result_part(scene, prompt, result, steps, mistakes)
        return named(replace(asked, needs=needs), self.name, scene, result)
