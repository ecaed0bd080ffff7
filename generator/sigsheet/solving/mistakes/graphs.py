"""Mistakes in reading a graph."""

from fractions import Fraction

from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.uncertainty.statistics import fit_line


@mistake("slope-inverted", lesson="graphs")
def slope_inverted(task: tasks.ReadingASlope) -> Results:
    yield 1 / task.slope


@mistake("other-line", lesson="graphs")
def other_line(task: tasks.ReadingASlope) -> Results:
    yield from task.other_lines


@mistake("not-straightened", lesson="graphs")
def not_straightened(task: tasks.ReadingASlope) -> Results:
    if task.unplotted:
        yield task.unplotted


@mistake("one-point-slope", lesson="graphs")
def one_point_slope(task: tasks.ReadingASlope) -> Results:
    yield from (y / x for x, y in task.points[:8] if x)


@mistake("squares-counted", lesson="graphs")
def squares_counted(task: tasks.ReadingASlope) -> Results:
    yield task.slope * task.square[0] / task.square[1]


@mistake("first-point-for-intercept", lesson="graphs")
def first_point_for_intercept(task: tasks.ReadingAnIntercept) -> Results:
    yield min(task.points)[1]


@mistake("other-intercept", lesson="graphs")
def other_intercept(task: tasks.ReadingAnIntercept) -> Results:
    yield -task.line.intercept / task.line.slope


@mistake("intercept-left-out", lesson="graphs")
def intercept_left_out(task: tasks.Calibrating) -> Results:
    yield task.y / task.line.slope


@mistake("forced-through-origin", lesson="graphs")
def forced_through_origin(task: tasks.Calibrating | tasks.ReadingAnIntercept) -> Results:
    """The line is drawn from the origin: through the midst of the points, or to the last one."""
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
    """The line is tilted to the end of the first bar, and so leaves the later ones."""
    (x, y), (_, bar) = min(zip(task.points, task.bars, strict=True))
    if x > 0 and y > 0:
        yield (y + bar) / x if task.is_steepest else (y - bar) / x


@mistake("gap-not-halved", lesson="graphs")
def gap_not_halved(task: tasks.HalvingTheSlopes) -> Results:
    yield 2 * task.half_gap
