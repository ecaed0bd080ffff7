"""Mistakes in reading a graph."""

from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.declaring import Results, mistake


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
