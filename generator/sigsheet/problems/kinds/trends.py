"""The law that a table of points follows, and how to plot it as a straight line."""

from fractions import Fraction
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.points import Graph, in_like_digits
from sigsheet.problems.kinds.series import heading
from sigsheet.problems.parts.building import choice_part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.solving.formula.functions import divide
from sigsheet.solving.uncertainty.statistics import fit_line

Shape = Literal["x", "x^2", "1/x"]

_POWERS = {"x": 1, "x^2": 2, "1/x": -1}
_CLEAR_FIT, _CLEAR_MISFIT = Fraction(3, 100), Fraction(12, 100)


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
        s: _misfit(Graph(graph.x.raised(_POWERS[s]), graph.y), through_origin) for s in shapes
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
    cells = in_like_digits(list(map(divide, y.values, raised.values)), scene)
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
        graphs = [Graph(graph.x.raised(a), graph.y.raised(b)) for a, b in plots]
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
