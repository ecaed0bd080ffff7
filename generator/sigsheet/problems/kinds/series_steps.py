"""The steps from a series of readings to its mean and its uncertainty."""

from collections.abc import Iterator
from fractions import Fraction

from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import magnitude, round_to_place
from sigsheet.problems.kinds.series import Readings
from sigsheet.problems.kinds.tables import heading
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.uncertainty.result_steps import spread_symbol

_EXTRA_FIGURES = 2  # that an unrounded mean shows past the last place of the readings


class SeriesSteps:
    """A writer of the steps of solutions about one series."""

    def __init__(self, readings: Readings, scene: Scene, is_standard: bool) -> None:
        self.readings = readings
        self.series = readings.series
        self.unit = readings.unit
        self.scene = scene
        self.writer = scene.writer
        self.count = len(self.series.readings)
        self.mean_symbol = rf"\bar{{{readings.symbol}}}"
        self.uncertainty_symbol = spread_symbol(readings.symbol, is_standard)
        first_place = magnitude(self.series.mean) if self.series.mean else readings.place
        figures_of_reading = max(first_place - readings.place, 0) + 1
        self.figures_of_mean = figures_of_reading + _EXTRA_FIGURES

    def mean(self) -> Step:
        """Return the step that divides the sum of the readings by their number."""
        total = self.writer.measured(self.series.mean * self.count, self.readings.place, self.unit)
        maths = rf"{self.mean_symbol} = \frac{{{upright(total)}}}{{{self.count}}}"
        maths += self.writer.equals(self.series.mean, self.unit, self.figures_of_mean)
        return self.scene.step("series.mean", maths, count=self.count)

    def to_standard_deviation(self) -> Iterator[Step]:
        """Yield the steps from the readings to their standard deviation."""
        yield self.mean()
        yield Step(self.scene.say("series.squares"), table=self._deviations(with_squares=True))
        squares = upright(self.writer.roughly(self.series.squares, self.unit**2, figures=4))
        maths = rf"s = \sqrt{{\frac{{{squares}}}{{{self.count} - 1}}}}"
        maths += self.writer.equals(self.series.deviation, self.unit)
        yield self.scene.step("series.deviation", maths)

    def to_uncertainty(self, method: str) -> Iterator[Step]:
        """Yield the steps to the mean and to its uncertainty by this method."""
        if method == "deviation":
            yield from self.to_standard_deviation()
        elif method == "standard-error":
            yield from self.to_standard_deviation()
            yield self._standard_error()
        elif method == "half-range":
            yield self.mean()
            yield self._half_range()
        else:
            yield self.mean()
            table = self._deviations(with_squares=False)
            yield Step(self.scene.say("series.deviations"), table=table)
            yield self._average_deviation()

    def one_period(self, result: Given, periods: int) -> Step:
        """Return the step that divides the mean by the number of periods that a reading spans."""
        maths = rf"{result.symbol} = \frac{{{self.mean_symbol}}}{{{periods}}}"
        maths += self.writer.equals(result.value, self.unit, self.figures_of_mean)
        return self.scene.step("series.divide", maths, times=periods)

    def written_reading(self, value: Fraction) -> str:
        """Write one reading as maths, with its unit and the places of the table."""
        digits = round_to_place(value, self.readings.place)
        return upright(self.writer.quantity(digits, self.unit, "plain"))

    def _deviations(self, with_squares: bool) -> Table:
        """Return a table of each reading's distance from the mean."""
        place = self.readings.place
        difference = f"{self.readings.symbol} - {self.mean_symbol}"
        header = [heading(self.readings.symbol, self.unit), heading(difference, self.unit)]
        if with_squares:
            header.append(heading(f"({difference})^2", self.unit**2))
        rows = []
        for reading in self.series.readings:
            deviation = reading - self.series.mean
            cells = [round_to_place(reading, place), round_to_place(deviation, place - 1)]
            if with_squares:
                cells.append(round_to_place(deviation**2, 2 * place - 1))
            rows.append(tuple(self.writer.number(cell, "plain") for cell in cells))
        return Table(tuple(header), tuple(rows))

    def _standard_error(self) -> Step:
        deviation = upright(self.writer.roughly(self.series.deviation, self.unit))
        maths = rf"{self.uncertainty_symbol} = \frac{{{deviation}}}{{\sqrt{{{self.count}}}}}"
        maths += self.writer.equals(self.series.uncertainty, self.unit)
        return self.scene.step("series.of-mean", maths)

    def _half_range(self) -> Step:
        """Return the step that halves the gap from the least reading to the greatest."""
        least = min(self.series.readings)
        high = self.written_reading(max(self.series.readings))
        low = self.written_reading(least)
        if least < 0:
            low = f"({low})"
        maths = rf"{self.uncertainty_symbol} = \frac{{{high} - {low}}}{{2}}"
        maths += self.writer.equals(self.series.half_range, self.unit)
        return self.scene.step("series.half-range", maths)

    def _average_deviation(self) -> Step:
        total = upright(self.writer.roughly(self.series.mean_deviation * self.count, self.unit))
        maths = rf"{self.uncertainty_symbol} = \frac{{{total}}}{{{self.count}}}"
        maths += self.writer.equals(self.series.mean_deviation, self.unit)
        return self.scene.step("series.typical", maths)
