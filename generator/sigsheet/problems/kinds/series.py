"""A series of readings: its mean, its spread, and the uncertainty of the mean."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import ceil
from typing import Annotated, Literal

from pydantic import Field

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import is_tie, magnitude, round_to_place
from sigsheet.problems.answers import (
    exact_part,
    quantity_part,
    remember,
    result_part,
    stored,
    uncertainty_part,
)
from sigsheet.problems.conditions import value_of
from sigsheet.problems.fields import (
    AmountField,
    FormulaField,
    NameField,
    Places,
    Several,
    SymbolField,
    UnitField,
)
from sigsheet.problems.kind import GivenKind, Naming, QuestionKind
from sigsheet.problems.kinds.quantities import size_of
from sigsheet.problems.kinds.rounding import say_places
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.solving.board import symbol_of
from sigsheet.solving.figure_steps import rounding_step
from sigsheet.solving.functions import divide, sqrt
from sigsheet.solving.givens import Given
from sigsheet.solving.statistics import Series
from sigsheet.solving.tree import names_in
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

    def draw(self, name: str, scene: Scene) -> None:
        scene.used.update(names_in(self.around))
        centre, unit = value_of(self.around, scene.givens, self.unit, scene.rules.calorie)
        spread = size_of(scene.outcome(f"{name}.spread", self.spread), centre)
        count = scene.trap(f"{name}.readings", self.readings)
        numbers = [
            round_to_place(centre + spread * scene.draws.noise(), -self.places)
            for _ in range(count)
        ]
        scene.solved += 1 + count // _PER_ROW
        if len(set(numbers)) < 3:
            raise Redraw("spread")
        series = Series(tuple(map(Fraction, numbers)))
        scene.avoid(series.mean_deviation < spread / 2)  # it would be finer than the scale
        symbol = self.symbol or symbol_of(name)
        scene.used.add(name)  # the table shows it
        scene.data[name] = Readings(series, -self.places, unit, symbol)
        cells = [scene.writer.number(number, "plain") for number in numbers]
        width = ceil(count / ceil(count / _PER_ROW))
        cells += [""] * (-count % width)
        rows = tuple(
            ("" if start else heading(symbol, unit), *cells[start : start + width])
            for start in range(0, count, width)
        )
        scene.tables.append(Table((), rows, across=True))


class Mean(Naming):
    known_by = "mean"

    mean: NameField
    """The series of readings."""
    want: Literal["result", "mean", "deviation", "uncertainty"] = "result"
    """result is the mean with s/√n at the advanced level, and with the mean deviation below it."""
    divide_by: int = Field(default=1, ge=1, le=1000)
    """Where each reading spans several periods."""

    def reminder(self, scene: Scene) -> str:
        if self.want == "mean":
            return say_places(scene, "give", -self.readings(scene).place)
        is_named = self.want != "deviation"
        return scene.say(f"questions.series-{_method(scene)}") if is_named else ""

    def readings(self, scene: Scene) -> Readings:
        return scene.datum(self.mean, Readings, "readings")

    def ask(self, scene: Scene) -> Part:
        readings = self.readings(scene)
        if self.want == "deviation" and not scene.is_advanced:
            raise SigsheetError("spec.needs-advanced")
        if self.divide_by > 1 and self.want != "result":
            raise SigsheetError("spec.only-one", fields="want, divide_by")
        series, unit, steps = readings.series, readings.unit, _Steps(readings, scene)
        prompt = scene.say(f"questions.series-want-{self.want}")
        if self.want == "mean":
            return self.plain_mean(readings, prompt, steps.mean(), scene)
        count = len(series.readings)
        if self.want == "deviation":
            biased = [("n-for-n-minus-1", sqrt(series.squares / count))]
            part = uncertainty_part(
                scene, prompt, series.deviation, unit, steps.deviation(), self.symbol or "s", biased
            )
            return remember(
                scene, self.name, part, Given(series.deviation, 0, unit, difference=True)
            )
        spread, mistakes = series.mean_deviation, []
        if scene.is_advanced:
            spread = series.uncertainty
            mistakes = [
                ("s-for-mean", series.deviation),
                ("n-for-n-minus-1", sqrt(series.squares) / count),
            ]
        # A student may well go on from a mean or an s that is rounded with a guard digit.
        also = [_from_rounded(readings, scene)]
        if self.want == "uncertainty":
            part = uncertainty_part(
                scene,
                prompt,
                spread,
                unit,
                steps.all(),
                self.symbol or steps.spread,
                mistakes,
                also,
            )
            return remember(scene, self.name, part, Given(spread, 0, unit, difference=True))
        symbol, times = self.symbol_or(readings.symbol), self.divide_by
        result = Given(
            series.mean / times,
            0,
            unit,
            spread / times,
            is_limit=not scene.is_advanced,
            symbol=symbol,
        )
        lines = [*steps.all(), *([steps.divided(result, times)] if times > 1 else [])]
        mistakes = [(reason, value / times) for reason, value in mistakes]
        part = result_part(scene, prompt, result, lines, mistakes, [each / times for each in also])
        return remember(scene, self.name, part, result)

    def plain_mean(self, readings: Readings, prompt: str, first: Step, scene: Scene) -> Part:
        mean, unit = readings.series.mean, readings.unit
        scene.avoid(is_tie(mean, readings.place))
        value = round_to_place(mean, readings.place, scene.rules.ties)
        key = QuantityKey(value, stored(mean, value), digits="places", unit=unit.typed)
        last = rounding_step(mean, value, unit, True, scene.board, scene.rules)
        part = quantity_part(scene, prompt, key, (first, last))
        return remember(
            scene, self.name, part, Given(mean, 0, unit, symbol=self.symbol_or(readings.symbol))
        )


def _method(scene: Scene) -> str:
    return "standard" if scene.is_advanced else "typical"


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
        self.scene, self.board = scene, scene.board
        self.count = len(self.series.readings)
        self.bar = rf"\bar{{{readings.symbol}}}"
        self.spread = f"u({readings.symbol})" if scene.is_advanced else f"Δ{readings.symbol}"
        self.figures = max(magnitude(self.series.mean) - readings.place, 0) + 3

    def mean(self) -> Step:
        total = upright(
            self.board.measured(self.series.mean * self.count, self.readings.place, self.unit)
        )
        maths = rf"{self.bar} = \frac{{{total}}}{{{self.count}}}"
        maths += self.board.equals(self.series.mean, self.unit, self.figures)
        return self.scene.step("series.mean", maths, count=self.count)

    def deviations(self, key: str, squared: bool) -> Step:
        write, mean, place = self.scene.writer, self.series.mean, self.readings.place
        difference = f"{self.readings.symbol} - {self.bar}"
        header = [heading(self.readings.symbol, self.unit), heading(difference, self.unit)]
        rows = []
        for reading in self.series.readings:
            cells = [round_to_place(reading, place), round_to_place(reading - mean, place - 1)]
            cells += [round_to_place((reading - mean) ** 2, 2 * place - 1)] * squared
            rows.append(tuple(write.number(cell, "plain") for cell in cells))
        header += [heading(f"({difference})^2", self.unit**2)] * squared
        return Step(self.scene.say(key), table=Table(tuple(header), tuple(rows)))

    def deviation(self) -> Iterator[Step]:
        yield self.mean()
        yield self.deviations("series.squares", squared=True)
        squares = upright(self.board.roughly(self.series.squares, self.unit**2, 4))
        maths = rf"s = \sqrt{{\frac{{{squares}}}{{{self.count} - 1}}}}"
        yield self.scene.step(
            "series.deviation", maths + self.board.equals(self.series.deviation, self.unit)
        )

    def all(self) -> Iterator[Step]:
        board, series = self.board, self.series
        if self.scene.is_advanced:
            yield from self.deviation()
            top = upright(board.roughly(series.deviation, self.unit))
            maths = rf"{self.spread} = \frac{{{top}}}{{\sqrt{{{self.count}}}}}"
            yield self.scene.step(
                "series.of-mean", maths + board.equals(series.uncertainty, self.unit)
            )
            return
        yield self.mean()
        yield self.deviations("series.deviations", squared=False)
        top = upright(board.roughly(series.mean_deviation * self.count, self.unit))
        maths = rf"{self.spread} = \frac{{{top}}}{{{self.count}}}"
        yield self.scene.step(
            "series.typical", maths + board.equals(series.mean_deviation, self.unit)
        )

    def divided(self, result: Given, times: int) -> Step:
        maths = rf"{result.symbol} = \frac{{{self.bar}}}{{{times}}}"
        maths += self.board.equals(result.value, self.unit, self.figures)
        return self.scene.step("series.divide", maths, times=times)


class Repeats(QuestionKind):
    known_by = "repeats"

    repeats: NameField
    """The standard deviation of one reading. Asks how many readings bring s/√n down to `reach`."""
    reach: NameField

    def ask(self, scene: Scene) -> Part:
        deviation, goal = scene.given(self.repeats), scene.given(self.reach)
        scene.needs([self.repeats, self.reach])
        if deviation.unit != goal.unit:
            raise SigsheetError("spec.needs-same-unit", names=f"{self.repeats}, {self.reach}")
        ratio, board = divide(deviation.value, goal.value) ** 2, scene.board
        if ratio < 2 or not Fraction(1, 10) < ratio % 1 < Fraction(9, 10):
            raise Redraw("border")
        top, bottom = (upright(board.given(each)) for each in (deviation, goal))
        steps = [
            scene.step(
                "series.repeats",
                rf"n ≥ (\frac{{{top}}}{{{bottom}}})^2{board.equals(ratio, figures=4)}",
            ),
            scene.step("series.repeats-whole", f"n = {ceil(ratio)}"),
        ]
        return exact_part(scene, scene.say("questions.repeats"), ceil(ratio), steps)
