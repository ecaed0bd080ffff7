"""The steps from a series of readings to its mean and its uncertainty."""

from collections.abc import Iterator
from fractions import Fraction

from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import magnitude, round_to_place
from sigsheet.problems.kinds.series import Readings, heading
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.uncertainty.steps import spread_symbol


class SeriesSteps:
    def __init__(self, readings: Readings, scene: Scene, is_standard: bool) -> None:
        self.readings, self.series, self.unit = readings, readings.series, readings.unit
        self.scene, self.writer = scene, scene.writer
        self.count = len(self.series.readings)
        self.bar = rf"\bar{{{readings.symbol}}}"
        self.spread = spread_symbol(readings.symbol, is_standard)
        first = magnitude(self.series.mean) if self.series.mean else readings.place
        self.figures = max(first - readings.place, 0) + 3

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

    def by(self, method: str) -> Iterator[Step]:
        """The mean and its uncertainty."""
        writer, series, step = self.writer, self.series, self.scene.step
        if method in ("deviation", "standard-error"):
            yield from self.deviation()
        else:
            yield self.mean()
        if method == "standard-error":
            top = upright(writer.roughly(series.deviation, self.unit))
            maths = rf"{self.spread} = \frac{{{top}}}{{\sqrt{{{self.count}}}}}"
            yield step("series.of-mean", maths + writer.equals(series.uncertainty, self.unit))
        elif method == "half-range":
            high, low = (self.reading(end(series.readings)) for end in (max, min))
            low = f"({low})" if min(series.readings) < 0 else low
            maths = rf"{self.spread} = \frac{{{high} - {low}}}{{2}}"
            yield step("series.half-range", maths + writer.equals(series.half_range, self.unit))
        elif method == "average-deviation":
            yield self.deviations("series.deviations", squared=False)
            top = upright(writer.roughly(series.mean_deviation * self.count, self.unit))
            maths = rf"{self.spread} = \frac{{{top}}}{{{self.count}}}"
            yield step("series.typical", maths + writer.equals(series.mean_deviation, self.unit))

    def reading(self, value: Fraction) -> str:
        digits = round_to_place(value, self.readings.place)
        return upright(self.writer.quantity(digits, self.unit, "plain"))

    def divided(self, result: Given, times: int) -> Step:
        maths = rf"{result.symbol} = \frac{{{self.bar}}}{{{times}}}"
        maths += self.writer.equals(result.value, self.unit, self.figures)
        return self.scene.step("series.divide", maths, times=times)
