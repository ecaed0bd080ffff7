"""How a known mistake is declared."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from sigsheet.solving.mistakes.tasks import Task

AnyTask = Task[Any]
Results = Iterator[Any]


@dataclass(frozen=True)
class KnownMistake:
    code: str  # names its sentences in each language's mistakes.yml and reasons.yml
    lesson: str  # the topic that teaches how to avoid it
    results: Callable[[AnyTask], Results]
    is_general: bool = False  # any other mistake that gives the same value says more


def mistake(
    code: str, lesson: str, is_general: bool = False
) -> Callable[[Callable[[AnyTask], Results]], KnownMistake]:
    """Put it above a function that yields what the mistake gives in the tasks that invite it."""
    return lambda results: KnownMistake(code, lesson, results, is_general)
