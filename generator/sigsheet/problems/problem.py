"""A problem as plain data. The site, the PDFs and the grader only present or compare it.

Text is markup (see `notation.maths`) unless a comment says otherwise. Problems are stored in
assignments, so a field is never renamed or removed.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args

from pydantic import TypeAdapter

from sigsheet.marking.keys import Key, Weights
from sigsheet.notation.blocks import Figure, Step, Table

Topic = Literal[
    "counting", "rounding", "sums", "products", "powers", "logarithms", "mixed",
    "errors", "propagation", "reporting", "instruments", "series", "agreement", "graphs", "lab",
    "si-units", "conversions", "si-writing",
]  # fmt: skip
Level = Literal["primary", "basic", "advanced"]

TOPICS: tuple[Topic, ...] = get_args(Topic)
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
class Problem:
    exercise: str
    topic: Topic
    level: Level
    title: str  # plain text
    text: str  # a line break starts a new paragraph
    parts: tuple[Part, ...]
    tables: tuple[Table, ...] = ()
    figures: tuple[Figure, ...] = ()
    conventions: tuple[str, ...] = ()  # those that bear on it: see `rules.conventions`


def face(problem: Problem) -> object:
    """What a student sees. Two problems are the same if only the order of options differs."""
    parts = tuple((part.prompt, frozenset(part.options)) for part in problem.parts)
    return problem.text, problem.tables, problem.figures, parts


@cache
def _adapter() -> TypeAdapter[Problem]:
    return TypeAdapter(Problem)


def problem_to_data(problem: Problem) -> dict[str, Any]:
    """JSON data with every default left out, except the `kind` of each key."""
    data: dict[str, Any] = _adapter().dump_python(problem, mode="json", exclude_defaults=True)
    for stored, part in zip(data["parts"], problem.parts, strict=True):
        stored["key"]["kind"] = part.key.kind
    return data


def problem_from_data(data: object) -> Problem:
    """Raises pydantic's ValidationError on damaged data."""
    return _adapter().validate_python(data)
