"""Mistakes in reading a graph."""

from fractions import Fraction

from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.uncertainty.statistics import fit_line

_MOST_POINTS_TRIED = 8  # so that a long table does not crowd the key with wrong slopes


@mistake("slope-inverted", lesson="graphs")
def slope_inverted(task: tasks.ReadingASlope) -> Results:
    yield 1 / task.slope


@mistake("other-line", lesson="graphs")
def other_line(task: tasks.ReadingASlope) -> Results:
    """Yield the slope of each best or extreme line that was not asked for."""
    yield from task.other_lines


@mistake("not-straightened", lesson="graphs")
def not_straightened(task: tasks.ReadingASlope) -> Results:
    """Yield the slope of the table as it stands, where a square or the like is to be plotted."""
    if task.unplotted:
        yield task.unplotted


@mistake("one-point-slope", lesson="graphs")
def one_point_slope(task: tasks.ReadingASlope) -> Results:
    """Yield y/x of single points, as if the line went through each and the origin."""
    for x, y in task.points[:_MOST_POINTS_TRIED]:
        if x:
            yield y / x


@mistake("squares-counted", lesson="graphs")
def squares_counted(task: tasks.ReadingASlope) -> Results:
    """Yield the slope in squares of the grid, with the scales of the axes ignored."""
    square_width, square_height = task.square
    yield task.slope * square_width / square_height


@mistake("first-point-for-intercept", lesson="graphs")
def first_point_for_intercept(task: tasks.ReadingAnIntercept) -> Results:
    _, first_y = min(task.points)
    yield first_y


@mistake("other-intercept", lesson="graphs")
def other_intercept(task: tasks.ReadingAnIntercept) -> Results:
    """Yield where the line crosses the x axis."""
    yield -task.line.intercept / task.line.slope


@mistake("intercept-left-out", lesson="graphs")
def intercept_left_out(task: tasks.Calibrating) -> Results:
    """Yield y divided by the slope, with the intercept not subtracted first."""
    yield task.y / task.line.slope


@mistake("forced-through-origin", lesson="graphs")
def forced_through_origin(task: tasks.Calibrating | tasks.ReadingAnIntercept) -> Results:
    """Yield what a line from the origin gives: one to the last point, or one fitted to all."""
    if isinstance(task, tasks.ReadingAnIntercept):
        yield Fraction(0)
        return
    last_x, last_y = max(task.points)
    if last_y:
        yield task.y * last_x / last_y
    if slope := fit_line(task.points, through_origin=True).slope:
        yield task.y / slope


@mistake("bars-missed", lesson="graphs")
def bars_missed(task: tasks.TiltingAboutTheOrigin) -> Results:
    """Yield the slope to the end of the first error bar, though that line misses later ones."""
    first_point, first_bars = min(zip(task.points, task.bars, strict=True))
    x, y = first_point
    _, half_height = first_bars
    if x > 0 and y > 0:
        end_of_bar = y + half_height if task.is_steepest else y - half_height
        yield end_of_bar / x


@mistake("gap-not-halved", lesson="graphs")
def gap_not_halved(task: tasks.HalvingTheSlopes) -> Results:
    yield 2 * task.half_gap
