"""A table of points: drawn from a law, or the teacher's own."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Self

from pydantic import Field, model_validator

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.models import Fields
from sigsheet.notation.blocks import Table
from sigsheet.numbers.rounding import round_to_place
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    Amount,
    AmountField,
    FormulaField,
    NameField,
    NumberField,
    Places,
    Several,
    SymbolField,
    UnitField,
)
from sigsheet.problems.kinds.base import GivenKind
from sigsheet.problems.kinds.graphs import Column, Graph
from sigsheet.problems.kinds.quantities import size_of
from sigsheet.problems.kinds.tables import heading
from sigsheet.problems.scenes.scene import DrawnGiven, Redraw, Scene
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.uncertainty.result_steps import spread_symbol
from sigsheet.units.unit import NO_UNIT, PER_CENT

_FEWEST_POINTS = 3  # any two lie on a straight line
_POINTS_PER_EFFORT = 5  # drawing so many takes about as long as one calculation


class ColumnFields(Fields):
    """The fields of every column in a table of points."""

    name: NameField
    """The quantity's name, by which formulas refer to it."""
    symbol: SymbolField = ""
    """The symbol in the table and on the axis, where the name does not serve."""
    unit: UnitField = NO_UNIT
    """The unit of the values."""


class DrawnColumn(ColumnFields):
    """The fields of a column whose values are drawn for each student."""

    places: Places
    """How many decimal places each value has."""
    scatter: NumberField | None = None
    """The most by which a value misses its round setting, or the law."""
    bar: Several[AmountField] | None = None
    """The maximum uncertainty of each point, or a list to choose from."""

    def as_measured(self, true_value: Fraction, scene: Scene) -> Decimal:
        """Add scatter to a true value, and round it to the column's places."""
        value = true_value
        if self.scatter and true_value:  # nothing applied gives nothing measured
            value += Fraction(self.scatter.value) * scene.draws.spread()
        return round_to_place(value, -self.places)


class Across(DrawnColumn):
    """The x column, whose values rise in equal steps."""

    low: NumberField = Field(alias="from")
    """The first value."""
    step: Several[NumberField]
    """The step from one value to the next, or a list to choose from."""


class Up(DrawnColumn):
    """The y column, whose values follow a law."""

    formula: FormulaField
    """The law, over the givens above and the name of x."""


