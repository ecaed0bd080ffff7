"""A straight line through points: read from a graph, bounded by extreme lines, or fitted."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal, Self

from pydantic import model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey, Tolerance
from sigsheet.marking.tolerance import allowed_range
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import place_of, round_to_figures, round_to_place
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import FormulaField, ReferenceField
from sigsheet.problems.kinds.base import Naming
from sigsheet.problems.kinds.points import Graph, in_like_digits
from sigsheet.problems.kinds.series import heading
from sigsheet.problems.parts.building import named, quantity_part, result_part, with_wrong_values
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Name, names_in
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
    want: Literal["slope", "intercept", "steepest", "flattest", "uncertainty", "x", "fit"] = "slope"
    """fit is the least-squares slope with its uncertainty. The rest are read from a graph."""
    at: ReferenceField | None = None
    """With `want: x`, the given that is the measured y."""
    through_origin: bool = False
    plot: Literal["x", "x^2", "1/x", "y^2", "ln y", "log y", "log-log"] = "x"
    """What to plot in place of x or y."""
    plot_x: FormulaField | None = None
    """Or any formula of the x column and the givens, such as sin(r)."""
    plot_y: FormulaField | None = None

    @model_validator(mode="after")
    def _knows_where_to_read(self) -> Self:
        if (self.want == "x") != bool(self.at):
            raise SigsheetError("input.missing-field", name="want: x" if self.at else "at")
        if bool(self.at) + (self.plot != "x") + bool(self.plot_x or self.plot_y) > 1:
            raise SigsheetError("spec.only-one", fields="at, plot, plot_x / plot_y")
        if self.want == "intercept" and self.through_origin:
            raise SigsheetError("spec.only-one", fields="want: intercept, through_origin")
        return self

    @property
    def is_straightened(self) -> bool:
        return self.plot != "x" or bool(self.plot_x or self.plot_y)

    def plotted(self, graph: Graph, scene: Scene) -> Graph:
        """With the function of x or y that is to be plotted."""
        x, y = graph.x, graph.y
        match self.plot:
            case "x^2" | "1/x":
                return Graph(x.raised(2 if self.plot == "x^2" else -1), y)
            case "y^2":
                return Graph(x, y.raised(2))
            case "ln y" | "log y":
                return Graph(x, y.logarithm(self.plot.removesuffix(" y")))
            case "log-log":
                return Graph(x.logarithm("log"), y.logarithm("log"))
        return Graph(
            x.worked(self.plot_x, scene) if self.plot_x else x,
            y.worked(self.plot_y, scene) if self.plot_y else y,
        )

    def ask(self, scene: Scene) -> Asked:
        measured = scene.data(self.line, Graph, "points")
        graph = self.plotted(measured, scene)
        if len(set(graph.x.values)) < (2 if scene.is_fixed else len(graph.points)):
            raise Redraw("spread")
        fit = fit_line(graph.points, self.through_origin)
        if not fit.slope:
            raise Redraw("spread")
        steps = [_plotted_values(graph, scene)] if self.is_straightened else []
        match self.want:
            case "fit":
                asked = self.fitted(graph, fit, self.prompt_for(graph, scene), steps, scene)
            case "intercept":
                asked = self.intercept(graph, fit, steps, scene)
            case "x":
                asked = self.calibrated(graph, fit, scene)
            case "uncertainty":
                asked = self.slope_uncertainty(graph, fit, steps, scene)
            case _:
                asked = self.slope(graph, fit, steps, scene)
        if self.want in ("slope", "steepest", "flattest", "fit"):
            asked = with_wrong_values(asked, self.slope_mistakes(measured, graph, fit))
        used = (name for each in (self.plot_x, self.plot_y) if each for name in names_in(each))
        asked = replace(asked, needs=(*asked.needs, *(x for x in used if x in scene.givens)))
        if self.want == "fit" or any(each.figures for each in scene.earlier):
            return asked
        figures = graph.figure(scene, only="paper"), graph.figure(scene, only="screen")
        return replace(asked, figures=figures)

    def prompt_for(self, graph: Graph, scene: Scene) -> str:
        where = "origin" if self.through_origin else "free"
        axes = {"x": inline(graph.x.symbol), "y": inline(graph.y.symbol)}
        has_unit = self.want != "slope" or graph.y.unit / graph.x.unit
        return scene.say(f"graphs.ask-{self.want if has_unit else 'plain-slope'}-{where}", **axes)

    def slope(self, graph: Graph, fit: Fit, steps: list[Step], scene: Scene) -> Asked:
        """Ask for the slope of the best, the steepest or the flattest line."""
        allowance = _slope_allowance(graph, fit, self.through_origin)
        drawn: tuple[Line, ...] = (fit,)
        if self.want != "slope":
            flattest, steepest = self.extremes(graph)
            drawn = (steepest, flattest) if self.want == "steepest" else (flattest, steepest)
            allowance = _extreme_allowance(graph, drawn[0])
            # The best line must not pass for an extreme one.
            _refuse_short_bars(abs(steepest.slope - flattest.slope) < 2.5 * allowance, scene)
            allowance = min(allowance, abs(steepest.slope - flattest.slope) * 2 / 5)
        steps += [
            Step(scene.say(f"graphs.draw-{self.want}"), figure=graph.figure(scene, *drawn)),
            _slope_step(graph, drawn[0], self.symbol_or("a"), scene),
        ]
        unit, prompt = graph.y.unit / graph.x.unit, self.prompt_for(graph, scene)
        return self.read_off(drawn[0].slope, allowance, unit, prompt, steps, scene)

    def slope_mistakes(self, measured: Graph, graph: Graph, fit: Fit) -> list[tuple[str, Fraction]]:
        others = []
        if self.want in ("steepest", "flattest"):
            ends: dict[str, Line] = dict(
                zip(("flattest", "steepest"), self.extremes(graph), strict=True)
            )
            slope = ends.pop(self.want).slope
            others = [fit.slope, *(line.slope for line in ends.values())]
        else:
            slope = fit.slope
        unplotted = fit_line(measured.points).slope if self.is_straightened else None
        square = graph.axes[0].step, graph.axes[1].step
        points = [] if self.through_origin else graph.points
        if not slope:
            return []
        logarithm = self.plot.removesuffix(" y") if self.plot in ("ln y", "log y") else ""
        task = tasks.ReadingASlope(slope, points, square, unplotted, others, logarithm)
        mistakes = mistaken_results(task)
        if others and self.through_origin:
            is_steepest = self.want == "steepest"
            tilting = tasks.TiltingAboutTheOrigin(graph.points, graph.bars, is_steepest)
            mistakes += mistaken_results(tilting)
        return mistakes

    def extremes(self, graph: Graph) -> list[Line]:
        """The flattest, and then the steepest."""
        if not graph.bars:
            raise SigsheetError("input.missing-field", name="bar")
        found = extreme_lines(graph.points, graph.bars, self.through_origin)
        if not found:
            raise Redraw("bars")
        return sorted(found, key=lambda line: abs(line.slope))

    def slope_uncertainty(self, graph: Graph, fit: Fit, steps: list[Step], scene: Scene) -> Asked:
        """From the extreme lines, by the rule book's method."""
        flattest, steepest = self.extremes(graph)
        method, writer, unit = (
            scene.rules.slope_uncertainty,
            scene.writer,
            graph.y.unit / graph.x.unit,
        )
        best, high, low = (
            upright(writer.roughly(line.slope, unit)) for line in (fit, steepest, flattest)
        )
        gaps = [abs(line.slope - fit.slope) for line in (steepest, flattest)]
        value, maths = (
            abs(steepest.slope - flattest.slope) / 2,
            rf"\frac{{\abs{{{high} - ({low})}}}}{{2}}",
        )
        allowance = _extreme_allowance(graph, fit) / 2
        if method == "worst-line":
            value, maths = max(gaps), rf"\abs{{{high if gaps[0] > gaps[1] else low} - ({best})}}"
            allowance = max(
                allowance, abs(gaps[0] - gaps[1])
            )  # either line may be taken as the worst
        allowance += value / 5
        _refuse_short_bars(allowance > value * 3 / 5, scene)
        allowance = min(allowance, value * 3 / 5)
        steps += [
            Step(
                scene.say("graphs.draw-all", best=inline(best), high=inline(high), low=inline(low)),
                figure=graph.figure(scene, fit, steepest, flattest),
            ),
            scene.step(
                f"graphs.by-{method}",
                f"{self.symbol_or('Δa')} = {maths}{writer.equals(value, unit, 2)}",
            ),
        ]
        asked = self.read_off(
            value, allowance, unit, scene.say("graphs.ask-uncertainty"), steps, scene
        )
        if method == "half-spread":
            asked = with_wrong_values(asked, mistaken_results(tasks.HalvingTheSlopes(value)))
        return replace(asked, reminder=scene.say(f"graphs.take-{method}"))

    def intercept(self, graph: Graph, fit: Fit, steps: list[Step], scene: Scene) -> Asked:
        middle = sum(graph.x.values, Fraction(0)) / len(graph.points)
        allowance = graph.axes[1].step * _READING_SHARE
        allowance = max(allowance, _slope_allowance(graph, fit, False) * abs(middle))
        scene.avoid_border(abs(fit.intercept) < 3 * allowance)
        symbol, unit = self.symbol_or("b"), graph.y.unit
        maths = symbol + scene.writer.equals(fit.intercept, unit)
        steps.append(Step(scene.say("graphs.intercept"), maths, figure=graph.figure(scene, fit)))
        asked = self.read_off(
            fit.intercept, allowance, unit, scene.say("graphs.ask-intercept"), steps, scene
        )
        return with_wrong_values(
            asked, mistaken_results(tasks.ReadingAnIntercept(fit, graph.points))
        )

    def calibrated(self, graph: Graph, fit: Fit, scene: Scene) -> Asked:
        """Ask which x the best line gives for a measured y."""
        name, writer, unit = self.at or "", scene.writer, graph.x.unit
        y, _ = value_of(Name(name), scene.givens, graph.y.unit, scene.rules.units)
        x, middle = (
            (y - fit.intercept) / fit.slope,
            sum(graph.x.values, Fraction(0)) / len(graph.points),
        )
        scene.avoid(not min(graph.x.values) < x < max(graph.x.values))
        pivot = 0 if self.through_origin else middle
        tilt = _slope_allowance(graph, fit, self.through_origin) * abs(x - pivot)
        allowance = graph.axes[0].step * _READING_SHARE / 2 + (
            tilt + graph.axes[1].step * _READING_SHARE / 2
        ) / abs(fit.slope)
        level, symbol = writer.given(scene.givens[name]), self.symbol_or(graph.x.symbol)
        steps = [
            Step(scene.say("graphs.draw-slope"), figure=graph.figure(scene, fit)),
            scene.step("graphs.across-and-down", symbol + writer.equals(x, unit), level=level),
        ]
        prompt = scene.say(
            "graphs.ask-x", x=inline(graph.x.symbol), y=inline(graph.y.symbol), level=level
        )
        asked = replace(
            self.read_off(x, allowance, unit, prompt, steps, scene), needs=(name,), shows=(name,)
        )
        if self.through_origin:
            return asked
        return with_wrong_values(asked, mistaken_results(tasks.Calibrating(fit, y, graph.points)))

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
        figures = 2 if self.want == "uncertainty" else 3
        shown = round_to_figures(value, figures) if value else Decimal(0)
        width = round_to_figures(allowance + abs(value - Fraction(shown)), 2, "up")
        tolerance = Tolerance(width, "absolute")
        is_difference = self.want not in ("intercept", "x")
        key = QuantityKey(
            shown, digits="exact", tolerance=tolerance, unit=unit.typed, difference=is_difference
        )
        low, high = (scene.writer.exact(end) for end in allowed_range(tolerance, shown))
        ends = {"low": low, "high": scene.writer.with_unit(high, unit)}
        printed = _by_the_book(key, value, scene) if self.want == "uncertainty" else key
        steps = [*steps, scene.step("graphs.allowed", "", **ends)]
        asked = quantity_part(scene, prompt, printed, steps).with_part(key=key)
        asked = asked.with_part(
            shown=scene.say("graphs.with-range", value=asked.part.shown, **ends)
        )
        result = Given(
            Fraction(shown), place_of(shown), unit, symbol=self.symbol_or("a"), is_rough=True
        )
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


