"""A table of points: drawn from a law, or the teacher's own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.models import Fields
from sigsheet.notation.blocks import Figure, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import (
    magnitude,
    round_to_figures,
    round_to_place,
)
from sigsheet.numbers.writing import NumberWriter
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
from sigsheet.problems.figures.plots import Axis, Plot
from sigsheet.problems.kinds.base import GivenKind
from sigsheet.problems.kinds.quantities import size_of
from sigsheet.problems.kinds.series import heading
from sigsheet.problems.scenes.scene import DrawnGiven, Redraw, Scene
from sigsheet.solving.formula import functions
from sigsheet.solving.formula.evaluation import ZERO, evaluate, slopes
from sigsheet.solving.formula.functions import power
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Node, names_in
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.uncertainty.statistics import (
    Line,
    Point,
    fit_line,
)
from sigsheet.solving.uncertainty.steps import spread_symbol
from sigsheet.units.unit import NO_UNIT, PER_CENT, Unit

_GRAPH_WIDTH_MM = 130
_FAR_FROM_ZERO = 2  # times the span of the values


@dataclass(frozen=True)
class Column:
    symbol: str
    unit: Unit
    values: tuple[Fraction, ...]
    bars: tuple[Fraction, ...]  # the half-length of each value's error bar; 0 for none
    name: str = ""

    def worked(self, formula: Node, scene: Scene) -> "Column":
        """A formula of this column and of the givens."""
        if self.name not in names_in(formula):
            raise SigsheetError("spec.plot-needs-column", name=self.name)
        givens = {
            **scene.givens,
            self.name: Given(self.values[0], None, self.unit, symbol=self.symbol),
        }
        tree = plan_units(formula, givens, None, scene.rules.units).tree
        rows = [
            {name: each.value for name, each in givens.items()} | {self.name: x}
            for x in self.values
        ]
        bars = (
            bar and abs(slopes(tree, row, [self.name])[self.name]) * bar
            for row, bar in zip(rows, self.bars, strict=True)
        )
        symbol = replace(scene.writer, givens=givens).in_symbols(formula)
        return Column(symbol, tree.unit, tuple(evaluate(tree, row) for row in rows), tuple(bars))

    def raised(self, exponent: int) -> "Column":
        symbol = {1: self.symbol, -1: f"1/{self.symbol}"}.get(exponent, f"{self.symbol}^{exponent}")
        values = tuple(power(value, Fraction(exponent)) for value in self.values)
        pairs = zip(self.values, self.bars, strict=True)
        bars = tuple(bar and abs(exponent * x ** (exponent - 1)) * bar for x, bar in pairs)
        return Column(symbol, self.unit**exponent, values, bars)

    def logarithm(self, function: str) -> "Column":
        """Return the logarithm of the number that the column shows, as in ln(U/V)."""
        unit = f"({self.unit})" if len(self.unit.factors) > 1 else str(self.unit)
        if unit == as_text(inline(self.symbol)):  # V/V would read as 1
            unit = f"(1\u00a0{unit})"
        inner = f"{self.symbol}/{upright(unit)}" if self.unit else self.symbol
        values = tuple(functions.apply(function, value) for value in self.values)
        triples = zip(self.values, values, self.bars, strict=True)
        bars = tuple(functions.derivative(function, x, y) * bar for x, y, bar in triples)
        return Column(rf"\{function}({inner})", NO_UNIT, values, bars)

    def axis(self, intercept: Fraction = ZERO) -> Axis:
        """From zero, unless the values and the `intercept` would then lie in a thin strip."""
        pairs, symbol = list(zip(self.values, self.bars, strict=True)), as_text(inline(self.symbol))
        shown = [intercept, *(x + sign * bar for x, bar in pairs for sign in (-1, 1))]
        span = max(shown) - min(shown)
        if min(map(abs, shown)) > _FAR_FROM_ZERO * span:
            with_margins = [min(shown) - span / 8, max(shown) + span / 8]
            return replace(Axis.around(with_margins, self.unit.printed), symbol=symbol)
        ends = [x + bar if x >= 0 else x - bar for x, bar in pairs]
        return Axis.covering(ends, symbol, self.unit.printed)


@dataclass(frozen=True)
class Graph:
    x: Column
    y: Column

    @cached_property
    def points(self) -> list[Point]:
        return list(zip(self.x.values, self.y.values, strict=True))

    @cached_property
    def bars(self) -> list[Point]:
        """For each point, along x and along y; none if no point has any."""
        has_any = any(self.x.bars) or any(self.y.bars)
        return list(zip(self.x.bars, self.y.bars, strict=True)) if has_any else []

    @cached_property
    def axes(self) -> tuple[Axis, Axis]:
        has_line = len(set(self.x.values)) > 1
        intercept = fit_line(self.points, False).intercept if has_line else ZERO
        return self.x.axis(), self.y.axis(intercept)

    def figure(
        self, scene: Scene, *fitted: Line, only: Literal["", "paper", "screen"] = ""
    ) -> Figure:
        """On paper the student plots the points; on a screen they are plotted already."""
        plot = Plot(*self.axes, NumberWriter(scene.lang))
        svg = plot.draw([] if only == "paper" else self.points, self.bars, *fitted)
        state = "paper" if only == "paper" else "lines" if fitted else "points"
        description = scene.say(f"graphs.alt-{state}", x=plot.across.symbol, y=plot.up.symbol)
        return Figure(svg, description, _GRAPH_WIDTH_MM if only else _GRAPH_WIDTH_MM * 2 // 3, only)


class ColumnFields(Fields):
    name: NameField
    symbol: SymbolField = ""
    unit: UnitField = NO_UNIT

    def column(self, numbers: Sequence[Decimal], bars: Sequence[Amount]) -> Column:
        """With no bar, one for all the numbers, or one for each."""
        values = tuple(map(Fraction, numbers))
        each = list(bars) * len(values) if len(bars) == 1 else bars
        sizes = tuple(map(size_of, each, values)) or (ZERO,) * len(values)
        return Column(self.symbol or symbol_of(self.name), self.unit, values, sizes, self.name)


class DrawnColumn(ColumnFields):
    places: Places
    scatter: NumberField | None = None
    """The most by which a value misses its round setting, or the law."""
    bar: Several[AmountField] | None = None
    """The maximum uncertainty of each point, or a list to choose from."""

    def measured(self, value: Fraction, scene: Scene) -> Decimal:
        if self.scatter and value:  # nothing applied gives nothing measured
            value += Fraction(self.scatter.value) * scene.draws.spread()
        return round_to_place(value, -self.places)


class Across(DrawnColumn):
    low: NumberField = Field(alias="from")
    step: Several[NumberField]


class Up(DrawnColumn):
    formula: FormulaField
    """The law, over the givens above and the name of x."""


class Points(GivenKind):
    known_by = "points"

    points: Annotated[int, Field(ge=3, le=limits.READINGS)]
    """How many points the table has."""
    x: Across
    y: Up

    @model_validator(mode="after")
    def _moves_on(self) -> Self:
        if any(number.value <= 0 for number in self.x.step):
            raise SigsheetError("input.bad-setting", name="step", example="0.5")
        return self

    @property
    def effort(self) -> int:
        return 1 + self.points // 5

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        step, xs, ys = Fraction(scene.draws.choice(self.x.step).value), [], []
        for index in range(self.points):
            xs.append(self.x.measured(Fraction(self.x.low.value) + index * step, scene))
            givens = {**scene.givens, self.x.name: Given(Fraction(xs[-1]), None, self.x.unit)}
            y, _ = value_of(self.y.formula, givens, self.y.unit, scene.rules.units)
            ys.append(self.y.measured(y, scene))
        if len(set(xs)) < self.points or len(set(ys)) < 3:
            raise Redraw("spread")
        x_bar = [scene.choose_once(f"{name}.x.bar", self.x.bar)] if self.x.bar else []
        y_bar = [scene.choose_once(f"{name}.bar", self.y.bar)] if self.y.bar else []
        return _tabled(name, [(self.x, xs, x_bar), (self.y, ys, y_bar)], scene)


class OwnColumn(ColumnFields):
    values: list[NumberField] = Field(min_length=3, max_length=limits.READINGS)
    bar: Several[AmountField] | None = None
    """The maximum uncertainty of every value, such as 0.05 or 2%, or a list with one for each."""

    @property
    def numbers(self) -> list[Decimal]:
        """To one place, unless they are written to one count of figures."""
        if len({each.figures for each in self.values if each.value}) == 1:
            return [each.value for each in self.values]
        finest = min(each.place for each in self.values)
        return [round_to_place(each.value, finest) for each in self.values]


class OwnPoints(GivenKind):
    known_by = "x"

    x: OwnColumn
    y: OwnColumn

    @model_validator(mode="after")
    def _has_lists_of_one_length(self) -> Self:
        lengths = {len(self.x.values), len(self.y.values)}
        lengths |= {len(bars) for bars in (self.x.bar, self.y.bar) if bars and len(bars) > 1}
        if len(lengths) > 1:
            raise SigsheetError("spec.uneven-lists", lengths=", ".join(map(str, sorted(lengths))))
        return self

    @property
    def is_drawn(self) -> bool:
        return False

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        return _tabled(
            name, [(each, each.numbers, each.bar or []) for each in (self.x, self.y)], scene
        )


def _tabled(
    name: str, columns: list[tuple[ColumnFields, list[Decimal], list[Amount]]], scene: Scene
) -> DrawnGiven:
    """The graph of x and y, with its table. One bar for all is a word; one for each is a row."""
    writer, rows, words, made = scene.writer, [], {}, []
    for (fields, numbers, bars), word in zip(columns, ("x_bar", "bar"), strict=True):
        column = fields.column(numbers, bars)
        made.append(column)
        rows.append(
            (heading(column.symbol, column.unit), *(writer.number(x, "plain") for x in numbers))
        )
        if len(bars) == 1:
            unit = PER_CENT if bars[0].is_per_cent else column.unit
            words[f"{name}_{word}"] = writer.exact_quantity(bars[0].written.value, unit)
        elif bars:
            symbol = spread_symbol(column.symbol, standard=False)
            rows.append((heading(symbol, column.unit), *map(writer.roughly, column.bars)))
    return DrawnGiven(data=Graph(*made), words=words, tables=(Table((), tuple(rows), across=True),))


def in_like_digits(values: Sequence[Fraction], scene: Scene) -> list[str]:
    """One row of a table: all to one place, or if far apart to three figures."""
    sizes = [magnitude(value) for value in values if value] or [0]
    if max(sizes) - min(sizes) > 2:
        return [scene.writer.number(round_to_figures(x, 3)) if x else "0" for x in values]
    place = min(max(sizes) - 2, min(sizes) - 1)
    return [
        scene.writer.number(round_to_place(x, place), "plain" if -7 < place < 4 else "auto")
        for x in values
    ]
