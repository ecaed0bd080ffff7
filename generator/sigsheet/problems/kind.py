"""What every kind of given and of question has. A kind is known by its first field."""

from abc import abstractmethod
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import ClassVar, TypeVar

from sigsheet.files.models import Fields
from sigsheet.problems import kinds
from sigsheet.problems.fields import (
    MistakeField,
    NameField,
    Scoring,
    Several,
    SymbolField,
    TextField,
)
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Scene
from sigsheet.solving.board import symbol_of


class GivenKind(Fields):
    known_by: ClassVar[str] = ""

    @abstractmethod
    def draw(self, name: str, scene: Scene) -> None:
        """Put what is drawn into the scene under this name."""


class QuestionKind(Scoring):
    known_by: ClassVar[str] = ""

    prompt: TextField | None = None
    """What to ask, in place of the usual words."""
    explain: TextField | None = None
    """A sentence to open the solution with."""
    about: Several[MistakeField] | None = None
    """The mistakes that must never give the right answer, such as truncated; or none."""

    @abstractmethod
    def ask(self, scene: Scene) -> Part:
        """The part with its usual prompt. May raise Redraw."""

    def reminder(self, scene: Scene) -> str:
        """What must be said to make the question fair, whatever its prompt."""
        return ""


class Naming(QuestionKind):
    """A question whose result later parts can use."""

    name: NameField | None = None
    """A name for the result, for later parts and conditions."""
    symbol: SymbolField | None = None
    """The result's symbol in the solution, where the name does not serve."""

    def symbol_or(self, usual: str) -> str:
        return self.symbol or (symbol_of(self.name) if self.name else usual)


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