def _by_the_book(key: QuantityKey, uncertainty: Fraction, scene: Scene) -> QuantityKey:
    """Return the key as it is printed. Its range stays centred on the finer value."""
    assert key.tolerance
    low, high = allowed_range(key.tolerance, key.value)
    rounded = scene.rules.round_uncertainty(uncertainty) if uncertainty else key.value
    return replace(key, value=rounded) if low <= rounded <= high else key


def _refuse_short_bars(are_short: bool, scene: Scene) -> None:
    """An author's own points stand, and are then marked more finely than a pencil can draw."""
    if are_short and not scene.is_fixed:
        raise Redraw("short-bars")


def _plotted_values(graph: Graph, scene: Scene) -> Step:
    rows = tuple(
        (heading(column.symbol, column.unit), *in_like_digits(column.values, scene))
        for column in (graph.x, graph.y)
    )
    return Step(scene.say("graphs.work-out"), table=Table((), rows, across=True))


def _reading_error(graph: Graph) -> Fraction:
    """Of a slope taken between the ends of the data."""
    span = max(graph.x.values) - min(graph.x.values)
    return graph.axes[1].step * _READING_SHARE / 2 / span


def _extreme_allowance(graph: Graph, line: Line) -> Fraction:
    return max(4 * _reading_error(graph), abs(line.slope) * _LEAST_SLOPE_SHARE)


def _slope_allowance(graph: Graph, fit: Fit, through_origin: bool) -> Fraction:
    """Wide enough for any line that a careful student might draw, and for reading it."""
    (x1, y1), (x2, y2) = min(graph.points), max(graph.points)
    slopes = [(y2 - y1) / (x2 - x1)]
    if graph.bars:
        slopes += [
            line.slope for line in extreme_lines(graph.points, graph.bars, through_origin) or ()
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
    if left == right:
        left, right = min(graph.x.values), max(graph.x.values)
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
