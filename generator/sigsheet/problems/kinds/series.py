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
from sigsheet.notation.maths import inline
from sigsheet.numbers.rounding import (
    place_of,
    round_to_place,
)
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
from sigsheet.problems.scenes.scene import DrawnGiven, Redraw, Scene
from sigsheet.solving.formula.tree import Node
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.uncertainty.statistics import (
    Series,
)
from sigsheet.units.unit import NO_UNIT, Unit

_PER_ROW = 5  # so that a table fits a phone
_FEWEST = 3


def heading(symbol: str, unit: Unit) -> str:
    """A column's or an axis's heading, such as t (s)."""
    return f"{inline(symbol)}\u00a0({unit})" if unit else inline(symbol)


@dataclass(frozen=True)
class Readings:
    series: Series
    place: int
    unit: Unit
    symbol: str
    limit: Fraction = Fraction(0)  # of one reading, where a student's own may all be the same


class SeriesOfReadings(GivenKind):
    known_by = "readings"

    readings: Annotated[Several[NumberField], Field(max_length=limits.READINGS)]
    """Your own readings. With `around`, how many to draw."""
    around: FormulaField | None = None
    """The true value, as a formula over the givens above."""
    spread: Several[AmountField] | None = None
    """The standard deviation of the readings, or a list to choose from."""
    places: Places | None = None
    outlier: AmountField | None = None
    """Move one reading this far from the true value, up or down."""
    unit: UnitField | None = None
    symbol: SymbolField = ""

    @model_validator(mode="after")
    def _is_own_or_drawn(self) -> Self:
        for_drawing = ("around", "spread", "places")
        if self.model_fields_set.isdisjoint((*for_drawing, "outlier")):
            if len(self.readings) < 2:
                raise SigsheetError("input.missing-field", name="around")
            return self
        for name in for_drawing:
            if getattr(self, name) is None:
                raise SigsheetError("spec.own-or-drawn", name=name)
        if any(each.place < 0 or each.value < _FEWEST for each in self.readings):
            raise SigsheetError("spec.count-of-readings", least=_FEWEST)
        if any(each.value > limits.READINGS for each in self.readings):
            raise SigsheetError("input.bound-le", name="readings", limit=limits.READINGS)
        return self

    @property
    def is_drawn(self) -> bool:
        return self.around is not None

    @property
    def effort(self) -> int:
        count = max(each.value for each in self.readings) if self.around else len(self.readings)
        return 1 + int(count) // _PER_ROW

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        if self.around:
            numbers, unit = self.drawn(self.around, name, scene)
        else:
            finest = min(each.place for each in self.readings)
            numbers = [round_to_place(each.value, finest) for each in self.readings]
            unit = self.unit or NO_UNIT
        symbol, count = self.symbol or symbol_of(name), len(numbers)
        cells = [scene.writer.number(number, "plain") for number in numbers]
        width = ceil(count / ceil(count / _PER_ROW))
        cells += [""] * (-count % width)
        rows = tuple(
            ("" if start else heading(symbol, unit), *cells[start : start + width])
            for start in range(0, count, width)
        )
        series = Series(tuple(map(Fraction, numbers)))
        readings = Readings(series, place_of(numbers[0]), unit, symbol)
        return DrawnGiven(data=readings, tables=(Table((), rows, across=True),))

    def drawn(self, around: Node, name: str, scene: Scene) -> tuple[list[Decimal], Unit]:
        centre, unit = value_of(around, scene.givens, self.unit, scene.rules.units)
        spread = size_of(scene.choose_once(f"{name}.spread", self.spread or []), centre)
        count = int(scene.choose_for_class(f"{name}.readings", self.readings).value)
        place = -(self.places or 0)
        numbers = [
            round_to_place(centre + spread * scene.draws.noise(), place) for _ in range(count)
        ]
        if len(set(numbers)) < _FEWEST:
            raise Redraw("spread")
        series = Series(tuple(map(Fraction, numbers)))
        scene.avoid(series.mean_deviation < spread / 2)  # it would be finer than the scale
        if self.outlier:
            far = size_of(self.outlier, centre) * scene.draws.choice((1, -1))
            numbers[scene.draws.below(count)] = round_to_place(
                centre + far + spread * scene.draws.noise(), place
            )
        return numbers, unit
