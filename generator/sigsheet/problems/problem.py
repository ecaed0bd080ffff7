"""A problem as plain data. The site, the PDFs and the grader only present or compare it.

Text is markup (see `notation.maths`) unless a comment says otherwise. Problems are stored in
assignments, so a field is never renamed or removed.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields, replace
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, Literal, get_args

from pydantic import Field

from sigsheet.marking.keys import Key, Tolerance, Weights
from sigsheet.marking.verdict import Verdict
from sigsheet.notation.blocks import Figure, Step, Table
from sigsheet.numbers.rounding import EXACT

Level = Literal["primary", "basic", "advanced"]

LEVELS: tuple[Level, ...] = get_args(Level)


@dataclass(frozen=True, slots=True)
class Part:
    """One question of a problem, with its key and its solution."""

    prompt: str  # may be empty where the problem's text asks the question
    key: Key
    answer: str  # plain text, as a student would type it
    shown: str  # as a key prints it
    steps: tuple[Step, ...]
    options: tuple[str, ...] = ()  # of a ChoiceKey, to be lettered A, B, C
    points: float = 1
    weights: Weights = Weights()  # noqa: RUF009 (frozen)
    exercise: str = ""  # of an item, where a drill joins several exercises


@dataclass(frozen=True, slots=True)
class KeyedPart:
    """As much of a part as grading needs."""

    key: Annotated[Key, Field(discriminator="kind")]
    answer: str
    points: float = 1
    weights: Weights = Weights()  # noqa: RUF009 (frozen)
    exercise: str = ""


@dataclass(frozen=True, slots=True)
class Brief:
    """A one-part problem as an item of a drill."""

    instruction: str  # which other items can share
    item: str
    note: str = ""  # such as a conversion factor


@dataclass(frozen=True, slots=True)
class Lab:
    """All that is needed to work a problem again from a student's own readings.

    The keys of its parts are those of made-up readings.
    """

    recipe: str  # an exercise as JSON, with every drawn given fixed, and with no text
    tolerances: tuple[Tolerance | None, ...]  # as they were made, to tell a later change by
    result: int | None = None  # the part that the class's picture shows
    accepted: Decimal | None = None  # in that part's unit


class ProblemTraits:
    """What a key, a slip, a page or a package needs to know of a problem, whatever its kind."""

    __slots__ = ()

    lab: Lab | None

    @property
    def has_fixed_keys(self) -> bool:
        """Tell whether the stored keys hold for whoever answers.

        If not, they are only an example, and marking works out each student's keys.
        """
        return self.lab is None

    @property
    def needs_python_to_mark(self) -> bool:
        """Tell whether the browser's scripts cannot mark the problem by themselves."""
        return self.lab is not None

    @property
    def is_filled_in_as_a_form(self) -> bool:
        """Tell whether the sheet takes the student's readings, and so may run over pages."""
        return self.lab is not None


@dataclass(frozen=True, slots=True)
class Problem(ProblemTraits):
    """One drawn problem: its text, tables and figures, and its parts."""

    exercise: str
    topic: str
    level: Level
    title: str  # plain text
    text: str  # a line break starts a new paragraph
    parts: tuple[Part, ...]
    tables: tuple[Table, ...] = ()
    figures: tuple[Figure, ...] = ()
    conventions: tuple[str, ...] = ()  # those that bear on it: see `rules.conventions`
    brief: Brief | None = None  # never stored
    lab: Lab | None = None

    def for_marking_alone(self) -> "KeyedProblem":
        """Return the least that gives the same verdicts: no words, no answers and no points."""
        parts = tuple(KeyedPart(each.key, "", weights=each.weights) for each in self.parts)
        return KeyedProblem("", "", parts, self.lab)


@dataclass(frozen=True, slots=True)
class KeyedProblem(ProblemTraits):
    """As much of a problem as grading needs."""

    topic: str
    title: str
    parts: tuple[KeyedPart, ...]
    lab: Lab | None = None
    exercise: str = ""


@dataclass(frozen=True, slots=True)
class MarkedPart:
    """The verdict on one part of one student's problem. The stored key and solution hold for it."""

    verdict: Verdict

    @property
    def students_result(self) -> str:
        """Return the right result, as a key prints it, if it was worked for this student alone."""
        return ""

    def with_students_key(self, stored: KeyedPart) -> KeyedPart:
        """Return the part with the key and the answer that hold for this student."""
        return stored

    def with_students_solution(self, stored: Part) -> Part:
        """Return the part with the result and the steps that this student is to be shown."""
        return stored


def appearance(problem: Problem) -> object:
    """Return what a student sees. The order of the options makes no difference to it."""
    parts = tuple((part.prompt, frozenset(part.options)) for part in problem.parts)
    return problem.text, problem.tables, problem.figures, parts


def pictures_in(problems: Iterable[Problem]) -> dict[str, str]:
    """Return the SVG of each named figure, by its name."""
    return {each.name: each.svg for problem in problems for each in problem.figures if each.name}


def with_pictures(problem: Problem, pictures: Mapping[str, str]) -> Problem:
    """Return the problem with each named figure's SVG taken from `pictures`."""
    if not any(figure.name for figure in problem.figures):
        return problem
    figures = tuple(
        replace(figure, svg=pictures[figure.name]) if figure.name else figure
        for figure in problem.figures
    )
    return replace(problem, figures=figures)


def as_data(value: Any) -> Any:
    """Return a frozen dataclass as JSON data, with no defaults but the `kind` of a key."""
    if isinstance(value, str | int | float | None):
        return value
    if isinstance(value, tuple | list):
        return [as_data(item) for item in value]
    if isinstance(value, Decimal):
        return EXACT.to_sci_string(value)
    data = {}
    for name, default in _defaults(value.__class__):
        field_value = getattr(value, name)
        if field_value != default or name == "kind":
            data[name] = as_data(field_value)
    return data


@cache
def _defaults(kind: Any) -> list[tuple[str, object]]:
    """Return the name and the default of each field of a dataclass."""
    return [(field.name, field.default) for field in fields(kind)]
