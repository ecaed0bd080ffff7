"""Every known mistake, and what those that a task invites would give."""

from sigsheet.solving.mistakes import calculations, conversions, digits, graphs, uncertainties
from sigsheet.solving.mistakes.declaring import KnownMistake
from sigsheet.solving.mistakes.tasks import Result, Task

# Where two give the same value, the earlier one is named.
KNOWN_MISTAKES = {
    each.code: each
    for module in (calculations, conversions, digits, uncertainties, graphs)
    for each in vars(module).values()
    if isinstance(each, KnownMistake)
}


def mistaken_results(task: Task[Result]) -> list[tuple[str, Result]]:
    """Each with its mistake's code."""
    return [(code, each) for code, known in KNOWN_MISTAKES.items() for each in known.results(task)]
