"""A table of points, its trend, and how to plot it so that it is a straight line."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.models import Fields
from sigsheet.notation.blocks import Figure, Step, Table
from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import round_to_place
from sigsheet.numbers.writing import NumberWriter
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    FormulaField,
    NameField,
    NumberField,
    Places,
    ReferenceField,
    Several,
    SymbolField,
    UnitField,
)
from sigsheet.problems.figures.plots import Axis, Plot
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.kinds.series import heading
from sigsheet.problems.parts.building import choice_part
from sigsheet.problems.scenes.scene import Asked, Drawn, Redraw, Scene
from sigsheet.solving.formula.functions import divide, power
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.uncertainty.statistics import Line, Point, fit_line
from sigsheet.units.unit import NO_UNIT, Unit

Shape = Literal["x", "x^2", "1/x"]

_POWERS = {"x": 1, "x^2": 2, "1/x": -1}
_GRAPH_WIDTH_MM = 130
_CLEAR_FIT, _CLEAR_MISFIT = Fraction(3, 100), Fraction(12, 100)


@dataclass(frozen=True)
class Column:
    symbol: str
    unit: Unit
    values: tuple[Fraction, ...]

    def raised(self, exponent: int) -> "Column":
        symbol = {1: self.symbol, -1: f"1/{self.symbol}"}.get(exponent, f"{self.symbol}^{exponent}")
        values = tuple(power(value, Fraction(exponent)) for value in self.values)
        return Column(symbol, self.unit**exponent, values)

    def axis(self, margin: Fraction = Fraction(0)) -> Axis:
        least = min(self.values)
        ends = [max(self.values) + margin, least - margin if least < 0 else least]
        return Axis.covering(ends, as_text(inline(self.symbol)), self.unit.printed)


@dataclass(frozen=True)
class Graph:
    x: Column
    y: Column
    bar: Fraction  # the half-length of each uncertainty bar on y; 0 for none

    @cached_property
    def points(self) -> list[Point]:
        return list(zip(self.x.values, self.y.values, strict=True))

    @cached_property
    def axes(self) -> tuple[Axis, Axis]:
        return self.x.axis(), self.y.axis(self.bar)

    def figure(
        self, scene: Scene, *fitted: Line, only: Literal["", "paper", "screen"] = ""
    ) -> Figure:
        """On paper the student plots the points; on a screen they are plotted already."""
        plot = Plot(*self.axes, NumberWriter(scene.lang))
        svg = plot.draw([] if only == "paper" else self.points, self.bar, *fitted)
        state = "paper" if only == "paper" else "lines" if fitted else "points"
        description = scene.say(f"graphs.alt-{state}", x=plot.across.symbol, y=plot.up.symbol)
        return Figure(svg, description, _GRAPH_WIDTH_MM if only else _GRAPH_WIDTH_MM * 2 // 3, only)


class ColumnFields(Fields):
    name: NameField
    symbol: SymbolField = ""
    unit: UnitField = NO_UNIT
    places: Places


class Across(ColumnFields):
    low: NumberField = Field(alias="from")
    step: Several[NumberField]
    scatter: NumberField | None = None
    """The most by which a setting misses its round value."""


class Up(ColumnFields):
    formula: FormulaField
    """The law, over the givens above and the name of x."""
    scatter: NumberField | None = None
    """The most by which a point misses the law."""
    bar: Several[NumberField] | None = None
    """The limiting uncertainty of each point, or a list to choose from."""


class Points(GivenKind):
    known_by = "points"

    points: Annotated[int, Field(ge=3, le=limits.READINGS)]
    """How many points the table has."""
    x: Across
    y: Up

    @model_validator(mode="after")
    def _moves_on(self) -> Self:
        for name, numbers in (("step", self.x.step), ("bar", self.y.bar or [])):
            if any(number.value <= 0 for number in numbers):
                raise SigsheetError("input.bad-setting", name=name, example="0.5")
        return self

    @property
    def effort(self) -> int:
        return 1 + self.points // 5

    def draw(self, name: str, scene: Scene) -> Drawn:
        step, rows = Fraction(scene.draws.choice(self.x.step).value), []
        for index in range(self.points):
            x = _measured(Fraction(self.x.low.value) + index * step, self.x, scene)
            givens = {**scene.givens, self.x.name: Given(Fraction(x), None, self.x.unit)}
            y, _ = value_of(self.y.formula, givens, self.y.unit, scene.rules.units)
            rows.append((x, _measured(y, self.y, scene)))
        xs, ys = (tuple(map(Fraction, column)) for column in zip(*rows, strict=True))
        if len(set(xs)) < self.points or len(set(ys)) < 3:
            raise Redraw("spread")
        across, up = (
            Column(c.symbol or symbol_of(c.name), c.unit, v)
            for c, v in ((self.x, xs), (self.y, ys))
        )
        bar = scene.choose_once(f"{name}.bar", self.y.bar).value if self.y.bar else 0
        graph = Graph(across, up, Fraction(bar))
        words = {f"{name}_bar": scene.writer.exact_quantity(graph.bar, up.unit)} if bar else {}
        cells = [[scene.writer.number(number, "plain") for number in row] for row in rows]
        headings = (heading(across.symbol, across.unit), heading(up.symbol, up.unit))
        table = Table((), tuple(zip(headings, *cells, strict=True)), across=True)
        return Drawn(data=graph, words=words, tables=(table,))


def _measured(value: Fraction, column: Across | Up, scene: Scene) -> Decimal:
    if column.scatter and value:  # nothing applied gives nothing measured
        value += Fraction(column.scatter.value) * scene.draws.spread()
    return round_to_place(value, -column.places)


def _misfit(graph: Graph, through_origin: bool) -> Fraction:
    """How far the worst point lies from the best line, as a share of the range of y."""
    line = fit_line(graph.points, through_origin)
    worst = max(abs(y - line.at(x)) for x, y in graph.points)
    return worst / (max(graph.y.values) - min(graph.y.values))


def _straight_shape(graph: Graph, through_origin: bool) -> Shape | None:
    """The one function of x against which y is clearly straight."""
    if not all(graph.x.values):
        raise SigsheetError("spec.x-has-zero")
    shapes: tuple[Shape, ...] = ("x", "x^2", "1/x")
    misfits = {
        s: _misfit(Graph(graph.x.raised(_POWERS[s]), graph.y, graph.bar), through_origin)
        for s in shapes
    }
    best, second, _ = sorted(shapes, key=misfits.__getitem__)
    if misfits[best] > _CLEAR_MISFIT:
        return None
    if misfits[best] > _CLEAR_FIT or misfits[second] < 2 * _CLEAR_FIT:
        raise Redraw("border")
    return best


def _ratios(graph: Graph, shape: Shape, key: str, scene: Scene) -> Step:
    """A row of y over this function of x, which is constant if the law holds."""
    x, y = graph.x, graph.y
    symbol = {"x": f"{y.symbol}/{_grouped(x.symbol)}", "x^2": f"{y.symbol}/{x.symbol}^2"}.get(
        shape, rf"{y.symbol}\,{x.symbol}"
    )
    raised = x.raised(_POWERS[shape])
    cells = (
        scene.writer.roughly(divide(b, a)) for a, b in zip(raised.values, y.values, strict=True)
    )
    return Step(
        scene.say(key),
        table=Table((), ((heading(symbol, y.unit / raised.unit), *cells),), across=True),
    )


class Trend(QuestionKind):
    known_by = "trend"

    trend: ReferenceField
    """The points, whose law is to be named: proportional, linear, square or inverse."""

    def ask(self, scene: Scene) -> Asked:
        graph = scene.data(self.trend, Graph, "points")
        names = {"x": inline(graph.x.symbol), "y": inline(graph.y.symbol)}
        is_linear = (
            _misfit(graph, through_origin=False) < _CLEAR_FIT < _CLEAR_MISFIT < _misfit(graph, True)
        )
        shape = None if is_linear else _straight_shape(graph, through_origin=True)
        if shape:
            steps = [_ratios(graph, shape, f"graphs.constant-{shape}", scene)]
        elif is_linear:
            steps = [
                _ratios(graph, "x", "graphs.ratio-varies", scene),
                scene.step("graphs.equal-steps", **names),
            ]
        else:
            raise Redraw("border")
        trends = ["x", "linear", "x^2", "1/x"]
        options = [scene.say(f"graphs.trend-{trend}", **names) for trend in trends]
        right = trends.index(shape or "linear")
        steps.append(scene.step("questions.right-option", option=options[right]))
        return choice_part(scene, scene.say("graphs.ask-trend", **names), options, right, steps)


class Straighten(QuestionKind):
    known_by = "straighten"

    straighten: ReferenceField
    """The points. Asks which plot of them is a straight line through the origin."""

    def ask(self, scene: Scene) -> Asked:
        graph = scene.data(self.straighten, Graph, "points")
        plots = [(1, 1), (2, 1), (-1, 1), (1, 2)]
        if not all(graph.x.values):
            raise SigsheetError("spec.x-has-zero")
        graphs = [Graph(graph.x.raised(a), graph.y.raised(b), Fraction(0)) for a, b in plots]
        misfits = [_misfit(each, through_origin=True) for each in graphs]
        least, second, *_ = sorted(misfits)
        if least > 2 * _CLEAR_FIT or second < _CLEAR_MISFIT:
            raise Redraw("border")
        right = misfits.index(least)
        options = [
            scene.say("graphs.against", x=inline(g.x.symbol), y=inline(g.y.symbol)) for g in graphs
        ]
        straight = graphs[right]
        figure = straight.figure(scene, fit_line(straight.points, through_origin=True))
        steps = [
            _ratios(straight, "x", "graphs.constant-ratio", scene),
            Step(scene.say("questions.right-option", option=options[right]), figure=figure),
        ]
        return choice_part(scene, scene.say("graphs.ask-straighten"), options, right, steps)


def _grouped(symbol: str) -> str:
    return f"({symbol})" if "/" in symbol else symbol
