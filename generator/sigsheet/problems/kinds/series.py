"""A series of readings: its mean, its spread, and the uncertainty of the mean."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain
from math import ceil
from typing import Annotated, Literal

from pydantic import Field

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import is_tie, magnitude, round_to_place
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    AmountField,
    FormulaField,
    Places,
    ReferenceField,
    Several,
    SymbolField,
    UnitField,
)
from sigsheet.problems.kinds.base import GivenKind, Naming, QuestionKind
from sigsheet.problems.kinds.quantities import size_of
from sigsheet.problems.kinds.rounding import say_places
from sigsheet.problems.parts.building import (
    exact_part,
    named,
    quantity_part,
    result_part,
    stored,
    uncertainty_part,
)
from sigsheet.problems.scenes.scene import Asked, Drawn, Redraw, Scene
from sigsheet.solving.figures.steps import rounding_step
from sigsheet.solving.formula.functions import divide, sqrt
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.statistics import Series
from sigsheet.units.unit import Unit

_PER_ROW = 5  # so that a table fits a phone

Count = Annotated[int, Field(ge=3, le=limits.READINGS)]


def heading(symbol: str, unit: Unit) -> str:
    """A column's or an axis's heading, such as t (s)."""
    return f"{inline(symbol)}\u00a0({unit})" if unit else inline(symbol)


@dataclass(frozen=True)
class Readings:
    series: Series
    place: int
    unit: Unit
    symbol: str


class SeriesOfReadings(GivenKind):
    known_by = "readings"

    readings: Several[Count]
    """How many readings the table has."""
    around: FormulaField
    """The true value, as a formula over the givens above."""
    spread: Several[AmountField]
    """The standard deviation of the readings, or a list to choose from."""
    places: Places
    unit: UnitField | None = None
    symbol: SymbolField = ""

    @property
    def effort(self) -> int:
        return 1 + max(self.readings) // _PER_ROW

    def draw(self, name: str, scene: Scene) -> Drawn:
        centre, unit = value_of(self.around, scene.givens, self.unit, scene.rules.units)
        spread = size_of(scene.choose_once(f"{name}.spread", self.spread), centre)
        count = scene.choose_for_class(f"{name}.readings", self.readings)
        numbers = [
            round_to_place(centre + spread * scene.draws.noise(), -self.places)
            for _ in range(count)
        ]
        if len(set(numbers)) < 3:
            raise Redraw("spread")
        series = Series(tuple(map(Fraction, numbers)))
        scene.avoid(series.mean_deviation < spread / 2)  # it would be finer than the scale
        symbol = self.symbol or symbol_of(name)
        cells = [scene.writer.number(number, "plain") for number in numbers]
        width = ceil(count / ceil(count / _PER_ROW))
        cells += [""] * (-count % width)
        rows = tuple(
            ("" if start else heading(symbol, unit), *cells[start : start + width])
            for start in range(0, count, width)
        )
        readings = Readings(series, -self.places, unit, symbol)
        return Drawn(data=readings, tables=(Table((), rows, across=True),))


class Mean(Naming):
    known_by = "mean"

    mean: ReferenceField
    """The series of readings."""
    want: Literal["result", "mean", "deviation", "uncertainty"] = "result"
    """result is the mean with s/√n at the advanced level, and with the mean deviation below it."""
    divide_by: int = Field(default=1, ge=1, le=1000)
    """Where each reading spans several periods."""

    def ask(self, scene: Scene) -> Asked:
        readings = scene.data(self.mean, Readings, "readings")
        if self.want == "deviation" and not scene.is_advanced:
            raise SigsheetError("spec.needs-advanced")
        if self.divide_by > 1 and self.want != "result":
            raise SigsheetError("spec.only-one", fields="want, divide_by")
        prompt, steps = scene.say(f"questions.series-want-{self.want}"), _Steps(readings, scene)
        if self.want == "mean":
            asked = self.plain_mean(readings, prompt, steps.mean(), scene)
            return replace(asked, reminder=say_places(scene, "give", -readings.place))
        if self.want == "deviation":
            return self.deviation(readings, prompt, steps, scene)
        method = "standard" if scene.is_advanced else "typical"
        asked = self.with_uncertainty(readings, prompt, steps, scene)
        return replace(asked, reminder=scene.say(f"questions.series-{method}"))

    def deviation(self, readings: Readings, prompt: str, steps: "_Steps", scene: Scene) -> Asked:
        size, unit, symbol = readings.series.deviation, readings.unit, self.symbol or "s"
        mistakes = mistaken_results(tasks.StandardDeviation(readings.series))
        asked = uncertainty_part(scene, prompt, size, unit, steps.deviation(), symbol, mistakes)
        return named(asked, self.name, scene, Given(size, 0, unit, difference=True))

    def with_uncertainty(
        self, readings: Readings, prompt: str, steps: "_Steps", scene: Scene
    ) -> Asked:
        series, unit = readings.series, readings.unit
        spread, mistakes = series.mean_deviation, []
        if scene.is_advanced:
            spread = series.uncertainty
            mistakes = mistaken_results(tasks.UncertaintyOfMean(series))
        # A student may well go on from a mean or an s that is rounded with a guard digit.
        also = _from_rounded(readings, scene)
        if self.want == "uncertainty":
            symbol = self.symbol or steps.spread
            asked = uncertainty_part(
                scene, prompt, spread, unit, steps.all(), symbol, mistakes, [also]
            )
            return named(asked, self.name, scene, Given(spread, 0, unit, difference=True))
        symbol, times = self.symbol_or(readings.symbol), self.divide_by
        is_limit = not scene.is_advanced
        result = Given(
            series.mean / times, 0, unit, spread / times, is_limit=is_limit, symbol=symbol
        )
        lines = chain(steps.all(), [steps.divided(result, times)]) if times > 1 else steps.all()
        mistakes = [(reason, value / times) for reason, value in mistakes]
        asked = result_part(scene, prompt, result, lines, mistakes, [also / times])
        return named(asked, self.name, scene, result)

    def plain_mean(self, readings: Readings, prompt: str, first: Step, scene: Scene) -> Asked:
        """Ask for the mean alone, to the places of the readings."""
        mean, unit = readings.series.mean, readings.unit
        scene.avoid(is_tie(mean, readings.place))
        value = round_to_place(mean, readings.place, scene.rules.ties)
        key = QuantityKey(value, stored(mean, value), digits="places", unit=unit.typed)
        last = rounding_step(mean, value, unit, True, scene.writer, scene.rules)
        asked = quantity_part(scene, prompt, key, (first, last))
        return named(
            asked, self.name, scene, Given(mean, 0, unit, symbol=self.symbol_or(readings.symbol))
        )


def _from_rounded(readings: Readings, scene: Scene) -> Fraction:
    series = readings.series
    count = len(series.readings)
    if scene.is_advanced:
        deviation = round_to_place(series.deviation, magnitude(series.deviation) - 2)
        return Fraction(deviation) / sqrt(Fraction(count))
    mean = Fraction(round_to_place(series.mean, readings.place - 1))
    return sum((abs(reading - mean) for reading in series.readings), Fraction(0)) / count


class _Steps:
    def __init__(self, readings: Readings, scene: Scene) -> None:
        self.readings, self.series, self.unit = readings, readings.series, readings.unit
        self.scene, self.writer = scene, scene.writer
        self.count = len(self.series.readings)
        self.bar = rf"\bar{{{readings.symbol}}}"
        self.spread = f"u({readings.symbol})" if scene.is_advanced else f"Δ{readings.symbol}"
        self.figures = max(magnitude(self.series.mean) - readings.place, 0) + 3

    def mean(self) -> Step:
        total = upright(
            self.writer.measured(self.series.mean * self.count, self.readings.place, self.unit)
        )
        maths = rf"{self.bar} = \frac{{{total}}}{{{self.count}}}"
        maths += self.writer.equals(self.series.mean, self.unit, self.figures)
        return self.scene.step("series.mean", maths, count=self.count)

    def deviations(self, key: str, squared: bool) -> Step:
        """A table of each reading's distance from the mean."""
        write, mean, place = self.scene.writer, self.series.mean, self.readings.place
        difference = f"{self.readings.symbol} - {self.bar}"
        header = [heading(self.readings.symbol, self.unit), heading(difference, self.unit)]
        rows = []
        for reading in self.series.readings:
            cells = [round_to_place(reading, place), round_to_place(reading - mean, place - 1)]
            if squared:
                cells.append(round_to_place((reading - mean) ** 2, 2 * place - 1))
            rows.append(tuple(write.number(cell, "plain") for cell in cells))
        if squared:
            header.append(heading(f"({difference})^2", self.unit**2))
        return Step(self.scene.say(key), table=Table(tuple(header), tuple(rows)))

    def deviation(self) -> Iterator[Step]:
        yield self.mean()
        yield self.deviations("series.squares", squared=True)
        squares = upright(self.writer.roughly(self.series.squares, self.unit**2, 4))
        maths = rf"s = \sqrt{{\frac{{{squares}}}{{{self.count} - 1}}}}"
        yield self.scene.step(
            "series.deviation", maths + self.writer.equals(self.series.deviation, self.unit)
        )

    def all(self) -> Iterator[Step]:
        writer, series = self.writer, self.series
        if self.scene.is_advanced:
            yield from self.deviation()
            top = upright(writer.roughly(series.deviation, self.unit))
            maths = rf"{self.spread} = \frac{{{top}}}{{\sqrt{{{self.count}}}}}"
            yield self.scene.step(
                "series.of-mean", maths + writer.equals(series.uncertainty, self.unit)
            )
            return
        yield self.mean()
        yield self.deviations("series.deviations", squared=False)
        top = upright(writer.roughly(series.mean_deviation * self.count, self.unit))
        maths = rf"{self.spread} = \frac{{{top}}}{{{self.count}}}"
        yield self.scene.step(
            "series.typical", maths + writer.equals(series.mean_deviation, self.unit)
        )

    def divided(self, result: Given, times: int) -> Step:
        maths = rf"{result.symbol} = \frac{{{self.bar}}}{{{times}}}"
        maths += self.writer.equals(result.value, self.unit, self.figures)
        return self.scene.step("series.divide", maths, times=times)


class Repeats(QuestionKind):
    known_by = "repeats"

    repeats: ReferenceField
    """The standard deviation of one reading. Asks how many readings bring s/√n down to `reach`."""
    reach: ReferenceField

    def ask(self, scene: Scene) -> Asked:
        deviation, goal = scene.given(self.repeats), scene.given(self.reach)
        if deviation.unit != goal.unit:
            raise SigsheetError("spec.needs-same-unit", names=f"{self.repeats}, {self.reach}")
        ratio, writer = divide(deviation.value, goal.value) ** 2, scene.writer
        if ratio < 2 or not Fraction(1, 10) < ratio % 1 < Fraction(9, 10):
            raise Redraw("border")
        top, bottom = (upright(writer.given(each)) for each in (deviation, goal))
        steps = [
            scene.step(
                "series.repeats",
                rf"n ≥ (\frac{{{top}}}{{{bottom}}})^2{writer.equals(ratio, figures=4)}",
            ),
            scene.step("series.repeats-whole", f"n = {ceil(ratio)}"),
        ]
        asked = exact_part(scene, scene.say("questions.repeats"), ceil(ratio), steps)
        return replace(asked, needs=(self.repeats, self.reach))
