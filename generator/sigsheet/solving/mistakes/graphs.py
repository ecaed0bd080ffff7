"""Mistakes in reading a graph."""

from sigsheet.numbers.rounding import round_to_figures
from sigsheet.solving.mistakes.declaring import AnyTask, Results, mistake
from sigsheet.solving.mistakes.tasks import ReadingASlope


@mistake("slope-inverted", lesson="graphs")
def slope_inverted(task: AnyTask) -> Results:
    if isinstance(task, ReadingASlope):
        yield round_to_figures(1 / task.slope, 2)
