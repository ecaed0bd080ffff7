"""Givens that the student measures.

Drawing makes readings up, for the sample in the key. Marking puts the student's own in their place.
"""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Self

from pydantic import Field, model_validator

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.models import Fields
from sigsheet.marking.keys import Measurand, ReadingsKey
from sigsheet.marking.lab_readings import Columns, LabReading
from sigsheet.numbers.rounding import one_in, place_of, round_to_place, to_decimal
from sigsheet.numbers.typed_numbers import Written
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    AmountField,
    FormulaField,
    NameField,
    NumberField,
    SymbolField,
    UnitField,
)
from sigsheet.problems.kinds.base import GivenKind
from sigsheet.problems.kinds.graphs import Column, Graph
from sigsheet.problems.kinds.quantities import size_of
from sigsheet.problems.kinds.series import Readings
from sigsheet.problems.scenes.scene import DrawnGiven, RecordedReadings, Redraw, Scene
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.uncertainty.statistics import Series
from sigsheet.units.unit import NO_UNIT

_USUAL_SCATTER = 3  # steps of the instrument, so that made-up readings differ as real ones do
_MIDDLE_OF_RANGE = Fraction(1, 2)
_MOST_OFF_MIDDLE = Fraction(1, 3)  # of the range, which leaves room for scatter within it


class Plausible(Fields):
    """The range in which an honest reading can lie."""

    low: NumberField = Field(alias="from")
    """The least plausible reading."""
    to: NumberField
    """The greatest plausible reading."""

    @model_validator(mode="after")
    def _check_range(self) -> Self:
        if self.low.value >= self.to.value:
            raise SigsheetError("spec.empty-range")
        return self


class MeasuredFields(Fields):
    """The fields of every quantity that the student measures."""

    measured: Plausible
    """The plausible range. A reading outside it goes to review, with all that rests on it."""
    unit: UnitField = NO_UNIT
    """The unit of the range, the resolution and the limit."""
    resolution: NumberField
    """The instrument's step. A reading ends in the same decimal place, or in a finer one."""
    division: NumberField | None = None
    """The finest marks of a scale. A rule book that estimates a digit reads it one place past."""
    limit: NumberField | None = None
    """The maximum uncertainty of one reading, if it is not the resolution."""
    symbol: SymbolField = ""
    """The quantity's symbol, where its name does not serve."""
    typical: FormulaField | None = None
    """For the sample in the key: a formula over the givens above. A series is its mean."""
    scatter: AmountField | None = None
    """For the sample: the most by which a reading misses the typical one."""

    @model_validator(mode="after")
    def _check_steps_are_positive(self) -> Self:
        steps = {"resolution": self.resolution, "division": self.division, "limit": self.limit}
        for name, step in steps.items():
            if step and step.value <= 0:
                raise SigsheetError("input.bad-setting", name=name, example="0.1")
        return self

    def step(self, rules: RuleBook) -> Written:
        """Return the step to which this rule book has the instrument read."""
        if self.division and rules.scale_reading == "estimated-digit":
            return Written.of(one_in(self.division.value.adjusted() - 1))
        return self.resolution

    def measurand(self, name: str, rules: RuleBook) -> Measurand:
        """Return what a key needs to know of this quantity to judge a student's readings."""
        step = self.step(rules)
        return Measurand(
            symbol=self.symbol or symbol_of(name),
            unit=self.unit.typed,
            resolution=round_to_place(step.value, step.place + step.zeros),
            low=self.measured.low.value,
            high=self.measured.to.value,
        )

    def sample_value(self, share: Fraction, givens: Mapping[str, Given], scene: Scene) -> Fraction:
        """Return the true value for the key's sample.

        It is the typical value, or with none it lies this share of the way through the range.
        """
        if self.typical:
            known = {**_means_of_series(scene), **givens}
            value, _ = value_of(self.typical, known, self.unit, scene.rules.units)
            return value
        low = Fraction(self.measured.low.value)
        high = Fraction(self.measured.to.value)
        return low + share * (high - low)

    def sample_reading(self, true_value: Fraction, scene: Scene) -> LabReading:
        """Make up a reading near the true value. Redraw one that is not plausible."""
        measurand = self.measurand("x", scene.rules)
        step = Fraction(measurand.resolution)
        scatter = size_of(self.scatter, true_value) if self.scatter else _USUAL_SCATTER * step
        scattered = true_value + scatter * scene.draws.spread()
        value = round(scattered / step) * step
        if not measurand.low <= value <= measurand.high:
            raise Redraw("implausible")
        return LabReading(value, place_of(measurand.resolution))