class Points(GivenKind):
    """A table of points that are drawn for each student from a law."""

    known_by = "points"

    points: Annotated[int, Field(ge=_FEWEST_POINTS, le=limits.READINGS)]
    """How many points the table has."""
    x: Across
    y: Up

    @model_validator(mode="after")
    def _check_steps_are_positive(self) -> Self:
        if any(step.value <= 0 for step in self.x.step):
            raise SigsheetError("input.bad-setting", name="step", example="0.5")
        return self

    @property
    def effort(self) -> int:
        return 1 + self.points // _POINTS_PER_EFFORT

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Draw each x and then its y. Redraw if an x repeats, or if y hardly changes."""
        step = Fraction(scene.draws.choice(self.x.step).value)
        xs = []
        ys = []
        for index in range(self.points):
            x = self.x.as_measured(Fraction(self.x.low.value) + index * step, scene)
            givens = {**scene.givens, self.x.name: Given(Fraction(x), place=None, unit=self.x.unit)}
            true_y, _ = value_of(self.y.formula, givens, self.y.unit, scene.rules.units)
            xs.append(x)
            ys.append(self.y.as_measured(true_y, scene))
        if len(set(xs)) < self.points or len(set(ys)) < _FEWEST_POINTS:
            raise Redraw("spread")
        x_bars = [scene.choose_once(f"{name}.x.bar", self.x.bar)] if self.x.bar else []
        y_bars = [scene.choose_once(f"{name}.bar", self.y.bar)] if self.y.bar else []
        x_column = _WrittenColumn(self.x, xs, x_bars)
        y_column = _WrittenColumn(self.y, ys, y_bars)
        return _graph_with_table(name, x_column, y_column, scene)


class OwnColumn(ColumnFields):
    """A column of your own values."""

    values: list[NumberField] = Field(min_length=_FEWEST_POINTS, max_length=limits.READINGS)
    """The values, one for each point."""
    bar: Several[AmountField] | None = None
    """The maximum uncertainty of every value, such as 0.05 or 2%, or a list with one for each."""

    @property
    def numbers(self) -> list[Decimal]:
        """Return the values all to one place, unless they are written to one count of figures."""
        counts_of_figures = {written.figures for written in self.values if written.value}
        if len(counts_of_figures) == 1:
            return [written.value for written in self.values]
        finest_place = min(written.place for written in self.values)
        return [round_to_place(written.value, finest_place) for written in self.values]


class OwnPoints(GivenKind):
    """A table of your own points, which is the same for every student."""

    known_by = "x"

    x: OwnColumn
    y: OwnColumn

    @model_validator(mode="after")
    def _check_lists_are_of_one_length(self) -> Self:
        """Refuse lists of different lengths, except a single bar that stands for all."""
        lengths = set()
        for column in (self.x, self.y):
            lengths.add(len(column.values))
            if column.bar and len(column.bar) > 1:
                lengths.add(len(column.bar))
        if len(lengths) > 1:
            raise SigsheetError("spec.uneven-lists", lengths=", ".join(map(str, sorted(lengths))))
        return self

    @property
    def is_drawn(self) -> bool:
        return False

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        x_column = _WrittenColumn(self.x, self.x.numbers, self.x.bar or [])
        y_column = _WrittenColumn(self.y, self.y.numbers, self.y.bar or [])
        return _graph_with_table(name, x_column, y_column, scene)


@dataclass(frozen=True)
class _WrittenColumn:
    """A column as a problem prints it."""

    fields: ColumnFields
    numbers: list[Decimal]
    bars: list[Amount]  # none, one for all the numbers, or one for each

    @cached_property
    def column(self) -> Column:
        """Return the column to calculate with, which has a bar's size for every value."""
        values = tuple(Fraction(number) for number in self.numbers)
        if not self.bars:
            sizes = [ZERO] * len(values)
        elif len(self.bars) == 1:
            sizes = [size_of(self.bars[0], value) for value in values]
        else:
            sizes = [size_of(bar, value) for bar, value in zip(self.bars, values, strict=True)]
        symbol = self.fields.symbol or symbol_of(self.fields.name)
        return Column(symbol, self.fields.unit, values, tuple(sizes), self.fields.name)

    def table_rows(self, scene: Scene) -> list[tuple[str, ...]]:
        """Return the row of values, and a row of their bars if each has its own."""
        column = self.column
        cells = [scene.writer.number(number, "plain") for number in self.numbers]
        rows = [(heading(column.symbol, column.unit), *cells)]
        if len(self.bars) > 1:
            bar_symbol = spread_symbol(column.symbol, standard=False)
            bar_cells = [scene.writer.roughly(bar) for bar in column.bars]
            rows.append((heading(bar_symbol, column.unit), *bar_cells))
        return rows

    def bar_words(self, word: str, scene: Scene) -> dict[str, str]:
        """Return the bar for `{{ word }}` in the text, if one bar stands for all the values."""
        if len(self.bars) != 1:
            return {}
        bar = self.bars[0]
        unit = PER_CENT if bar.is_per_cent else self.fields.unit
        return {word: scene.writer.exact_quantity(bar.written.value, unit)}


def _graph_with_table(name: str, x: _WrittenColumn, y: _WrittenColumn, scene: Scene) -> DrawnGiven:
    """Return the graph of y against x, with its table and the words for its error bars."""
    table = Table((), (*x.table_rows(scene), *y.table_rows(scene)), across=True)
    words = x.bar_words(f"{name}_x_bar", scene) | y.bar_words(f"{name}_bar", scene)
    return DrawnGiven(data=Graph(x.column, y.column), words=words, tables=(table,))
