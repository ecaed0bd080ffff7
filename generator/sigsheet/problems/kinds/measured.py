"""What the student measures, and the question that has them record it.

Drawing makes readings up, for the sample in the key. Marking puts the student's own in their place.
"""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Self

from pydantic import Field, model_validator

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.models import Fields
from sigsheet.marking.keys import Measurand, ReadingsKey
from sigsheet.marking.lab_readings import Columns, LabReading, plain_symbol
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline
from sigsheet.numbers.rounding import Exact, one_in, place_of, round_to_place, to_decimal
from sigsheet.numbers.typed_numbers import Written
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    AmountField,
    FormulaField,
    NameField,
    NumberField,
    ReferenceField,
    SymbolField,
    UnitField,
)
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.kinds.graphs import Column, Graph
from sigsheet.problems.kinds.quantities import size_of
from sigsheet.problems.kinds.series import Readings
from sigsheet.problems.kinds.tables import heading
from sigsheet.problems.problem import Part
from sigsheet.problems.scenes.scene import Asked, DrawnGiven, Redraw, Scene, unknown_name
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.uncertainty.statistics import Series
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import NO_UNIT

_USUAL_SCATTER = 3  # steps of the instrument


class Plausible(Fields):
    low: NumberField = Field(alias="from")
    to: NumberField

    @model_validator(mode="after")
    def _is_a_range(self) -> Self:
        if self.low.value >= self.to.value:
            raise SigsheetError("spec.empty-range")
        return self


class MeasuredFields(Fields):
    measured: Plausible
    """The plausible range. A reading outside it goes to review, with all that rests on it."""
    unit: UnitField = NO_UNIT
    resolution: NumberField
    """The instrument's step. A reading ends in the same decimal place, or in a finer one."""
    division: NumberField | None = None
    """The finest marks of a scale. A rule book that estimates a digit reads it one place past."""
    limit: NumberField | None = None
    """The maximum uncertainty of one reading, if it is not the resolution."""
    symbol: SymbolField = ""
    typical: FormulaField | None = None
    """For the sample in the key: a formula over the givens above. A series is its mean."""
    scatter: AmountField | None = None
    """For the sample: the most by which a reading misses the typical one."""

    @model_validator(mode="after")
    def _has_steps(self) -> Self:
        for name in ("resolution", "division", "limit"):
            if (own := getattr(self, name)) and own.value <= 0:
                raise SigsheetError("input.bad-setting", name=name, example="0.1")
        return self

    def step(self, rules: RuleBook) -> Written:
        """Return the step to which this rule book has the instrument read."""
        if self.division and rules.scale_reading == "estimated-digit":
            return Written.of(one_in(self.division.value.adjusted() - 1))
        return self.resolution

    def uncertainty(self, rules: RuleBook) -> Written:
        return self.limit or self.step(rules)

    def measurand(self, name: str, rules: RuleBook) -> Measurand:
        step = self.step(rules)
        resolution = round_to_place(step.value, step.place + step.zeros)
        bounds = self.measured.low.value, self.measured.to.value
        return Measurand(self.symbol or symbol_of(name), self.unit.typed, resolution, *bounds)

    def centre(self, share: Fraction, givens: Mapping[str, Given], scene: Scene) -> Fraction:
        """The typical value; or with none, that share of the way through the range."""
        if self.typical:
            series = {name: each.data for name, each in scene.drawn.items()}
            means = {
                name: Given(own.series.mean, None, own.unit)
                for name, own in series.items()
                if isinstance(own, Readings)
            }
            return value_of(self.typical, {**means, **givens}, self.unit, scene.rules.units)[0]
        low, high = Fraction(self.measured.low.value), Fraction(self.measured.to.value)
        return low + share * (high - low)

    def made_up(self, centre: Fraction, scene: Scene) -> LabReading:
        own = self.measurand("x", scene.rules)
        step = Fraction(own.resolution)
        scatter = size_of(self.scatter, centre) if self.scatter else _USUAL_SCATTER * step
        value = round((centre + scatter * scene.draws.spread()) / step) * step
        if not own.low <= value <= own.high:
            raise Redraw("implausible")
        return LabReading(value, place_of(own.resolution))


class MeasuredKind(GivenKind):
    @abstractmethod
    def recorded(self, name: str, columns: Columns, rules: RuleBook) -> DrawnGiven:
        """What later parts work with."""