def _means_of_series(scene: Scene) -> dict[str, Given]:
    """Return the mean of each series that is drawn so far, under the series' name."""
    return {
        name: Given(drawn.data.series.mean, place=None, unit=drawn.data.unit)
        for name, drawn in scene.drawn.items()
        if isinstance(drawn.data, Readings)
    }


class MeasuredKind(GivenKind):
    """A kind of given whose numbers come from the student."""

    @abstractmethod
    def recorded(self, name: str, columns: Columns, rules: RuleBook) -> DrawnGiven:
        """Return the given that these readings make, for later parts to work with."""


class MeasuredByStudent(MeasuredFields, MeasuredKind):
    """A quantity that the student measures, once or several times."""

    known_by = "measured"

    readings: int = Field(default=1, ge=1, le=limits.OWN_READINGS)
    """How many times it is measured. Of several, ask for the mean."""

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Make up the readings for the key's sample. Redraw a series that has no scatter."""
        share = _MIDDLE_OF_RANGE + _MOST_OFF_MIDDLE * scene.draws.spread()
        true_value = self.sample_value(share, scene.givens, scene)
        column = [self.sample_reading(true_value, scene) for _ in range(self.readings)]
        if self.readings > 1 and len(set(column)) == 1:
            raise Redraw("spread")
        return self.recorded(name, [column], scene.rules)

    def recorded(self, name: str, columns: Columns, rules: RuleBook) -> DrawnGiven:
        """Return several readings as a series, and one as a number with its uncertainty."""
        (column,) = columns
        measurand = self.measurand(name, rules)
        record = RecordedReadings(ReadingsKey((measurand,), self.readings), columns)
        finest_place = min(reading.place for reading in column)
        limit = self._limit_of(column[0], rules)
        if self.readings > 1:
            series = Series(tuple(reading.value for reading in column))
            readings = Readings(
                series, finest_place, self.unit, measurand.symbol, limit=Fraction(limit.value)
            )
            return DrawnGiven(data=readings, record=record)
        given = Given(
            column[0].value,
            finest_place,
            self.unit,
            uncertainty=Fraction(limit.value),
            uncertainty_place=limit.place,
            is_limit=True,
            symbol=self.symbol,
        )
        return DrawnGiven(given, record=record)

    def _limit_of(self, reading: LabReading, rules: RuleBook) -> Written:
        """Return a reading's maximum uncertainty: the student's, the author's, or else one step."""
        if reading.uncertainty:
            return Written.of(to_decimal(reading.uncertainty))
        return self.limit or self.step(rules)


class MeasuredColumn(MeasuredFields):
    """One of the two quantities in a table of points that the student measures."""

    name: NameField
    """The quantity's name, by which formulas refer to it."""

    def column(self, readings: Sequence[LabReading], rules: RuleBook) -> Column:
        """Return the readings as a column, which has error bars only if a limit is stated."""
        values = tuple(reading.value for reading in readings)
        bar = Fraction(self.limit.value if self.limit else 0)
        symbol = self.measurand(self.name, rules).symbol
        return Column(symbol, self.unit, values, bars=(bar,) * len(values), name=self.name)


class MeasuredPoints(MeasuredKind):
    """A table of points that the student measures."""

    known_by = "measured_points"

    measured_points: int = Field(ge=3, le=limits.OWN_READINGS)
    """How many points the student measures."""
    x: MeasuredColumn
    y: MeasuredColumn

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Make up points for the key's sample, spread evenly over the plausible range."""
        xs = []
        ys = []
        for number in range(1, self.measured_points + 1):
            share = Fraction(number, self.measured_points + 1)
            x = self.x.sample_reading(self.x.sample_value(share, scene.givens, scene), scene)
            givens = {**scene.givens, self.x.name: Given(x.value, place=None, unit=self.x.unit)}
            y = self.y.sample_reading(self.y.sample_value(share, givens, scene), scene)
            xs.append(x)
            ys.append(y)
        return self.recorded(name, [xs, ys], scene.rules)

    def recorded(self, name: str, columns: Columns, rules: RuleBook) -> DrawnGiven:
        """Return the readings of x and of y as a graph."""
        xs, ys = columns
        graph = Graph(self.x.column(xs, rules), self.y.column(ys, rules))
        measurands = (self.x.measurand(self.x.name, rules), self.y.measurand(self.y.name, rules))
        key = ReadingsKey(measurands, self.measured_points)
        return DrawnGiven(data=graph, record=RecordedReadings(key, columns))
