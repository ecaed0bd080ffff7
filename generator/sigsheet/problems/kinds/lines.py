"""A straight line through points: read from a graph, bounded by extreme lines, or fitted."""

from dataclasses import replace
from fractions import Fraction
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Mistake, QuantityKey, Tolerance
from sigsheet.marking.tolerance import allowed_range
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import place_of, round_to_figures, round_to_place
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import Naming
from sigsheet.problems.kinds.points import Graph
from sigsheet.problems.kinds.series import heading
from sigsheet.problems.parts.building import named, quantity_part, result_part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene, idle
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.statistics import Fit, Line, extreme_lines, fit_line
from sigsheet.units.unit import Unit

# A pencil line and a reading are each good to about half a small square.
_READING_SHARE = Fraction(1, 5)
_LEAST_SLOPE_SHARE = Fraction(3, 100)


class StraightLine(Naming):
    known_by = "line"

    line: ReferenceField
    """The points."""
    want: Literal["slope", "intercept", "steepest", "flattest", "fit"] = "slope"
    """fit is the least-squares slope with its uncertainty. The rest are read from a graph."""
    through_origin: bool = False
    plot: Literal["x", "x^2", "1/x", "y^2"] = "x"
    """What to plot in place of x or y."""

    def plotted(self, graph: Graph) -> Graph:
        """With the function of x or y that is to be plotted."""
        if self.plot == "x":
            return graph
        if self.plot == "y^2":
            return Graph(graph.x, graph.y.raised(2), Fraction(0))
        return Graph(graph.x.raised(2 if self.plot == "x^2" else -1), graph.y, graph.bar)

    def ask(self, scene: Scene) -> Asked:
        measured = scene.data(self.line, Graph, "points")
        graph = self.plotted(measured)
        asked = self.about_line(graph, scene)
        if measured.bar and not graph.bar:
            asked = asked.adding(doubts=[idle("bar", "squared")])
        if self.want == "fit" or any(each.figures for each in scene.earlier):
            return asked
        figures = graph.figure(scene, only="paper"), graph.figure(scene, only="screen")
        return replace(asked, figures=figures)

    def about_line(self, graph: Graph, scene: Scene) -> Asked:
        if len(set(graph.x.values)) < len(graph.points):
            raise Redraw("spread")
        fit = fit_line(graph.points, self.through_origin)
        if not fit.slope:
            raise Redraw("spread")
        where = "origin" if self.through_origin else "free"
        axes = {"x": inline(graph.x.symbol), "y": inline(graph.y.symbol)}
        prompt = (
            scene.say(f"graphs.ask-{self.want}-{where}", **axes) if self.want != "intercept" else ""
        )
        steps = [_plotted_values(graph, scene)] if self.plot != "x" else []
        if self.want == "fit":
            return self.fitted(graph, fit, prompt, steps, scene)
        if self.want == "intercept":
            return self.intercept(graph, fit, scene)
        line: Line = fit
        allowance = _slope_allowance(graph, fit, self.through_origin)
        drawn: tuple[Line, ...] = (fit,)
        if self.want != "slope":
            flattest, steepest = sorted(self.extremes(graph), key=lambda each: abs(each.slope))
            drawn = (steepest, flattest) if self.want == "steepest" else (flattest, steepest)
            line, gap = drawn[0], abs(steepest.slope - flattest.slope)
            allowance = max(4 * _reading_error(graph), abs(line.slope) * _LEAST_SLOPE_SHARE)
            if gap < 2.5 * allowance:  # the best line must not pass for an extreme one
                raise Redraw("border")
        steps += [
            Step(scene.say(f"graphs.draw-{self.want}"), figure=graph.figure(scene, *drawn)),
            _slope_step(graph, line, self.symbol_or("a"), scene),
        ]
        unit = graph.y.unit / graph.x.unit
        return self.read_off(line.slope, allowance, unit, prompt, steps, scene)

    def extremes(self, graph: Graph) -> tuple[Line, Line]:
        if not graph.bar:
            raise SigsheetError("input.missing-field", name="bar")
        found = extreme_lines(graph.points, graph.bar, self.through_origin)
        if not found:
            raise Redraw("bars")
        return found

    def intercept(self, graph: Graph, fit: Fit, scene: Scene) -> Asked:
        if self.through_origin:
            raise SigsheetError("spec.only-one", fields="want: intercept, through_origin")
        middle = sum(graph.x.values, Fraction(0)) / len(graph.points)
        allowance = graph.axes[1].step * _READING_SHARE
        allowance = max(allowance, _slope_allowance(graph, fit, False) * abs(middle))
        if abs(fit.intercept) < 3 * allowance:
            raise Redraw("border")
        symbol, unit = self.symbol_or("b"), graph.y.unit
        maths = symbol + scene.writer.equals(fit.intercept, unit)
        steps = [Step(scene.say("graphs.intercept"), maths, figure=graph.figure(scene, fit))]
        return self.read_off(
            fit.intercept, allowance, unit, scene.say("graphs.ask-intercept"), steps, scene
        )

    def read_off(
        self,
        value: Fraction,
        allowance: Fraction,
        unit: Unit,
        prompt: str,
        steps: list[Step],
        scene: Scene,
    ) -> Asked:
        """Any digits serve: a graph does not say how many there should be."""
        shown = round_to_figures(value, 3)
        width = round_to_figures(allowance + abs(value - Fraction(shown)), 2, "up")
        tolerance = Tolerance(width, "absolute")
        mistakes = [] if self.want == "intercept" else mistaken_results(tasks.ReadingASlope(value))
        key = QuantityKey(
            shown,
            digits="exact",
            tolerance=tolerance,
            unit=unit.typed,
            difference=self.want != "intercept",
            mistakes=tuple(Mistake(*each) for each in mistakes),
        )
        low, high = (scene.writer.exact(end) for end in allowed_range(tolerance, shown))
        ends = {"low": low, "high": scene.writer.with_unit(high, unit)}
        asked = quantity_part(
            scene, prompt, key, [*steps, scene.step("graphs.allowed", "", **ends)]
        )
        asked = asked.with_part(
            shown=scene.say("graphs.with-range", value=asked.part.shown, **ends)
        )
        result = Given(Fraction(shown), place_of(shown), unit, symbol=self.symbol_or("a"))
        return named(asked, self.name, scene, result)

    def fitted(self, graph: Graph, fit: Fit, prompt: str, steps: list[Step], scene: Scene) -> Asked:
        """Ask for the least-squares slope with its uncertainty."""
        if not scene.is_advanced:
            raise SigsheetError("spec.needs-advanced")
        if not fit.slope_uncertainty:
            raise Redraw("spread")
        writer, symbol, unit = scene.writer, self.symbol_or("a"), graph.y.unit / graph.x.unit
        x, y = graph.x.symbol, graph.y.symbol
        if not self.through_origin:
            x, y = (rf"({each} - \bar{{{each}}})" for each in (x, y))
        squared = f"{x}^2" if ("^" not in x and "/" not in x) or x[0] == "(" else f"({x})^2"
        sum_xy = upright(writer.roughly(fit.sum_xy, graph.x.unit * graph.y.unit, 6))
        sum_xx = upright(writer.roughly(fit.sum_xx, graph.x.unit**2, 6))
        squares = upright(writer.roughly(fit.residual_squares, graph.y.unit**2))
        freedom = len(graph.points) - (1 if self.through_origin else 2)
        slope = rf"{symbol} = \frac{{∑{x}\,{y}}}{{∑{squared}}} = \frac{{{sum_xy}}}{{{sum_xx}}}"
        spread = rf"u({symbol}) = \sqrt{{\frac{{{squares}}}{{{freedom}{writer.times}{sum_xx}}}}}"
        steps += [
            Step(
                scene.say("graphs.least-squares"),
                slope + writer.equals(fit.slope, unit, 6),
                figure=graph.figure(scene, fit),
            ),
            scene.step(
                "graphs.residuals",
                spread + writer.equals(fit.slope_uncertainty, unit),
                lost=len(graph.points) - freedom,
            ),
        ]
        result = Given(fit.slope, 0, unit, fit.slope_uncertainty, difference=True, symbol=symbol)
        return named(result_part(scene, prompt, result, steps), self.name, scene, result)


