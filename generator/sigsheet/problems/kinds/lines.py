"""A straight line through points: read from a graph, bounded by extreme lines, or fitted."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal, Self

from pydantic import model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey, Tolerance
from sigsheet.marking.tolerance import allowed_range
from sigsheet.notation.blocks import Step
from sigsheet.numbers.rounding import place_of, round_to_figures
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import FormulaField, ReferenceField
from sigsheet.problems.kinds.base import Naming
from sigsheet.problems.kinds.graphs import Graph
from sigsheet.problems.kinds.line_steps import (
    least_squares_steps,
    plotted_values_step,
    rise_over_run_step,
    slope_uncertainty_steps,
)
from sigsheet.problems.kinds.line_tolerances import (
    ExtremeLines,
    best_slope_tolerance,
    extreme_slope_tolerance,
    intercept_tolerance,
    slope_uncertainty_tolerance,
    x_reading_tolerance,
)
from sigsheet.problems.parts.building import named, quantity_part, result_part, with_wrong_values
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Name, names_in
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.statistics import Fit, Line, extreme_lines, fit_line
from sigsheet.units.unit import Unit

_KEY_FIGURES = 3  # as many as a graph can give
_UNCERTAINTY_FIGURES = 2  # of a slope's uncertainty, and of any tolerance
_LOGARITHM_OF_Y = {"ln y": "ln", "log y": "log"}  # the function that each such plot takes


class StraightLine(Naming):
    """Ask about the straight line through a table of points, such as for its slope."""

    known_by = "line"

    line: ReferenceField
    """The points."""
    want: Literal["slope", "intercept", "steepest", "flattest", "uncertainty", "x", "fit"] = "slope"
    """fit is the least-squares slope with its uncertainty. The rest are read from a graph."""
    at: ReferenceField | None = None
    """With `want: x`, the given that is the measured y."""
    through_origin: bool = False
    """Whether the line must pass through the origin."""
    plot: Literal["x", "x^2", "1/x", "y^2", "ln y", "log y", "log-log"] = "x"
    """What to plot in place of x or y."""
    plot_x: FormulaField | None = None
    """In place of x, plot this formula of the x column and the givens, such as sin(r)."""
    plot_y: FormulaField | None = None
    """In place of y, plot this formula of the y column and the givens."""

    @model_validator(mode="after")
    def _check_fields_go_together(self) -> Self:
        """Refuse a field that lacks its partner, and fields that contradict one another."""
        if self.want == "x" and not self.at:
            raise SigsheetError("input.missing-field", name="at")
        if self.at and self.want != "x":
            raise SigsheetError("input.missing-field", name="want: x")
        rivals = [bool(self.at), self.plot != "x", bool(self.plot_x or self.plot_y)]
        if rivals.count(True) > 1:
            raise SigsheetError("spec.only-one", fields="at, plot, plot_x / plot_y")
        if self.want == "intercept" and self.through_origin:
            raise SigsheetError("spec.only-one", fields="want: intercept, through_origin")
        return self

    def ask(self, scene: Scene) -> Asked:
        """Ask for what `want` names. The first part that needs a graph brings the grid for it."""
        measured = scene.data(self.line, Graph, "points")
        graph = self._graph_to_plot(measured, scene)
        fit = self._best_line(graph, scene)
        asked = self._ask_wanted(graph, fit, scene)
        if self._is_straightened:
            asked = asked.with_part(steps=(plotted_values_step(graph, scene), *asked.part.steps))
        if self.want in ("slope", "steepest", "flattest", "fit"):
            asked = with_wrong_values(asked, self._slope_mistakes(measured, graph, fit))
        asked = replace(asked, needs=(*asked.needs, *self._givens_in_plot_formulas(scene)))
        if self.want == "fit" or any(earlier.figures for earlier in scene.earlier):
            return asked
        return replace(asked, figures=graph.problem_figures(scene))

    @property
    def _is_straightened(self) -> bool:
        """Tell whether a function of x or y is plotted in place of the measured values."""
        return self.plot != "x" or bool(self.plot_x or self.plot_y)

    def _graph_to_plot(self, measured: Graph, scene: Scene) -> Graph:
        """Return the graph with the functions of x and y that the fields ask to plot."""
        x = measured.x
        y = measured.y
        if self.plot == "x^2":
            x = x.raised(2)
        elif self.plot == "1/x":
            x = x.raised(-1)
        elif self.plot == "y^2":
            y = y.raised(2)
        elif self.plot in _LOGARITHM_OF_Y:
            y = y.logarithm(_LOGARITHM_OF_Y[self.plot])
        elif self.plot == "log-log":
            x = x.logarithm("log")
            y = y.logarithm("log")
        if self.plot_x:
            x = x.through_formula(self.plot_x, scene)
        if self.plot_y:
            y = y.through_formula(self.plot_y, scene)
        return Graph(x, y)

    def _givens_in_plot_formulas(self, scene: Scene) -> list[str]:
        names = []
        for formula in (self.plot_x, self.plot_y):
            if formula:
                names += [name for name in names_in(formula) if name in scene.givens]
        return names

    def _best_line(self, graph: Graph, scene: Scene) -> Fit:
        """Fit the line. Redraw a level one, or drawn points of which two share an x."""
        different_xs_needed = 2 if scene.is_fixed else len(graph.points)
        if len(set(graph.x.values)) < different_xs_needed:
            raise Redraw("spread")
        fit = fit_line(graph.points, self.through_origin)
        if not fit.slope:
            raise Redraw("spread")
        return fit

    def _extreme_lines(self, graph: Graph) -> ExtremeLines:
        """Find the flattest and the steepest line. Redraw if none passes through all the bars."""
        if not graph.bars:
            raise SigsheetError("input.missing-field", name="bar")
        lines = extreme_lines(graph.points, graph.bars, self.through_origin)
        if not lines:
            raise Redraw("bars")
        flattest, steepest = sorted(lines, key=lambda line: abs(line.slope))
        return ExtremeLines(flattest, steepest)

    def _wanted_and_other_extreme(self, extremes: ExtremeLines) -> tuple[Line, Line]:
        if self.want == "steepest":
            return extremes.steepest, extremes.flattest
        return extremes.flattest, extremes.steepest

    def _ask_wanted(self, graph: Graph, fit: Fit, scene: Scene) -> Asked:
        """Return the part that `want` names."""
        match self.want:
            case "slope":
                tolerance = best_slope_tolerance(graph, fit, self.through_origin)
                return self._ask_slope(graph, [fit], tolerance, scene)
            case "steepest" | "flattest":
                extremes = self._extreme_lines(graph)
                wanted, other = self._wanted_and_other_extreme(extremes)
                tolerance = extreme_slope_tolerance(graph, wanted, extremes, scene)
                return self._ask_slope(graph, [wanted, other], tolerance, scene)
            case "uncertainty":
                return self._ask_slope_uncertainty(graph, fit, scene)
            case "intercept":
                return self._ask_intercept(graph, fit, scene)
            case "x":
                return self._ask_x(graph, fit, scene)
            case "fit":
                return self._ask_least_squares(graph, fit, scene)

    def _slope_prompt(self, graph: Graph, scene: Scene) -> str:
        """Return the question about a slope, which speaks of a unit only if there is one."""
        wanted: str = self.want
        if self.want == "slope" and not graph.slope_unit:
            wanted = "plain-slope"
        constraint = "origin" if self.through_origin else "free"
        return scene.say(f"graphs.ask-{wanted}-{constraint}", **graph.symbols)

    def _ask_slope(
        self, graph: Graph, lines: list[Line], tolerance: Fraction, scene: Scene
    ) -> Asked:
        """Ask for the slope of the first of the lines. The solution draws them all."""
        line = lines[0]
        figure = graph.solution_figure(scene, *lines)
        steps = [
            Step(scene.say(f"graphs.draw-{self.want}"), figure=figure),
            rise_over_run_step(graph, line, self.symbol_or("a"), scene),
        ]
        prompt = self._slope_prompt(graph, scene)
        return self._ask_from_graph(line.slope, tolerance, graph.slope_unit, prompt, steps, scene)

    def _slope_mistakes(
        self, measured: Graph, graph: Graph, fit: Fit
    ) -> list[tuple[str, Fraction]]:
        """Return the slope that each known mistake would give."""
        is_extreme = self.want in ("steepest", "flattest")
        slope = fit.slope
        other_slopes = []
        if is_extreme:
            wanted, other = self._wanted_and_other_extreme(self._extreme_lines(graph))
            slope = wanted.slope
            other_slopes = [fit.slope, other.slope]
        if not slope:
            return []
        task = tasks.ReadingASlope(
            slope=slope,
            points=[] if self.through_origin else graph.points,
            square=(graph.x_axis.step, graph.y_axis.step),
            unplotted=fit_line(measured.points).slope if self._is_straightened else None,
            other_lines=other_slopes,
            logarithm=_LOGARITHM_OF_Y.get(self.plot, ""),
        )
        mistakes = mistaken_results(task)
        if is_extreme and self.through_origin:
            is_steepest = self.want == "steepest"
            tilting = tasks.TiltingAboutTheOrigin(graph.points, graph.bars, is_steepest)
            mistakes += mistaken_results(tilting)
        return mistakes

    def _ask_slope_uncertainty(self, graph: Graph, fit: Fit, scene: Scene) -> Asked:
        """Ask for the slope's uncertainty from the extreme lines, by the rule book's method."""
        extremes = self._extreme_lines(graph)
        method = scene.rules.slope_uncertainty
        if method == "worst-line":
            uncertainty = abs(extremes.farther_from(fit).slope - fit.slope)
        else:
            uncertainty = extremes.slope_gap / 2
        tolerance = slope_uncertainty_tolerance(graph, fit, extremes, uncertainty, scene)
        symbol = self.symbol_or("Δa")
        steps = slope_uncertainty_steps(graph, fit, extremes, uncertainty, symbol, scene)
        prompt = scene.say("graphs.ask-uncertainty")
        asked = self._ask_from_graph(uncertainty, tolerance, graph.slope_unit, prompt, steps, scene)
        if method == "half-spread":
            asked = with_wrong_values(asked, mistaken_results(tasks.HalvingTheSlopes(uncertainty)))
        return replace(asked, reminder=scene.say(f"graphs.take-{method}"))

    def _ask_intercept(self, graph: Graph, fit: Fit, scene: Scene) -> Asked:
        """Ask where the best line meets the y axis."""
        tolerance = intercept_tolerance(graph, fit, scene)
        unit = graph.y.unit
        maths = self.symbol_or("b") + scene.writer.equals(fit.intercept, unit)
        step = Step(scene.say("graphs.intercept"), maths, figure=graph.solution_figure(scene, fit))
        prompt = scene.say("graphs.ask-intercept")
        asked = self._ask_from_graph(fit.intercept, tolerance, unit, prompt, [step], scene)
        mistakes = mistaken_results(tasks.ReadingAnIntercept(fit, graph.points))
        return with_wrong_values(asked, mistakes)

    def _ask_x(self, graph: Graph, fit: Fit, scene: Scene) -> Asked:
        """Ask which x the best line gives for a measured y. Avoid one beyond the points."""
        assert self.at
        y, _ = value_of(Name(self.at), scene.givens, graph.y.unit, scene.rules.units)
        x = (y - fit.intercept) / fit.slope
        scene.avoid(not min(graph.x.values) < x < max(graph.x.values))
        tolerance = x_reading_tolerance(graph, fit, x, self.through_origin)
        written_y = scene.writer.given(scene.givens[self.at])
        maths = self.symbol_or(graph.x.symbol) + scene.writer.equals(x, graph.x.unit)
        steps = [
            Step(scene.say("graphs.draw-slope"), figure=graph.solution_figure(scene, fit)),
            scene.step("graphs.across-and-down", maths, level=written_y),
        ]
        prompt = scene.say("graphs.ask-x", level=written_y, **graph.symbols)
        asked = self._ask_from_graph(x, tolerance, graph.x.unit, prompt, steps, scene)
        asked = replace(asked, needs=(self.at,), shows=(self.at,))
        if self.through_origin:
            return asked
        return with_wrong_values(asked, mistaken_results(tasks.Calibrating(fit, y, graph.points)))

    def _ask_least_squares(self, graph: Graph, fit: Fit, scene: Scene) -> Asked:
        """Ask for the least-squares slope with its uncertainty."""
        if not scene.is_advanced:
            raise SigsheetError("spec.needs-advanced")
        if not fit.slope_uncertainty:
            raise Redraw("spread")
        symbol = self.symbol_or("a")
        steps = least_squares_steps(graph, fit, self.through_origin, symbol, scene)
        result = Given(
            fit.slope,
            place=0,
            unit=graph.slope_unit,
            uncertainty=fit.slope_uncertainty,
            difference=True,
            symbol=symbol,
        )
        asked = result_part(scene, self._slope_prompt(graph, scene), result, steps)
        return named(asked, self.name, scene, result)

    def _ask_from_graph(
        self,
        value: Fraction,
        tolerance: Fraction,
        unit: Unit,
        prompt: str,
        steps: list[Step],
        scene: Scene,
    ) -> Asked:
        """Return a part whose answer is right within a range, which the key prints.

        Any digits serve, for a graph does not say how many there should be.
        """
        key = self._key_with_range(value, tolerance, unit)
        assert key.tolerance
        least, greatest = allowed_range(key.tolerance, key.value)
        low = scene.writer.exact(least)
        high = scene.writer.exact_quantity(greatest, unit)
        printed_key = key
        if self.want == "uncertainty" and value:
            # It is printed as the rule book rounds it, but the range stays centred as it was.
            by_rule_book = scene.rules.round_uncertainty(value)
            if least <= by_rule_book <= greatest:
                printed_key = replace(key, value=by_rule_book)
        last_step = scene.step("graphs.allowed", low=low, high=high)
        asked = quantity_part(scene, prompt, printed_key, [*steps, last_step])
        shown = scene.say("graphs.with-range", value=asked.part.shown, low=low, high=high)
        asked = asked.with_part(key=key, shown=shown)
        symbol = self.symbol_or("a")
        result = Given(Fraction(key.value), place_of(key.value), unit, symbol=symbol, is_rough=True)
        return named(asked, self.name, scene, result)

    def _key_with_range(self, value: Fraction, tolerance: Fraction, unit: Unit) -> QuantityKey:
        """Return a key of the rounded value, with the tolerance widened by that rounding."""
        figures = _UNCERTAINTY_FIGURES if self.want == "uncertainty" else _KEY_FIGURES
        rounded = round_to_figures(value, figures) if value else Decimal(0)
        widened = tolerance + abs(value - Fraction(rounded))
        return QuantityKey(
            rounded,
            digits="exact",
            tolerance=Tolerance(round_to_figures(widened, _UNCERTAINTY_FIGURES, "up"), "absolute"),
            unit=unit.typed,
            difference=self.want not in ("intercept", "x"),
        )
