"""What every kind of given and of question has. A kind is known by its first field."""

from abc import abstractmethod
from typing import ClassVar

from sigsheet.files.models import Fields
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.fields.types import MistakeField, NameField, Several, SymbolField, TextField
from sigsheet.problems.scenes.scene import Asked, DrawnGiven, Scene
from sigsheet.solving.formula.writing import symbol_of


class GivenKind(Fields):
    """A kind of data that a problem gives, such as a number, an instrument or a table."""

    known_by: ClassVar[str] = ""

    @abstractmethod
    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Draw this given for one student, or raise Redraw if the numbers will not do."""

    @property
    def is_drawn(self) -> bool:
        """Tell whether the given varies by itself, and not only with the givens above it."""
        return True

    @property
    def effort(self) -> int:
        """Return how many calculations one draw counts as, against the limit on tries."""
        return 0


class QuestionKind(Scoring):
    """A kind of question that one part of a problem asks."""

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
        """Return the part with its usual prompt, or raise Redraw if the numbers will not do."""


class Naming(QuestionKind):
    """A question whose result later parts can use."""

    name: NameField | None = None
    """A name for the result, for later parts and conditions."""
    symbol: SymbolField | None = None
    """The result's symbol in the solution, where the name does not serve."""

    def symbol_or(self, usual: str) -> str:
        """Return the result's symbol: the author's, or that of its name, or else the usual one."""
        if self.symbol:
            return self.symbol
        if self.name:
            return symbol_of(self.name)
        return usual