class MeasuredByStudent(MeasuredFields, MeasuredKind):
    known_by = "measured"

    readings: int = Field(default=1, ge=1, le=limits.OWN_READINGS)
    """How many times it is measured. Of several, ask for the mean."""

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        centre = self.centre(Fraction(1, 2) + scene.draws.spread() / 3, scene.givens, scene)
        column = [self.made_up(centre, scene) for _ in range(self.readings)]
        if self.readings > 1 and len(set(column)) == 1:
            raise Redraw("spread")
        return self.recorded(name, [column], scene.rules)

    def recorded(self, name: str, columns: Columns, rules: RuleBook) -> DrawnGiven:
        (column,) = columns
        own = self.measurand(name, rules)
        record = ReadingsKey((own,), self.readings), columns
        place = min(each.place for each in column)
        spread = self.uncertainty(rules)
        if column[0].uncertainty:
            spread = Written.of(to_decimal(column[0].uncertainty))
        limit = Fraction(spread.value)
        if self.readings > 1:
            series = Series(tuple(each.value for each in column))
            data = Readings(series, place, self.unit, own.symbol, limit)
            return DrawnGiven(data=data, record=record)
        given = Given(column[0].value, place, self.unit, limit, spread.place)
        return DrawnGiven(replace(given, is_limit=True, symbol=self.symbol), record=record)


class MeasuredColumn(MeasuredFields):
    name: NameField

    def column(self, readings: list[Fraction], rules: RuleBook) -> Column:
        """It has error bars only where a limit is stated."""
        bars = (Fraction(self.limit.value if self.limit else 0),) * len(readings)
        symbol = self.measurand(self.name, rules).symbol
        return Column(symbol, self.unit, tuple(readings), bars, self.name)


class MeasuredPoints(MeasuredKind):
    known_by = "measured_points"

    measured_points: int = Field(ge=3, le=limits.OWN_READINGS)
    """How many points the student measures."""
    x: MeasuredColumn
    y: MeasuredColumn

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        xs, ys = [], []
        for index in range(self.measured_points):
            share = Fraction(index + 1, self.measured_points + 1)
            xs.append(self.x.made_up(self.x.centre(share, scene.givens, scene), scene))
            givens = {**scene.givens, self.x.name: Given(xs[-1].value, None, self.x.unit)}
            ys.append(self.y.made_up(self.y.centre(share, givens, scene), scene))
        return self.recorded(name, [xs, ys], scene.rules)

    def recorded(self, name: str, columns: Columns, rules: RuleBook) -> DrawnGiven:
        pairs = list(zip((self.x, self.y), columns, strict=True))
        x, y = (fields.column([each.value for each in own], rules) for fields, own in pairs)
        key = ReadingsKey(
            tuple(each.measurand(each.name, rules) for each, _ in pairs), self.measured_points
        )
        return DrawnGiven(data=Graph(x, y), record=(key, columns))


class Recording(QuestionKind):
    known_by = "record"

    record: ReferenceField
    """A given that the student measures."""

    def ask(self, scene: Scene) -> Asked:
        if self.record not in scene.drawn:
            raise unknown_name(self.record, scene.drawn)
        drawn = scene.drawn[self.record]
        if not drawn.record:
            raise SigsheetError("spec.other-kind", name=self.record, field="measured")
        key, columns = drawn.record
        symbols = dict(zip("xy", (inline(each.symbol) for each in key.columns), strict=False))
        shape = "points" if len(key.columns) > 1 else "series" if key.count > 1 else "one"
        prompt = scene.say(f"lab.record-{shape}", count=key.count, **symbols)
        rows = tuple(
            (heading(own.symbol, read_unit(own.unit)), *_numbers(column, scene.writer))
            for own, column in zip(key.columns, columns, strict=True)
        )
        step = Step(scene.say("lab.recorded"), table=Table((), rows, across=True))
        answer, shown = (
            _listed(key, columns, QuantityWriter(scene.lang, typed)) for typed in (True, False)
        )
        part = Part(prompt, key, answer, shown, (step,))
        steps = " ".join(_said("lab.step", each, each.resolution, scene) for each in key.columns)
        return Asked(part, reminder=steps, shows=(self.record,))


def _numbers(column: Sequence[LabReading], writer: QuantityWriter) -> list[str]:
    return [
        writer.number(round_to_place(each.value, min(each.place, 0)), "plain") for each in column
    ]


def _listed(key: ReadingsKey, columns: Columns, writer: QuantityWriter) -> str:
    """As `marking.lab_readings_text` reads it."""
    lists = [
        writer.with_unit("; ".join(_numbers(column, writer)), read_unit(own.unit))
        for own, column in zip(key.columns, columns, strict=True)
    ]
    if len(lists) == 1:
        return lists[0]
    pairs = zip(key.columns, lists, strict=True)
    return " | ".join(f"{plain_symbol(own)}: {text}" for own, text in pairs)


def limits_to_take(drawn: DrawnGiven, scene: Scene) -> list[str]:
    """A sentence on the uncertainty of each quantity that has one of its own."""
    assert drawn.record
    spreads = [drawn.given.uncertainty if drawn.given else None]
    if isinstance(drawn.data, Graph):
        spreads = [drawn.data.x.bars[0], drawn.data.y.bars[0]]
    pairs = zip(drawn.record[0].columns, spreads, strict=True)
    return [_said("lab.limit", own, spread, scene) for own, spread in pairs if spread]


def _said(key: str, measurand: Measurand, size: Exact, scene: Scene) -> str:
    written = scene.writer.exact_quantity(size, read_unit(measurand.unit))
    return scene.say(key, symbol=inline(measurand.symbol), size=written)
