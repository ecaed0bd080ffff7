"""Two columns of values with their error bars, and the graph that they make."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Figure
from sigsheet.notation.maths import inline, upright
from sigsheet.notation.text import as_text
from sigsheet.numbers.writing import NumberWriter
from sigsheet.problems.figures.axes import Axis
from sigsheet.problems.figures.plots import Plot
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.formula import functions
from sigsheet.solving.formula.evaluation import ZERO, evaluate, slopes
from sigsheet.solving.formula.functions import power
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Node, names_in
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.uncertainty.statistics import Line, Point, fit_line
from sigsheet.units.unit import NO_UNIT, Unit

_PROBLEM_WIDTH_MM = 130  # large enough to plot on with a pencil
_SOLUTION_WIDTH_MM = 86  # a solution's graph is only looked at
_FAR_FROM_ZERO = 2  # times the span of the values; from zero they would lie in a thin strip
_MARGIN = Fraction(1, 8)  # of that span, so that no point lies on the edge of the grid


@dataclass(frozen=True)
class Column:
    """The values of one quantity in a table of points."""

    symbol: str
    unit: Unit
    values: tuple[Fraction, ...]
    bars: tuple[Fraction, ...]  # the half-length of each value's error bar; 0 for none
    name: str = ""  # by which a formula refers to it

    @property
    def mean(self) -> Fraction:
        return sum(self.values, ZERO) / len(self.values)

    def through_formula(self, formula: Node, scene: Scene) -> "Column":
        """Return the column that a formula of this column and of the givens makes."""
        if self.name not in names_in(formula):
            raise SigsheetError("spec.plot-needs-column", name=self.name)
        first_value = Given(self.values[0], place=None, unit=self.unit, symbol=self.symbol)
        givens = {**scene.givens, self.name: first_value}
        tree = plan_units(formula, givens, None, scene.rules.units).tree
        given_values = {name: given.value for name, given in givens.items()}
        rows = [{**given_values, self.name: value} for value in self.values]
        symbol = replace(scene.writer, givens=givens).in_symbols(formula)
        values = tuple(evaluate(tree, row) for row in rows)
        bars = []
        for row, bar in zip(rows, self.bars, strict=True):
            derivative = slopes(tree, row, [self.name])[self.name] if bar else ZERO
            bars.append(abs(derivative) * bar)
        return Column(symbol, tree.unit, values, tuple(bars))

    def raised(self, exponent: int) -> "Column":
        """Return the column of this one's values to a power."""
        if exponent == 1:
            symbol = self.symbol
        elif exponent == -1:
            symbol = f"1/{self.symbol}"
        else:
            symbol = f"{self.symbol}^{exponent}"
        values = tuple(power(value, Fraction(exponent)) for value in self.values)
        bars = tuple(
            abs(exponent * value ** (exponent - 1)) * bar if bar else ZERO
            for value, bar in zip(self.values, self.bars, strict=True)
        )
        return Column(symbol, self.unit**exponent, values, bars)

    def logarithm(self, function: str) -> "Column":
        """Return the logarithm of the number that the column shows, as in ln(U/V)."""
        logarithms = tuple(functions.apply(function, value) for value in self.values)
        bars = tuple(
            functions.derivative(function, value, logarithm) * bar
            for value, logarithm, bar in zip(self.values, logarithms, self.bars, strict=True)
        )
        return Column(rf"\{function}({self._symbol_over_unit()})", NO_UNIT, logarithms, bars)

    def _symbol_over_unit(self) -> str:
        """Write the column's bare number as maths, such as U/V."""
        if not self.unit:
            return self.symbol
        unit = f"({self.unit})" if len(self.unit.factors) > 1 else str(self.unit)
        if unit == as_text(inline(self.symbol)):  # V/V would read as 1
            unit = f"(1\u00a0{unit})"
        return f"{self.symbol}/{upright(unit)}"

    def axis(self, intercept: Fraction = ZERO) -> Axis:
        """Return an axis for the values and their bars.

        It starts from zero, unless the values and the `intercept` all lie far from there.
        """
        symbol = as_text(inline(self.symbol))
        to_show = [intercept]
        outer_ends = []
        for value, bar in zip(self.values, self.bars, strict=True):
            low_end = value - bar
            high_end = value + bar
            to_show += [low_end, high_end]
            outer_ends.append(high_end if value >= 0 else low_end)
        lowest = min(to_show)
        highest = max(to_show)
        span = highest - lowest
        if min(map(abs, to_show)) > _FAR_FROM_ZERO * span:
            with_margins = [lowest - span * _MARGIN, highest + span * _MARGIN]
            return replace(Axis.around(with_margins, self.unit.printed), symbol=symbol)
        return Axis.from_zero(outer_ends, symbol, self.unit.printed)


@dataclass(frozen=True)
class Graph:
    """The points that two columns make, with y plotted against x."""

    x: Column
    y: Column

    @cached_property
    def points(self) -> list[Point]:
        return list(zip(self.x.values, self.y.values, strict=True))

    @cached_property
    def bars(self) -> list[Point]:
        """Return each point's error bars along x and y, or an empty list if no point has any."""
        if not any(self.x.bars) and not any(self.y.bars):
            return []
        return list(zip(self.x.bars, self.y.bars, strict=True))

    @property
    def slope_unit(self) -> Unit:
        return self.y.unit / self.x.unit

    @property
    def symbols(self) -> dict[str, str]:
        """Return both symbols as markup, under the names that the catalogue's sentences use."""
        return {"x": inline(self.x.symbol), "y": inline(self.y.symbol)}

    @cached_property
    def x_axis(self) -> Axis:
        return self.x.axis()

    @cached_property
    def y_axis(self) -> Axis:
        """Return the y axis, which leaves zero out only if the best line's intercept does."""
        has_line = len(set(self.x.values)) > 1
        intercept = fit_line(self.points).intercept if has_line else ZERO
        return self.y.axis(intercept)

    def problem_figures(self, scene: Scene) -> tuple[Figure, Figure]:
        """Return the empty grid for a student to plot on paper, and the points for a screen."""
        on_paper = self._figure(scene, points=[], lines=[], width_mm=_PROBLEM_WIDTH_MM)
        on_screen = self._figure(scene, points=self.points, lines=[], width_mm=_PROBLEM_WIDTH_MM)
        return replace(on_paper, only="paper"), replace(on_screen, only="screen")

    def solution_figure(self, scene: Scene, *lines: Line) -> Figure:
        """Return the points with these lines through them. The first is solid, the rest dashed."""
        return self._figure(scene, self.points, lines, width_mm=_SOLUTION_WIDTH_MM)

    def _figure(
        self, scene: Scene, points: Sequence[Point], lines: Sequence[Line], width_mm: int
    ) -> Figure:
        """Draw the graph, with a description of what it shows for those who cannot see it."""
        plot = Plot(self.x_axis, self.y_axis, NumberWriter(scene.lang))
        if lines:
            content = "lines"
        elif points:
            content = "points"
        else:
            content = "paper"
        description = scene.say(f"graphs.alt-{content}", x=self.x_axis.symbol, y=self.y_axis.symbol)
        return Figure(plot.draw(points, self.bars, lines), description, width_mm)
