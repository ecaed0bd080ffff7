"""Find the kinds of given and of question, so that a new one needs no registration."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import TypeVar

from sigsheet.problems import kinds
from sigsheet.problems.kinds.base import GivenKind, QuestionKind

K = TypeVar("K", bound=GivenKind | QuestionKind)


@cache
def _all_kinds() -> list[type[GivenKind | QuestionKind]]:
    """Import every module in `kinds`, and return the kinds in them, sorted by `known_by`."""
    classes = set()
    for module_info in iter_modules(kinds.__path__):
        module = import_module(f"{kinds.__name__}.{module_info.name}")
        for value in vars(module).values():
            if isinstance(value, type) and issubclass(value, GivenKind | QuestionKind):
                classes.add(value)
    # A class that is known by no field is only a base for others.
    usable_kinds = [kind for kind in classes if kind.known_by]
    return sorted(usable_kinds, key=lambda kind: kind.known_by)


def kinds_of(base: type[K]) -> dict[str, type[K]]:
    """Return every kind of given, or every kind of question, by the field that it is known by."""
    return {kind.known_by: kind for kind in _all_kinds() if issubclass(kind, base)}
