"""A series of readings in a table: drawn around a true value, or the teacher's own."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import ceil
from typing import Annotated, Self

from pydantic import Field, model_validator

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Table
from sigsheet.numbers.rounding import place_of, round_to_place
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    AmountField,
    FormulaField,
    NumberField,
    Places,
    Several,
    SymbolField,
    UnitField,
)
from sigsheet.problems.kinds.base import GivenKind
from sigsheet.problems.kinds.quantities import size_of
from sigsheet.problems.kinds.tables import heading
from sigsheet.problems.scenes.scene import DrawnGiven, Redraw, Scene
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.uncertainty.statistics import Series
from sigsheet.units.unit import NO_UNIT, Unit

_MOST_PER_ROW = 5  # so that a table fits a phone
_FEWEST_DRAWN = 3  # different readings, for a spread that is worth working out
_FEWEST_OWN = 2  # a lone number is a count of readings to draw
_READINGS_PER_EFFORT = 5  # drawing so many takes about as long as one calculation
_FIELDS_FOR_DRAWING = ("around", "spread", "places")


@dataclass(frozen=True)
class Readings:
    """A series of readings of one quantity, with what is needed to write them."""

    series: Series
    place: int  # of the last digit of each reading
    unit: Unit
    symbol: str
    limit: Fraction = Fraction(0)  # of one reading, where a student's own may all be the same


class SeriesOfReadings(GivenKind):
    """A table of repeated readings: your own, or drawn for each student around a true value."""

    known_by = "readings"

    readings: Annotated[Several[NumberField], Field(max_length=limits.READINGS)]
    """Your own readings. With `around`, how many to draw."""
    around: FormulaField | None = None
    """The true value, as a formula over the givens above."""
    spread: Several[AmountField] | None = None
    """The standard deviation of the readings, or a list to choose from."""
    places: Places | None = None
    """How many decimal places each drawn reading has."""
    outlier: AmountField | None = None
    """Move one reading this far from the true value, up or down."""
    unit: UnitField | None = None
    """The unit of the readings."""
    symbol: SymbolField = ""
    """The symbol in the table, where the given's name does not serve."""

    @model_validator(mode="after")
    def _check_is_own_or_drawn(self) -> Self:
        """Refuse fields that make neither a list of readings nor a whole recipe to draw them."""
        if self.model_fields_set.isdisjoint((*_FIELDS_FOR_DRAWING, "outlier")):
            if len(self.readings) < _FEWEST_OWN:
                raise SigsheetError("input.missing-field", name="around")
            return self
        for name in _FIELDS_FOR_DRAWING:
            if getattr(self, name) is None:
                raise SigsheetError("spec.own-or-drawn", name=name)
        if any(count.place < 0 or count.value < _FEWEST_DRAWN for count in self.readings):
            raise SigsheetError("spec.count-of-readings", least=_FEWEST_DRAWN)
        if any(count.value > limits.READINGS for count in self.readings):
            raise SigsheetError("input.bound-le", name="readings", limit=limits.READINGS)
        return self

    @property
    def is_drawn(self) -> bool:
        return self.around is not None

    @property
    def effort(self) -> int:
        most_readings = len(self.readings)
        if self.around:
            most_readings = int(max(count.value for count in self.readings))
        return 1 + most_readings // _READINGS_PER_EFFORT

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Draw the readings, or write the author's own to one place, and put them in a table."""
        if self.around:
            centre, unit = value_of(self.around, scene.givens, self.unit, scene.rules.units)
            numbers = self._draw_around(centre, name, scene)
        else:
            unit = self.unit or NO_UNIT
            finest_place = min(reading.place for reading in self.readings)
            numbers = [round_to_place(reading.value, finest_place) for reading in self.readings]
        symbol = self.symbol or symbol_of(name)
        readings = Readings(_series_of(numbers), place_of(numbers[0]), unit, symbol)
        table = _table_of(numbers, heading(symbol, unit), scene)
        return DrawnGiven(data=readings, tables=(table,))

    def _draw_around(self, centre: Fraction, name: str, scene: Scene) -> list[Decimal]:
        """Draw readings that scatter around the true value, with an outlier if one is wanted.

        Redraw if fewer than three of them differ, and avoid readings that huddle together.
        """
        assert self.spread and self.places is not None
        deviation = size_of(scene.choose_once(f"{name}.spread", self.spread), centre)
        count = int(scene.choose_for_class(f"{name}.readings", self.readings).value)
        place = -self.places

        def reading_near(value: Fraction) -> Decimal:
            return round_to_place(value + deviation * scene.draws.noise(), place)

        numbers = [reading_near(centre) for _ in range(count)]
        if len(set(numbers)) < _FEWEST_DRAWN:
            raise Redraw("spread")
        # Readings that chance to huddle would give an uncertainty finer than the scale.
        scene.avoid(_series_of(numbers).mean_deviation < deviation / 2)
        if self.outlier:
            shift = size_of(self.outlier, centre) * scene.draws.choice((1, -1))
            outlier = reading_near(centre + shift)
            numbers[scene.draws.below(count)] = outlier
        return numbers


def _series_of(numbers: list[Decimal]) -> Series:
    return Series(tuple(Fraction(number) for number in numbers))


def _table_of(numbers: list[Decimal], title: str, scene: Scene) -> Table:
    """Lay the readings out in as few rows of one length as will fit, with `title` on the first."""
    cells = [scene.writer.number(number, "plain") for number in numbers]
    row_count = ceil(len(cells) / _MOST_PER_ROW)
    row_length = ceil(len(cells) / row_count)
    rows = []
    for start in range(0, len(cells), row_length):
        row = cells[start : start + row_length]
        padding = [""] * (row_length - len(row))
        rows.append((title if start == 0 else "", *row, *padding))
    return Table((), tuple(rows), across=True)
