"""The law that a table of points follows, and how to plot it as a straight line."""

from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step, Table
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.graphs import Graph
from sigsheet.problems.kinds.tables import heading, in_like_digits
from sigsheet.problems.parts.building import choice_part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.solving.formula.functions import divide
from sigsheet.solving.uncertainty.statistics import fit_line

# Each law through the origin, as the catalogue names it, with the power of x that y follows.
_POWER_OF_LAW = {"x": 1, "x^2": 2, "1/x": -1}
_TRENDS = ("x", "linear", "x^2", "1/x")
# The plots to choose from, as the powers of x and of y.
_PLOTS = ((1, 1), (2, 1), (-1, 1), (1, 2))

# A misfit is how far the worst point lies from a line, as a share of the range of y.
_CLEAR_FIT = Fraction(3, 100)  # any student would call it straight
_FAIR_FIT = Fraction(6, 100)  # a student could fairly call it straight
_CLEAR_MISFIT = Fraction(12, 100)  # no student would


class Trend(QuestionKind):
    """Ask which law a table of points follows."""

    known_by = "trend"

    trend: ReferenceField
    """The points, whose law is to be named: proportional, linear, square or inverse."""

    def ask(self, scene: Scene) -> Asked:
        """Ask the choice. Redraw unless the points clearly follow just one of the laws."""
        graph = scene.data(self.trend, Graph, "points")
        if _is_line_that_misses_origin(graph):
            trend = "linear"
            steps = [
                _ratios_step(graph, "x", "graphs.ratio-varies", scene),
                scene.step("graphs.equal-steps", **graph.symbols),
            ]
        else:
            trend = _clear_law(graph)
            steps = [_ratios_step(graph, trend, f"graphs.constant-{trend}", scene)]
        options = [scene.say(f"graphs.trend-{name}", **graph.symbols) for name in _TRENDS]
        right = _TRENDS.index(trend)
        steps.append(scene.step("questions.right-option", option=options[right]))
        prompt = scene.say("graphs.ask-trend", **graph.symbols)
        return choice_part(scene, prompt, options, right, steps)


class Straighten(QuestionKind):
    """Ask what to plot so that a table of points gives a straight line."""

    known_by = "straighten"

    straighten: ReferenceField
    """The points. Asks which plot of them is a straight line through the origin."""

    def ask(self, scene: Scene) -> Asked:
        """Ask the choice. Redraw unless one plot is straight and all the others clearly bend."""
        graph = scene.data(self.straighten, Graph, "points")
        _refuse_zero_x(graph)
        plots = [
            Graph(graph.x.raised(x_power), graph.y.raised(y_power)) for x_power, y_power in _PLOTS
        ]
        misfits = [_misfit(plot, through_origin=True) for plot in plots]
        least, second_least = sorted(misfits)[:2]
        if least > _FAIR_FIT or second_least < _CLEAR_MISFIT:
            raise Redraw("border")
        right = misfits.index(least)
        options = [scene.say("graphs.against", **plot.symbols) for plot in plots]
        straight = plots[right]
        figure = straight.solution_figure(scene, fit_line(straight.points, through_origin=True))
        steps = [
            _ratios_step(straight, "x", "graphs.constant-ratio", scene),
            Step(scene.say("questions.right-option", option=options[right]), figure=figure),
        ]
        return choice_part(scene, scene.say("graphs.ask-straighten"), options, right, steps)


def _refuse_zero_x(graph: Graph) -> None:
    """Refuse points of which one has no ratio of y to x."""
    if not all(graph.x.values):
        raise SigsheetError("spec.x-has-zero")


def _misfit(graph: Graph, through_origin: bool) -> Fraction:
    """Return how far the worst point lies from the best line, as a share of the range of y."""
    line = fit_line(graph.points, through_origin)
    worst = max(abs(y - line.at(x)) for x, y in graph.points)
    return worst / (max(graph.y.values) - min(graph.y.values))


def _is_line_that_misses_origin(graph: Graph) -> bool:
    if _misfit(graph, through_origin=False) >= _CLEAR_FIT:
        return False
    return _misfit(graph, through_origin=True) > _CLEAR_MISFIT


def _clear_law(graph: Graph) -> str:
    """Return the one function of x to which y is clearly proportional, or redraw."""
    _refuse_zero_x(graph)
    misfits = {
        law: _misfit(Graph(graph.x.raised(power), graph.y), through_origin=True)
        for law, power in _POWER_OF_LAW.items()
    }
    best, second_best = sorted(misfits, key=lambda law: misfits[law])[:2]
    if misfits[best] > _CLEAR_FIT or misfits[second_best] < _FAIR_FIT:
        raise Redraw("border")
    return best


def _ratios_step(graph: Graph, law: str, sentence_key: str, scene: Scene) -> Step:
    """Return a step with a row of y over this function of x, which is constant if the law holds."""
    function_of_x = graph.x.raised(_POWER_OF_LAW[law])
    ratios = [divide(y, x) for y, x in zip(graph.y.values, function_of_x.values, strict=True)]
    title = heading(_ratio_symbol(graph, law), graph.y.unit / function_of_x.unit)
    row = (title, *in_like_digits(ratios, scene))
    return Step(scene.say(sentence_key), table=Table((), (row,), across=True))


def _ratio_symbol(graph: Graph, law: str) -> str:
    """Write y over this function of x as maths, such as y/x^2."""
    x = graph.x.symbol
    y = graph.y.symbol
    if law == "1/x":
        return rf"{y}\,{x}"
    if law == "x^2":
        return f"{y}/{x}^2"
    if "/" in x:
        return f"{y}/({x})"
    return f"{y}/{x}"
