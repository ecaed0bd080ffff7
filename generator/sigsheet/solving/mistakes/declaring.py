"""How a known mistake is declared."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, get_type_hints

Results = Iterator[Any]  # of the type that the mistake's task names


@dataclass(frozen=True)
class KnownMistake:
    """A mistake that students make, with the function that yields what it gives."""

    code: str  # names its sentences in each language's mistakes.yml and reasons.yml
    lesson: str  # the topic that teaches how to avoid it
    results: Callable[[Any], Results]
    is_general: bool = False  # any other mistake that gives the same value says more

    def is_made_in(self, kind: type) -> bool:
        """Return whether the function's annotation names this kind of task."""
        return issubclass(kind, get_type_hints(self.results)["task"])


def mistake(
    code: str, lesson: str, is_general: bool = False
) -> Callable[[Callable[[Any], Results]], KnownMistake]:
    """Declare a known mistake. Put this above a function that yields what the mistake gives.

    The function is called only with the kinds of task that its parameter `task` is annotated with.
    """
    return lambda results: KnownMistake(code, lesson, results, is_general)
