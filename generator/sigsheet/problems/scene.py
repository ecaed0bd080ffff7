"""One try at a problem: what has been drawn and worked out so far."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from sigsheet.errors import SigsheetError, nearest
from sigsheet.files.documents import Route
from sigsheet.language import say
from sigsheet.marking.keys import Expression
from sigsheet.notation.blocks import Figure, Step, Table
from sigsheet.notation.maths import upright
from sigsheet.problems.draws import Draws
from sigsheet.problems.fields import PLACEHOLDER, Text
from sigsheet.problems.problem import Level
from sigsheet.problems.showing import show_given
from sigsheet.rules.book import RuleBook
from sigsheet.solving.board import Board
from sigsheet.solving.givens import Given
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.unit import Unit

T = TypeVar("T")


class Redraw(Exception):
    """This draw will not do. The argument names the cause in the `spec` catalogue."""


@dataclass(frozen=True)
class Origin:
    """How a named result is read from the student's own answer, and which givens it rests on."""

    part: int
    value: Expression
    uncertainty: Expression
    sources: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Doubt:
    """Something in a spec that may not do what its author meant. The problem is drawn anyway."""

    key: str  # in the `spec` catalogue
    values: dict[str, object]
    is_fault: bool = False  # `validate` fails on it
    field: str = ""
    route: Route = ()  # of the given or question


@dataclass
class Scene:
    rules: RuleBook
    lang: str
    level: Level
    draws: Draws
    shared: Draws  # the same for every student's variant of one question
    is_picky: bool  # there are tries left to avoid a trivial problem
    insists: bool  # there are tries left to keep the mistake that a question is about
    givens: dict[str, Given] = field(default_factory=dict)
    data: dict[str, object] = field(default_factory=dict)  # series, instruments, points
    words: dict[str, str] = field(default_factory=dict)  # markup for {{ name }}
    origins: dict[str, Origin] = field(default_factory=dict)
    tables: list[Table] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    conventions: set[str] = field(default_factory=set)
    converted_units: list[Unit] = field(default_factory=list)
    used: set[str] = field(default_factory=set)
    shown: set[str] = field(default_factory=set)
    needed: set[str] = field(default_factory=set)  # what a student must know to answer
    calculated: tuple[str, ...] = ()  # what {{ calculation }} shows
    reminded: set[str] = field(default_factory=set)
    guessable: set[int] = field(default_factory=set)  # parts that are compared with a table value
    doubts: list[Doubt] = field(default_factory=list)
    # Each known mistake that the part in hand invites, and whether it would be marked right.
    invited: dict[str, bool] = field(default_factory=dict)
    route: Route = ()  # the place in the spec that is being worked on
    part: int = 0
    solved: int = 0  # how much has been worked out, which counts against the limit on tries

    @property
    def is_advanced(self) -> bool:
        return self.level == "advanced"

    @property
    def is_standard(self) -> bool:
        """Whether a plain `uncertainty` is a standard one here, not a limiting one."""
        return self.is_advanced and self.rules.propagation != "worst-case"

    @property
    def board(self) -> Board:
        return Board(self.lang, self.givens)

    @property
    def writer(self) -> QuantityWriter:
        return QuantityWriter(self.lang)

    def say(self, key: str, /, **values: object) -> str:
        return say(self.lang, key, **values)

    def step(self, key: str, maths: str = "", /, **values: object) -> Step:
        return Step(say(self.lang, key, **values), maths)

    def trap(self, label: str, options: Sequence[T]) -> T:
        """A choice that bears on difficulty, so every student gets the same."""
        return options[0] if len(options) == 1 else self.shared.fork(label).choice(options)

    def outcome(self, label: str, options: Sequence[T]) -> T:
        """A choice for this student that redraws do not change, so they cannot bias it."""
        return self.draws.fork(label, self.part).choice(options)

    def avoid(self, is_so: object) -> None:
        """Redraw if another draw can be found; numbers that are fixed stay as they are."""
        if is_so and self.is_picky:
            raise Redraw("degenerate")

    def doubt(self, key: str, /, **values: object) -> None:
        self.doubts.append(Doubt(key, values, route=self.route[:-1]))

    def ignores(self, name: str, why: str) -> None:
        """A field that can have no effect here. Stored specs must still open, so it is no error."""
        self.doubts.append(Doubt(f"idle-{why}", {"name": name}, True, name, self.route[:-1]))

    def invite(self, mistake: str, is_marked_right: bool) -> None:
        self.invited[mistake] = self.invited.get(mistake, False) or is_marked_right

    def given(self, name: str) -> Given:
        return self._look_up(name, self.givens)

    def needs(self, names: Iterable[str]) -> None:
        self.needed.update(names)
        self.used |= self.needed

    def datum(self, name: str, kind: type[T], field_name: str) -> T:
        found = self._look_up(name, self.givens | self.data)
        if not isinstance(found, kind):
            raise SigsheetError("spec.other-kind", name=name, field=field_name)
        return found

    def _look_up(self, name: str, known: dict[str, T]) -> T:
        if name not in known:
            raise SigsheetError("formula.unknown-name", name=name, hint=nearest(name, known))
        self.used.add(name)
        return known[name]

    def show(self, name: str, view: str | None = None) -> str:
        self.shown.update(self.calculated if name == "calculation" else [name])
        if name in self.words and not view:
            self.used.add(name)
            return self.words[name]
        if name not in self.givens:
            hint = nearest(name, [*self.givens, *self.words])
            raise SigsheetError("formula.unknown-name", name=name, hint=hint)
        self.given(name)
        return show_given(name, view, self.board, self.rules, self.is_standard)

    def render(self, text: Text) -> str:
        source = text.get(self.lang)

        def fill(found: re.Match[str]) -> str:
            shown = self.show(found[1], found[2])
            if source.rfind("\\(", 0, found.start()) <= source.rfind("\\)", 0, found.start()):
                return shown
            if shown.startswith("\\(") and shown.count("\\(") == 1 and shown.endswith("\\)"):
                return shown[2:-2]
            return upright(re.sub(r"\\[()]|[{}\\]", "", shown))

        return PLACEHOLDER.sub(fill, source)
