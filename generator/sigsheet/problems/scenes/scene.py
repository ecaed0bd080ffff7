"""The state of a problem while it is drawn, step by step.

A given or a question gets the `Scene` so far, and returns a `DrawnGiven` or an `Asked`, from which
the next scene is made. None of the three is ever changed.

These words are used throughout `problems`:

- To *redraw* is to raise `Redraw`, which gives up this try and starts another with new numbers.
- To *avoid* something is to redraw for it only while the scene is *picky*, which it is until many
  tries have failed.
- A question's *trap* is the mistake that it is `about`, such as `truncated`. The trap is kept if
  that mistake gives a wrong answer: it does in rounding 2.46 to 2.5, but not 2.43 to 2.4.
- A *border* is a close call, where fair rounding or reading could change the answer.
- An *idle* field is one that the author set, but that can have no effect.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from sigsheet.errors import SigsheetError, nearest
from sigsheet.language import say
from sigsheet.marking.keys import Expression, ReadingsKey
from sigsheet.marking.lab_readings import Columns
from sigsheet.notation.blocks import Figure, Step, Table
from sigsheet.problems.problem import Brief, Level, Part
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.rules.book import RuleBook
from sigsheet.solving.calculation import Calculation
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.mistakes.known import InvitedMistake

T = TypeVar("T")


class Redraw(Exception):
    """This draw will not do. The argument names the cause in the `spec` catalogue."""

    @property
    def cause(self) -> str:
        cause: str = self.args[0]
        return cause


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
    values: Mapping[str, object] = field(default_factory=dict)
    idle_field: str = ""  # one that can have no effect, on which `validate` fails


def idle(name: str, why: str) -> Doubt:
    """Return the doubt that a field can have no effect here. `why` ends its sentence's key.

    Stored specs must still open, so such a field is no error.
    """
    return Doubt(f"idle-{why}", {"name": name}, idle_field=name)


class RecordedReadings(NamedTuple):
    """The readings of a given that the student measures, with the key that says what to expect."""

    key: ReadingsKey
    columns: Columns


@dataclass(frozen=True)
class DrawnGiven:
    """What one given of a spec came to."""

    given: Given | None = None  # where it is one quantity
    data: object = None  # a series, an instrument or points
    words: Mapping[str, str] = field(default_factory=dict)  # markup for {{ name }}
    tables: tuple[Table, ...] = ()
    figures: tuple[Figure, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    record: RecordedReadings | None = None  # where the student measures it


@dataclass(frozen=True)
class Asked:
    """What one question of a spec came to: its part, and what it adds to the whole problem."""

    part: Part
    reminder: str = ""  # what must be said to make the question fair, whatever its prompt
    brief: Brief | None = None  # if the usual prompt has all that the student needs
    calculation: Calculation | None = None
    figures: tuple[Figure, ...] = ()
    conventions: tuple[str, ...] = ()
    # For later parts and texts:
    results: Mapping[str, Given] = field(default_factory=dict)
    origins: Mapping[str, Origin] = field(default_factory=dict)
    words: Mapping[str, str] = field(default_factory=dict)
    compares_part: int | None = None  # an earlier one, with a value that the problem prints
    # For finding faults in the spec:
    needs: tuple[str, ...] = ()  # the givens that a student must know to answer
    shows: tuple[str, ...] = ()  # those that its usual prompt prints
    invited: tuple[InvitedMistake, ...] = ()  # each mistake that can be made in it
    doubts: tuple[Doubt, ...] = ()

    def with_part(self, **changes: Any) -> "Asked":
        """Return a copy with these fields of its part changed."""
        return replace(self, part=replace(self.part, **changes))

    def with_key(self, **changes: Any) -> "Asked":
        """Return a copy with these fields of its part's key changed."""
        return self.with_part(key=replace(self.part.key, **changes))

    def adding(
        self,
        conventions: Iterable[str] = (),
        invited: Iterable[InvitedMistake] = (),
        doubts: Iterable[Doubt] = (),
    ) -> "Asked":
        """Return a copy with more conventions, invited mistakes or doubts after its own."""
        return replace(
            self,
            conventions=(*self.conventions, *conventions),
            invited=(*self.invited, *invited),
            doubts=(*self.doubts, *doubts),
        )


