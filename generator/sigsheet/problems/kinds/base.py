"""What every kind of given and of question has. A kind is known by its first field."""

from abc import abstractmethod
from typing import ClassVar

from sigsheet.files.models import Fields
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.fields.types import (
    MistakeField,
    NameField,
    Several,
    SymbolField,
    TextField,
)
from sigsheet.problems.scenes.scene import Asked, DrawnGiven, Scene
from sigsheet.solving.formula.writing import symbol_of


class GivenKind(Fields):
    known_by: ClassVar[str] = ""

    @abstractmethod
    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """May raise Redraw."""

    @property
    def is_drawn(self) -> bool:
        """Whether it varies by itself, and not only with the givens above it."""
        return True

    @property
    def effort(self) -> int:
        """How many calculations one draw is worth, against the limit on tries."""
        return 0


class QuestionKind(Scoring):
    known_by: ClassVar[str] = ""

    prompt: TextField | None = None
    """What to ask, in place of the usual words."""
    explain: TextField | None = None
    """A sentence to open the solution with."""
    about: Several[MistakeField] | None = None
    """The mistakes that must never give the right answer, such as truncated; or none."""

    guessable: bool = False
    """The answer is meant to be much the same for everyone, such as a constant or a fact."""

    @abstractmethod
    def ask(self, scene: Scene) -> Asked:
        """The part with its usual prompt. May raise Redraw."""


class Naming(QuestionKind):
    """A question whose result later parts can use."""

    name: NameField | None = None
    """A name for the result, for later parts and conditions."""
    symbol: SymbolField | None = None
    """The result's symbol in the solution, where the name does not serve."""

    def symbol_or(self, usual: str) -> str:
        return self.symbol or (symbol_of(self.name) if self.name else usual)
