"""The steps of a solution that find a straight line's slope, and the uncertainty of that slope."""

from fractions import Fraction

from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import place_of, round_to_figures, round_to_place
from sigsheet.problems.kinds.graphs import Graph
from sigsheet.problems.kinds.line_tolerances import ExtremeLines
from sigsheet.problems.kinds.tables import heading, in_like_digits
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.uncertainty.statistics import Fit, Line

_ROUND_X_FIGURES = 2  # a student takes the run between two x that are easy to find on the axis
_RISE_FIGURES = 4  # one more than the slope has, so that the written division gives it
_SUM_FIGURES = 6  # of a least-squares sum, since the slope may be known to five


def plotted_values_step(graph: Graph, scene: Scene) -> Step:
    """Return the step that works out the values to plot in place of the measured ones."""
    rows = tuple(
        (heading(column.symbol, column.unit), *in_like_digits(column.values, scene))
        for column in (graph.x, graph.y)
    )
    return Step(scene.say("graphs.work-out"), table=Table((), rows, across=True))


def rise_over_run_step(graph: Graph, line: Line, symbol: str, scene: Scene) -> Step:
    """Return the step that finds a line's slope between two round values of x."""
    writer = scene.writer
    left, right = _round_ends(graph.x.values)
    place = place_of(round_to_figures(line.slope * (right - left), _RISE_FIGURES))
    left_y = writer.quantity(round_to_place(line.at(left), place), graph.y.unit)
    right_y = writer.quantity(round_to_place(line.at(right), place), graph.y.unit)
    left_x = writer.roughly(left, graph.x.unit)
    right_x = writer.roughly(right, graph.x.unit)
    rise = _written_difference(right_y, left_y)
    run = _written_difference(right_x, left_x)
    maths = rf"{symbol} = \frac{{{rise}}}{{{run}}}" + writer.equals(line.slope, graph.slope_unit)
    return scene.step("graphs.rise-over-run", maths, left=left_x, right=right_x)


def _round_ends(xs: tuple[Fraction, ...]) -> tuple[Fraction, Fraction]:
    """Return the least and the greatest x, rounded unless that would make them the same."""
    round_xs = [Fraction(round_to_figures(x, _ROUND_X_FIGURES)) if x else x for x in xs]
    if min(round_xs) == max(round_xs):
        return min(xs), max(xs)
    return min(round_xs), max(round_xs)


def _written_difference(first: str, second: str) -> str:
    """Write one quantity less another as maths, with a plus in place of two minus signs."""
    if second.startswith("−"):
        return f"{upright(first)} + {upright(second.removeprefix('−'))}"
    return f"{upright(first)} - {upright(second)}"


def slope_uncertainty_steps(
    graph: Graph, fit: Fit, extremes: ExtremeLines, uncertainty: Fraction, symbol: str, scene: Scene
) -> list[Step]:
    """Return the steps that draw all three lines, and compare their slopes by the rule book."""
    writer = scene.writer
    method = scene.rules.slope_uncertainty
    best = upright(writer.roughly(fit.slope, graph.slope_unit))
    steepest = upright(writer.roughly(extremes.steepest.slope, graph.slope_unit))
    flattest = upright(writer.roughly(extremes.flattest.slope, graph.slope_unit))
    if method == "worst-line":
        worst = upright(writer.roughly(extremes.farther_from(fit).slope, graph.slope_unit))
        comparing = rf"\abs{{{worst} - ({best})}}"
    else:
        comparing = rf"\frac{{\abs{{{steepest} - ({flattest})}}}}{{2}}"
    drawing = scene.say(
        "graphs.draw-all", best=inline(best), high=inline(steepest), low=inline(flattest)
    )
    figure = graph.solution_figure(scene, fit, extremes.steepest, extremes.flattest)
    maths = f"{symbol} = {comparing}{writer.equals(uncertainty, graph.slope_unit, figures=2)}"
    return [Step(drawing, figure=figure), scene.step(f"graphs.by-{method}", maths)]


def least_squares_steps(
    graph: Graph, fit: Fit, through_origin: bool, symbol: str, scene: Scene
) -> list[Step]:
    """Return the steps that fit a line by least squares, and find its slope's uncertainty."""
    writer = scene.writer
    x = graph.x.symbol
    y = graph.y.symbol
    if not through_origin:
        x = rf"({x} - \bar{{{x}}})"
        y = rf"({y} - \bar{{{y}}})"
    sum_xy = upright(writer.roughly(fit.sum_xy, graph.x.unit * graph.y.unit, _SUM_FIGURES))
    sum_xx = upright(writer.roughly(fit.sum_xx, graph.x.unit**2, _SUM_FIGURES))
    slope = rf"{symbol} = \frac{{∑{x}\,{y}}}{{∑{_squared(x)}}} = \frac{{{sum_xy}}}{{{sum_xx}}}"
    slope += writer.equals(fit.slope, graph.slope_unit, _SUM_FIGURES)
    fitted_constants = 1 if through_origin else 2
    degrees_of_freedom = len(graph.points) - fitted_constants
    residuals = upright(writer.roughly(fit.residual_squares, graph.y.unit**2))
    denominator = f"{degrees_of_freedom}{writer.times}{sum_xx}"
    uncertainty = rf"u({symbol}) = \sqrt{{\frac{{{residuals}}}{{{denominator}}}}}"
    uncertainty += writer.equals(fit.slope_uncertainty, graph.slope_unit)
    return [
        Step(scene.say("graphs.least-squares"), slope, figure=graph.solution_figure(scene, fit)),
        scene.step("graphs.residuals", uncertainty, lost=fitted_constants),
    ]


def _squared(symbol: str) -> str:
    """Write a symbol squared, in brackets if it is itself a power or a quotient."""
    is_compound = "^" in symbol or "/" in symbol
    if is_compound and not symbol.startswith("("):
        return f"({symbol})^2"
    return f"{symbol}^2"