@dataclass(frozen=True)
class Scene:
    """The settings of one try at a problem, and all that has been drawn and asked in it so far."""

    rules: RuleBook
    lang: str
    level: Level
    draws: RandomStream  # this student's own
    shared: RandomStream  # the same for every student's variant of one question
    is_picky: bool  # there are tries left to avoid a trivial problem
    is_fixed: bool = False  # the author gave every number, so a redraw would change nothing
    about: Sequence[str] = ()  # mistakes that must not be marked right in the part in hand
    drawn: Mapping[str, DrawnGiven] = field(default_factory=dict)
    earlier: tuple[Asked, ...] = ()  # the questions that have been asked
    givens: Mapping[str, Given] = field(default_factory=dict)  # earlier results too
    words: Mapping[str, str] = field(default_factory=dict)
    origins: Mapping[str, Origin] = field(default_factory=dict)

    def with_given(self, name: str, drawn: DrawnGiven) -> "Scene":
        """Return the next scene, in which this given has been drawn."""
        return replace(
            self,
            drawn={**self.drawn, name: drawn},
            givens={**self.givens, name: drawn.given} if drawn.given else self.givens,
            words={**self.words, **drawn.words},
        )

    def with_question(self, asked: Asked) -> "Scene":
        """Return the next scene, in which this question has been asked and has its results."""
        return replace(
            self,
            earlier=(*self.earlier, asked),
            givens={**self.givens, **asked.results},
            words={**self.words, **asked.words},
            origins={**self.origins, **asked.origins},
        )

    @property
    def part(self) -> int:
        """Return the index of the part that is being asked."""
        return len(self.earlier)

    @property
    def unknown_until_measured(self) -> set[str]:
        """Return the names whose numbers no sheet can print. Only a lab has any."""
        measured = {name for name, drawn_given in self.drawn.items() if drawn_given.record}
        if not measured:
            return set()
        return measured | self.origins.keys() | {"calculation"}

    @property
    def is_advanced(self) -> bool:
        return self.level == "advanced"

    @property
    def is_standard(self) -> bool:
        """Say whether a plain `uncertainty` is a standard one here, not a limiting one."""
        return self.is_advanced and self.rules.propagation != "worst-case"

    @cached_property
    def writer(self) -> StepWriter:
        return StepWriter(self.lang, givens=self.givens, units=self.rules.units)

    def say(self, key: str, /, **values: object) -> str:
        return say(self.lang, key, **values)

    def step(self, key: str, maths: str = "", /, **values: object) -> Step:
        """Return a step of a solution, from its sentence in the catalogue and its maths."""
        return Step(say(self.lang, key, **values), maths)

    def choose_for_class(self, label: str, options: Sequence[T]) -> T:
        """Draw one of the options, the same for every student and try with this `label`."""
        if len(options) == 1:
            return options[0]
        return self.shared.fork(label).choice(options)

    def choose_once(self, label: str, options: Sequence[T]) -> T:
        """Draw one of the options for this student, the same in every try with this `label`.

        So redraws cannot favour the option whose numbers are easier to find.
        """
        return self.draws.fork(label, self.part).choice(options)

    def avoid(self, is_so: object) -> None:
        """Raise Redraw if `is_so` is true and the scene is still picky. Otherwise do nothing.

        `is_so` says that the numbers make a poor problem, though not a wrong one.
        """
        if is_so and self.is_picky:
            raise Redraw("degenerate")

    def avoid_border(self, is_close: object) -> None:
        """Redraw if the answer is a close call, unless the author gave every number."""
        if is_close and not self.is_fixed:
            raise Redraw("border")

    def keep_the_trap(self, invited: Iterable[InvitedMistake]) -> None:
        """Redraw if a mistake that the question is about would be marked right.

        Every part is tested so once it is asked. One whose steps are costly may call this sooner.
        """
        for mistake in invited:
            if mistake.is_marked_right and mistake.code in self.about:
                raise Redraw("mistake")

    def given(self, name: str) -> Given:
        """Return the quantity or the earlier result with this name. Refuse an unknown name."""
        if name not in self.givens:
            raise unknown_name(name, self.givens)
        return self.givens[name]

    def data(self, name: str, kind: type[T], field_name: str) -> T:
        """Return the series, instrument or points with this name. Refuse another kind of given.

        `field_name` is the field that the wanted kind is known by, for the message.
        """
        if name not in self.drawn and name not in self.givens:
            raise unknown_name(name, [*self.givens, *self.drawn])
        data = self.drawn[name].data if name in self.drawn else None
        if not isinstance(data, kind):
            raise SigsheetError("spec.other-kind", name=name, field=field_name)
        return data


def unknown_name(name: str, known: Iterable[str]) -> SigsheetError:
    """Return the error for a name that nothing defines, with the one that was likely meant."""
    return SigsheetError("formula.unknown-name", name=name, hint=nearest(name, known))
