"""Find the kinds of given and of question, so that a new one needs no registration."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import TypeVar

from sigsheet.problems import kinds
from sigsheet.problems.kinds.base import GivenKind, QuestionKind

K = TypeVar("K", bound=GivenKind | QuestionKind)


@cache
def _kinds() -> list[type[GivenKind | QuestionKind]]:
    modules = (
        import_module(f"{kinds.__name__}.{each.name}") for each in iter_modules(kinds.__path__)
    )
    found = (each for module in modules for each in vars(module).values() if isinstance(each, type))
    known = {kind for kind in found if issubclass(kind, GivenKind | QuestionKind) and kind.known_by}
    return sorted(known, key=lambda kind: kind.known_by)


def kinds_of(base: type[K]) -> dict[str, type[K]]:
    """Every kind that a module in `kinds` defines, by the field that it is known by."""
    return {kind.known_by: kind for kind in _kinds() if issubclass(kind, base)}
