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
from sigsheet.notation.blocks import Figure, Step, Table
from sigsheet.numbers.rounding import EXACT

Level = Literal["primary", "basic", "advanced"]

LEVELS: tuple[Level, ...] = get_args(Level)


@dataclass(frozen=True, slots=True)
class Part:
    prompt: str  # may be empty where the problem's text asks the question
    key: Key
    answer: str  # plain text, as a student would type it
    shown: str  # as a key prints it
    steps: tuple[Step, ...]
    options: tuple[str, ...] = ()  # of a ChoiceKey, to be lettered A, B, C
    points: float = 1
    weights: Weights = Weights()  # noqa: RUF009 (frozen)


@dataclass(frozen=True, slots=True)
class KeyedPart:
    """As much of a part as grading needs."""

    key: Annotated[Key, Field(discriminator="kind")]
    answer: str
    points: float = 1
    weights: Weights = Weights()  # noqa: RUF009 (frozen)


@dataclass(frozen=True, slots=True)
class Brief:
    """A one-part problem as an item of a drill."""

    instruction: str  # which other items can share
    item: str
    note: str = ""  # such as a conversion factor


@dataclass(frozen=True, slots=True)
class Lab:
    """All that is needed to work a problem again from a student's own readings. Its parts' keys
    are those of made-up readings.
    """

    recipe: str  # an exercise as JSON, with every drawn given fixed, and with no text
    tolerances: tuple[Tolerance | None, ...]  # as they were made, to tell a later change by
    result: int | None = None  # the part that the class's picture shows
    accepted: Decimal | None = None  # in that part's unit


@dataclass(frozen=True, slots=True)
class Problem:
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


def appearance(problem: Problem) -> object:
    """What a student sees. Two problems are the same if only the order of options differs."""
    parts = tuple((part.prompt, frozenset(part.options)) for part in problem.parts)
    return problem.text, problem.tables, problem.figures, parts


def pictures_in(problems: Iterable[Problem]) -> dict[str, str]:
    """The SVG of each named figure."""
    return {each.name: each.svg for problem in problems for each in problem.figures if each.name}


def with_pictures(problem: Problem, pictures: Mapping[str, str]) -> Problem:
    """Each named figure with the SVG from `pictures`."""
    if not any(each.name for each in problem.figures):
        return problem
    own = (
        replace(each, svg=pictures[each.name]) if each.name else each for each in problem.figures
    )
    return replace(problem, figures=tuple(own))


def as_data(value: Any) -> Any:
    """A frozen dataclass as JSON data, with no defaults but the `kind` of a key."""
    if isinstance(value, str | int | float | None):
        return value
    if isinstance(value, tuple | list):
        return [as_data(item) for item in value]
    if isinstance(value, Decimal):
        return EXACT.to_sci_string(value)
    pairs = ((name, getattr(value, name), default) for name, default in _defaults(value.__class__))
    return {name: as_data(own) for name, own, default in pairs if own != default or name == "kind"}


@cache
def _defaults(kind: Any) -> list[tuple[str, object]]:
    return [(field.name, field.default) for field in fields(kind)]