def _plotted_values(graph: Graph, scene: Scene) -> Step:
    rows = tuple(
        (heading(column.symbol, column.unit), *(scene.writer.roughly(v) for v in column.values))
        for column in (graph.x, graph.y)
    )
    return Step(scene.say("graphs.work-out"), table=Table((), rows, across=True))


def _reading_error(graph: Graph) -> Fraction:
    """Of a slope taken between the ends of the data."""
    span = max(graph.x.values) - min(graph.x.values)
    return graph.axes[1].step * _READING_SHARE / 2 / span


def _slope_allowance(graph: Graph, fit: Fit, through_origin: bool) -> Fraction:
    """Wide enough for any line that a careful student might draw, and for reading it."""
    (x1, y1), (x2, y2) = graph.points[0], graph.points[-1]
    slopes = [(y2 - y1) / (x2 - x1)]
    if graph.bar:
        slopes += [
            line.slope for line in extreme_lines(graph.points, graph.bar, through_origin) or ()
        ]
    drawn = max(2 * fit.slope_uncertainty, *(abs(slope - fit.slope) for slope in slopes))
    return max(drawn + 2 * _reading_error(graph), abs(fit.slope) * _LEAST_SLOPE_SHARE)


def _slope_step(graph: Graph, line: Line, symbol: str, scene: Scene) -> Step:
    """Rise over run, between two round values of x."""
    writer, xs = (
        scene.writer,
        [Fraction(round_to_figures(x, 2)) if x else x for x in graph.x.values],
    )
    left, right = min(xs), max(xs)
    place = place_of(round_to_figures(line.slope * (right - left), 4))
    top, bottom = (
        f"{upright(high)} - {upright(low)}"
        if low[0] != "−"
        else f"{upright(high)} + {upright(low[1:])}"
        for low, high in (
            [
                scene.writer.quantity(round_to_place(line.at(x), place), graph.y.unit)
                for x in (left, right)
            ],
            [writer.roughly(x, graph.x.unit) for x in (left, right)],
        )
    )
    maths = rf"{symbol} = \frac{{{top}}}{{{bottom}}}"
    maths += writer.equals(line.slope, graph.y.unit / graph.x.unit)
    ends = {
        "left": writer.roughly(left, graph.x.unit),
        "right": writer.roughly(right, graph.x.unit),
    }
    return scene.step("graphs.rise-over-run", maths, **ends)
