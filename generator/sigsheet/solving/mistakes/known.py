"""Every known mistake, and what those that a task invites would give."""

from collections.abc import Iterable
from decimal import Decimal
from functools import cache

from sigsheet.solving.mistakes import (
    calculations,
    conversions,
    digits,
    formulas,
    graphs,
    histograms,
    instruments,
    statistics,
    uncertainties,
)
from sigsheet.solving.mistakes.declaring import KnownMistake
from sigsheet.solving.mistakes.tasks import Result, Task

# Where two of one lesson give the same value, the earlier one is named.
KNOWN_MISTAKES = {
    each.code: each
    for module in (
        calculations,
        conversions,
        digits,
        formulas,
        uncertainties,
        instruments,
        statistics,
        graphs,
        histograms,
    )
    for each in vars(module).values()
    if isinstance(each, KnownMistake)
}


def mistaken_results(task: Task[Result]) -> list[tuple[str, Result]]:
    """Return what each mistake gives in this task, with the mistake's code."""
    kind: type = type(task)
    invited = _mistakes_made_in(kind)
    return [(known.code, each) for known in invited for each in known.results(task)]


@cache
def _mistakes_made_in(kind: type) -> list[KnownMistake]:
    return [known for known in KNOWN_MISTAKES.values() if known.is_made_in(kind)]


def told_apart(results: Iterable[tuple[str, Result]]) -> list[tuple[str, Result]]:
    """One code for each result, and none where mistakes of different lessons both give it."""
    codes: dict[object, list[tuple[str, Result]]] = {}
    for code, result in results:
        digits = result.as_tuple() if isinstance(result, Decimal) else result
        codes.setdefault(digits, []).append((code, result))
    found = []
    for own in codes.values():
        specific = [each for each in own if not KNOWN_MISTAKES[each[0]].is_general] or own
        if len({KNOWN_MISTAKES[code].lesson for code, _ in specific}) == 1:
            found.append(specific[0])
    return found
