"""Ask for the mean of a series, its standard deviation, or the uncertainty of the mean."""

from dataclasses import replace
from fractions import Fraction
from itertools import chain
from typing import Annotated, Literal, Self

from pydantic import Field, WithJsonSchema, model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.numbers.rounding import is_tie, magnitude, round_to_place
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import Naming
from sigsheet.problems.kinds.outliers import doubts_about_outlier, series_without_outlier
from sigsheet.problems.kinds.rounding import say_places
from sigsheet.problems.kinds.series import Readings
from sigsheet.problems.kinds.series_steps import SeriesSteps
from sigsheet.problems.kinds.series_uncertainty import (
    SeriesMethod,
    SeriesUncertainty,
    expanded,
    from_scatter,
    with_instrument,
    without_scatter,
)
from sigsheet.problems.parts.building import (
    named,
    quantity_part,
    result_part,
    stored,
    uncertainty_part,
    with_wrong_values,
)
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene, idle
from sigsheet.solving.figures.rule_steps import rounding_step
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Name
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results

_Coverage = Annotated[Literal["2", "3", "student"], WithJsonSchema({"enum": [2, 3, "student"]})]


class Mean(Naming):
    """Ask for the mean of a series of readings, for its uncertainty, or for both."""

    known_by = "mean"

    mean: ReferenceField
    """The series of readings."""
    want: Literal["result", "mean", "deviation", "uncertainty"] = "result"
    """result is the mean with its uncertainty."""
    method: SeriesMethod | None = None
    """What to take as the uncertainty, in place of the rule book's choice."""
    divide_by: int = Field(default=1, ge=1, le=1000)
    """How many periods each reading spans. The answer is for one of them."""
    without_outlier: bool = False
    """Leave out the reading that is farthest from the median."""
    limit: ReferenceField | None = None
    """A given that is the instrument's maximum uncertainty, to be combined with s/√n."""
    coverage: _Coverage | None = None
    """Expand the uncertainty by this factor, or by Student's t for 95 %."""

    @model_validator(mode="after")
    def _check_fields_go_together(self) -> Self:
        """Refuse each pair of fields that contradict one another."""
        if self.divide_by > 1 and self.want not in ("result", "mean"):
            raise SigsheetError("spec.only-one", fields="want, divide_by")
        if self.limit and self.coverage == "student":
            raise SigsheetError("spec.only-one", fields="limit, coverage: student")
        if self.coverage and self.name:
            raise SigsheetError("spec.only-one", fields="coverage, name")
        if (self.limit or self.coverage) and self.method not in (None, "standard-error"):
            raise SigsheetError("spec.only-one", fields="method, limit, coverage")
        return self

    def ask(self, scene: Scene) -> Asked:
        """Ask for what `want` names, from all the readings or from all but the outlier."""
        all_readings = scene.data(self.mean, Readings, "readings")
        readings = all_readings
        if self.without_outlier:
            readings = replace(all_readings, series=series_without_outlier(all_readings, scene))
        steps = SeriesSteps(readings, scene, is_standard=self._method(scene) == "standard-error")
        asked = self._ask_wanted(readings, steps, scene)
        if self.want in ("mean", "result"):
            with_outlier = all_readings.series if self.without_outlier else None
            task = tasks.Averaging(readings.series, with_outlier, periods=self.divide_by)
            asked = with_wrong_values(asked, mistaken_results(task))
        if self.want in ("mean", "deviation"):
            unused = [name for name in ("method", "limit", "coverage") if getattr(self, name)]
            asked = asked.adding(doubts=[idle(name, "want") for name in unused])
        if self.without_outlier:
            asked = self._leaving_out_outlier(asked, all_readings, steps, scene)
        return asked

    def _method(self, scene: Scene) -> SeriesMethod:
        """Return what to take as the uncertainty: by the fields, the rule book or the level."""
        if self.method:
            return self.method
        if self.limit or self.coverage:
            return "standard-error"
        if scene.rules.series_uncertainty != "by-level":
            return scene.rules.series_uncertainty
        return "standard-error" if scene.is_advanced else "average-deviation"

    def _prompt(self, scene: Scene) -> str:
        return scene.say(f"questions.series-want-{self.want}")

    def _ask_wanted(self, readings: Readings, steps: SeriesSteps, scene: Scene) -> Asked:
        """Return the part that `want` names. Redraw readings that leave it no uncertainty."""
        if self.want == "mean":
            return self._ask_mean(readings, steps, scene)
        are_all_alike = not readings.series.squares
        if are_all_alike and (self.want == "deviation" or not readings.limit):
            raise Redraw("spread")
        if self.want == "deviation":
            return self._ask_deviation(readings, steps, scene)
        if self.want == "uncertainty":
            return self._ask_uncertainty(readings, steps, scene)
        return self._ask_result(readings, steps, scene)

    def _leaving_out_outlier(
        self, asked: Asked, all_readings: Readings, steps: SeriesSteps, scene: Scene
    ) -> Asked:
        """Add the instruction to leave the outlier out, and a first step that does so."""
        outlier = steps.written_reading(all_readings.series.outlier)
        asked = asked.with_part(steps=(scene.step("series.leave-out", outlier), *asked.part.steps))
        reminder = f"{scene.say('questions.series-without-outlier')} {asked.reminder}".strip()
        asked = replace(asked, reminder=reminder)
        return asked.adding(doubts=doubts_about_outlier(all_readings, self.mean))

    def _ask_mean(self, readings: Readings, steps: SeriesSteps, scene: Scene) -> Asked:
        """Ask for the mean alone, to the places of the readings."""
        unit = readings.unit
        mean = readings.series.mean / self.divide_by
        result = Given(mean, place=0, unit=unit, symbol=self.symbol_or(readings.symbol))
        place = readings.place - magnitude(Fraction(self.divide_by))
        scene.avoid(is_tie(mean, place))
        rounded = round_to_place(mean, place, scene.rules.ties)
        key = QuantityKey(rounded, stored(mean, rounded), digits="places", unit=unit.typed)
        solution = [steps.mean()]
        if self.divide_by > 1:
            solution.append(steps.one_period(result, self.divide_by))
        solution.append(rounding_step(mean, rounded, unit, True, scene.writer, scene.rules))
        asked = quantity_part(scene, self._prompt(scene), key, solution)
        asked = replace(asked, reminder=say_places(scene, "give", -place))
        return named(asked, self.name, scene, result)

    def _ask_deviation(self, readings: Readings, steps: SeriesSteps, scene: Scene) -> Asked:
        """Ask for the standard deviation of one reading."""
        deviation = readings.series.deviation
        asked = uncertainty_part(
            scene,
            self._prompt(scene),
            deviation,
            readings.unit,
            steps=steps.to_standard_deviation(),
            symbol=self.symbol or "s",
            mistakes=mistaken_results(tasks.StandardDeviation(readings.series)),
        )
        result = Given(deviation, place=0, unit=readings.unit, difference=True)
        return named(asked, self.name, scene, result)

    def _ask_uncertainty(self, readings: Readings, steps: SeriesSteps, scene: Scene) -> Asked:
        """Ask for the uncertainty of the mean alone."""
        uncertainty = self._uncertainty(readings, steps, scene)
        asked = uncertainty_part(
            scene,
            self._prompt(scene),
            uncertainty.size,
            readings.unit,
            steps=uncertainty.steps,
            symbol=self._uncertainty_symbol(steps, scene),
            mistakes=uncertainty.mistakes,
            also=[uncertainty.also_right],
        )
        asked = replace(asked, reminder=uncertainty.instruction, needs=self._needed_givens)
        result = Given(uncertainty.size, place=0, unit=readings.unit, difference=True)
        return named(asked, self.name, scene, result)

    def _ask_result(self, readings: Readings, steps: SeriesSteps, scene: Scene) -> Asked:
        """Ask for the mean with its uncertainty, both for one period."""
        uncertainty = self._uncertainty(readings, steps, scene)
        periods = self.divide_by
        result = Given(
            readings.series.mean / periods,
            place=0,
            unit=readings.unit,
            uncertainty=uncertainty.size / periods,
            is_limit=not self._gives_standard_uncertainty(scene),
            symbol=self.symbol_or(readings.symbol),
        )
        solution = uncertainty.steps
        mistakes = [(code, value / periods) for code, value in uncertainty.mistakes]
        if periods > 1:
            solution = chain(solution, [steps.one_period(result, periods)])
            mistakes += mistaken_results(tasks.SpreadOfOnePeriod(uncertainty.size))
        also_right = [uncertainty.also_right / periods]
        asked = result_part(scene, self._prompt(scene), result, solution, mistakes, also_right)
        asked = replace(asked, reminder=uncertainty.instruction, needs=self._needed_givens)
        return named(asked, self.name, scene, result)

    def _uncertainty(
        self, readings: Readings, steps: SeriesSteps, scene: Scene
    ) -> SeriesUncertainty:
        """Work out the uncertainty of the mean through each stage that the fields ask for."""
        method = self._method(scene)
        if readings.series.squares:
            uncertainty = from_scatter(method, steps)
        elif self.limit:  # the instrument's share is added below, and must count only once
            uncertainty = without_scatter(method, ZERO, steps)
        else:
            uncertainty = without_scatter(method, readings.limit, steps)
        if self.limit:
            limit, _ = value_of(
                Name(self.limit), scene.givens, readings.unit, scene.rules.units, difference=True
            )
            uncertainty = with_instrument(uncertainty, limit, steps)
        elif readings.limit:
            written_limit = scene.writer.exact_quantity(readings.limit, readings.unit)
            if_all_alike = scene.say("lab.if-all-alike", limit=written_limit)
            instruction = f"{uncertainty.instruction} {if_all_alike}"
            uncertainty = replace(uncertainty, instruction=instruction)
        if self.coverage:
            uncertainty = expanded(uncertainty, self.coverage, steps)
        return uncertainty

    def _uncertainty_symbol(self, steps: SeriesSteps, scene: Scene) -> str:
        """Return the symbol of an uncertainty that is asked for alone."""
        if self.symbol:
            return self.symbol
        if self.coverage:
            return "U"
        if self._method(scene) == "deviation":
            return "s"
        return steps.uncertainty_symbol

    def _gives_standard_uncertainty(self, scene: Scene) -> bool:
        """Tell whether the result's uncertainty is a standard one, and not a maximum one."""
        if self.coverage:
            return False
        method = self._method(scene)
        if method == "deviation":
            return scene.is_advanced
        return method == "standard-error"

    @property
    def _needed_givens(self) -> tuple[str, ...]:
        return (self.limit,) if self.limit else ()
