"""Every known mistake, and what each would give in a task.

A task *invites* a mistake if the mistake can be made in it: rounding 2.46 to two figures invites
`truncated`, which gives 2.4. A mistake is named by such a *code*.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from sigsheet.solving.mistakes import (
    conversions,
    digits,
    figure_rules,
    formulas,
    graphs,
    histograms,
    instruments,
    series,
    uncertainties,
)
from sigsheet.solving.mistakes.declaring import KnownMistake
from sigsheet.solving.mistakes.tasks import Result, Task

# Where two mistakes of one lesson give the same value, the one declared earlier is named.
_MODULES_IN_ORDER = (
    figure_rules,
    conversions,
    digits,
    formulas,
    uncertainties,
    instruments,
    series,
    graphs,
    histograms,
)


class InvitedMistake(NamedTuple):
    """A mistake that can be made in a task, and whether these numbers let it pass unnoticed."""

    code: str
    is_marked_right: bool


def _declared_mistakes() -> Iterator[KnownMistake]:
    for module in _MODULES_IN_ORDER:
        for member in vars(module).values():
            if isinstance(member, KnownMistake):
                yield member


KNOWN_MISTAKES = {known.code: known for known in _declared_mistakes()}


def mistaken_results(task: Task[Result]) -> list[tuple[str, Result]]:
    """Return a pair of a code and a result for each result that a mistake gives in this task.

    A mistake may give several, and a result may happen to be the right one.
    """
    kind: type = type(task)
    results = []
    for known in _mistakes_made_in(kind):
        for result in known.results(task):
            results.append((known.code, result))
    return results


@cache
def _mistakes_made_in(kind: type) -> list[KnownMistake]:
    return [known for known in KNOWN_MISTAKES.values() if known.is_made_in(kind)]


def told_apart(results: Iterable[tuple[str, Result]]) -> list[tuple[str, Result]]:
    """Return one pair of a code and a result for each result whose cause can be named.

    Of mistakes that give the same digits, a specific one is preferred to a general one, and then
    the first. If they belong to different lessons, that result is left out.
    """
    by_digits: dict[object, list[tuple[str, Result]]] = {}
    for code, result in results:
        written = result.as_tuple() if isinstance(result, Decimal) else result
        by_digits.setdefault(written, []).append((code, result))
    kept = []
    for alike in by_digits.values():
        specific = [(code, result) for code, result in alike if not KNOWN_MISTAKES[code].is_general]
        candidates = specific or alike
        lessons = {KNOWN_MISTAKES[code].lesson for code, _ in candidates}
        if len(lessons) == 1:
            kept.append(candidates[0])
    return kept


def invited_mistakes(
    mistakes: Iterable[tuple[str, Decimal]], right_values: list[Decimal]
) -> tuple[InvitedMistake, ...]:
    """Return each mistake's code, and whether it gives a right value with the right digits."""
    right_digits = {value.as_tuple() for value in right_values}
    return tuple(InvitedMistake(code, value.as_tuple() in right_digits) for code, value in mistakes)


def distinguishable_mistakes(
    mistakes: Iterable[tuple[str, Decimal]], right_values: list[Decimal], by_places: bool
) -> tuple[tuple[str, Decimal], ...]:
    """Return the mistakes that can be told from the right values and from each other.

    Where the result is rightly rounded `by_places`, counting places is no mistake.
    """
    right_digits = {value.as_tuple() for value in right_values}
    wrong = []
    for code, value in mistakes:
        if by_places and code == "places-for-figures":
            continue
        if value.as_tuple() not in right_digits:
            wrong.append((code, value))
    return tuple(told_apart(wrong))
