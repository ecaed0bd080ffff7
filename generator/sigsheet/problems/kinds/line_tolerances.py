"""How far an answer that is read from a hand-drawn line may miss the key, either way.

Each function that returns *room* for something returns such a tolerance.
"""

from dataclasses import dataclass
from fractions import Fraction

from sigsheet.problems.kinds.graphs import Graph
from sigsheet.problems.scenes.scene import Redraw, Scene
from sigsheet.solving.uncertainty.statistics import Fit, Line, extreme_lines

# A pencil line and a reading are each good to about half a small square. Five small squares make
# a numbered interval of an axis, and these two are shares of such an interval.
_HALF_SMALL_SQUARE = Fraction(1, 10)
_SMALL_SQUARE = 2 * _HALF_SMALL_SQUARE

_LEAST_SLOPE_SHARE = Fraction(3, 100)  # no slope from a ruler and a grid is better than this
_ERRORS_IN_BEST_SLOPE = 2  # the line is read at each of two ends
_ERRORS_IN_EXTREME_SLOPE = 4  # at each of two ends, the line is laid on a bar and then read
_DEVIATIONS_BY_EYE = 2  # a line drawn by eye stays within so many standard uncertainties of a fit

# The best line lies about halfway between the extreme ones, and must not pass for either.
_MOST_SHARE_OF_GAP = Fraction(2, 5)
_HAND_DRAWN_SHARE = Fraction(1, 5)  # two careful students' uncertainties differ by about this much
_MOST_SHARE_OF_UNCERTAINTY = Fraction(3, 5)  # with more, nearly any small number would be right
_CLEAR_OF_ZERO = 3  # tolerances; an intercept nearer to zero could fairly be read as none


@dataclass(frozen=True)
class ExtremeLines:
    """The flattest and the steepest line that pass through all the error bars."""

    flattest: Line
    steepest: Line

    @property
    def slope_gap(self) -> Fraction:
        return abs(self.steepest.slope - self.flattest.slope)

    def farther_from(self, best: Line) -> Line:
        """Return the worst line: the one whose slope differs more from the best line's."""
        if abs(self.steepest.slope - best.slope) > abs(self.flattest.slope - best.slope):
            return self.steepest
        return self.flattest


def best_slope_tolerance(graph: Graph, fit: Fit, through_origin: bool) -> Fraction:
    """Return room for any best line that a careful student might draw, and for reading it.

    Such a line may join the first point to the last, or pass anywhere through the error bars.
    """
    first_x, first_y = min(graph.points)
    last_x, last_y = max(graph.points)
    fair_slopes = [(last_y - first_y) / (last_x - first_x)]
    if graph.bars:
        extremes = extreme_lines(graph.points, graph.bars, through_origin)
        if extremes:
            fair_slopes += [line.slope for line in extremes]
    farthest_fair_slope = max(abs(slope - fit.slope) for slope in fair_slopes)
    for_drawing = max(_DEVIATIONS_BY_EYE * fit.slope_uncertainty, farthest_fair_slope)
    for_reading = _ERRORS_IN_BEST_SLOPE * _slope_error_of_one_end(graph)
    return max(for_drawing + for_reading, abs(fit.slope) * _LEAST_SLOPE_SHARE)


def extreme_slope_tolerance(
    graph: Graph, line: Line, extremes: ExtremeLines, scene: Scene
) -> Fraction:
    """Return room for drawing `line`, which is one of the extremes, but none for the best line."""
    needed = _error_of_extreme_slope(graph, line)
    return _capped(needed, extremes.slope_gap * _MOST_SHARE_OF_GAP, scene)


def slope_uncertainty_tolerance(
    graph: Graph, fit: Fit, extremes: ExtremeLines, uncertainty: Fraction, scene: Scene
) -> Fraction:
    """Return room for a slope's uncertainty that is found from hand-drawn extreme lines."""
    needed = _error_of_extreme_slope(graph, fit) / 2
    if scene.rules.slope_uncertainty == "worst-line":  # either line may be taken as the worst
        steepest_gap = abs(extremes.steepest.slope - fit.slope)
        flattest_gap = abs(extremes.flattest.slope - fit.slope)
        needed = max(needed, abs(steepest_gap - flattest_gap))
    needed += uncertainty * _HAND_DRAWN_SHARE
    return _capped(needed, uncertainty * _MOST_SHARE_OF_UNCERTAINTY, scene)


def intercept_tolerance(graph: Graph, fit: Fit, scene: Scene) -> Fraction:
    """Return room for reading the intercept, or for tilting the line about the points' centre.

    Redraw if the intercept is then hard to tell from zero.
    """
    for_reading = graph.y_axis.step * _SMALL_SQUARE
    for_tilting = best_slope_tolerance(graph, fit, through_origin=False) * abs(graph.x.mean)
    tolerance = max(for_reading, for_tilting)
    scene.avoid_border(abs(fit.intercept) < _CLEAR_OF_ZERO * tolerance)
    return tolerance


def x_reading_tolerance(graph: Graph, fit: Fit, x: Fraction, through_origin: bool) -> Fraction:
    """Return room for an x that is found by going across from a y to the line, and then down."""
    pivot = 0 if through_origin else graph.x.mean
    y_error_of_tilt = best_slope_tolerance(graph, fit, through_origin) * abs(x - pivot)
    y_error = y_error_of_tilt + graph.y_axis.step * _HALF_SMALL_SQUARE
    return graph.x_axis.step * _HALF_SMALL_SQUARE + y_error / abs(fit.slope)


def _slope_error_of_one_end(graph: Graph) -> Fraction:
    """Return how much a slope changes if one end of the data is off by half a small square."""
    run = max(graph.x.values) - min(graph.x.values)
    return graph.y_axis.step * _HALF_SMALL_SQUARE / run


def _error_of_extreme_slope(graph: Graph, line: Line) -> Fraction:
    """Return how far the slope of a line that is laid along the ends of error bars may miss."""
    of_pencil = _ERRORS_IN_EXTREME_SLOPE * _slope_error_of_one_end(graph)
    return max(of_pencil, abs(line.slope) * _LEAST_SLOPE_SHARE)


def _capped(needed: Fraction, most: Fraction, scene: Scene) -> Fraction:
    """Return the tolerance that is `needed`, or redraw if that is more than `most`.

    An author's own points cannot be redrawn, so they get `most`, which is finer than a pencil can
    draw.
    """
    if needed > most and not scene.is_fixed:
        raise Redraw("short-bars")
    return min(needed, most)
