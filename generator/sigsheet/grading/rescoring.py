"""marking.yml: what the teacher has decided after the test, such as a new tolerance."""

from collections.abc import Iterator
from dataclasses import replace
from hashlib import blake2b
from pathlib import Path

from pydantic import Field

from sigsheet import limits
from sigsheet.answers.attempts import Keep
from sigsheet.answers.stamps import DateOrder
from sigsheet.assignments.assignment import part_letter, question_of
from sigsheet.assignments.scales import ScaleField
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import not_one_of
from sigsheet.files.documents import read_document
from sigsheet.files.models import Fields, read_model
from sigsheet.marking.keys import Weights
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.specs.fields import FormatField


class Owner(Fields):
    name: str = Field(max_length=limits.NAME_LENGTH)
    sheet: str = ""


class Settled(Fields):
    """As a row of review.csv."""

    student: str
    sheet: str = ""
    question: str
    score: str
    check: str = ""


class MarkingFields(Scoring):
    format: FormatField = "1"
    scale: ScaleField = ()
    questions: dict[str, Scoring] = Field(default={})
    """Settings for one question, such as 3, or for one part, such as 2a."""
    keep: Keep | None = None
    dates: DateOrder | None = None
    columns: dict[str, dict[str, str]] = Field(default={})
    """For a file's name, what --column would say of it."""
    names: dict[str, Owner] = Field(default={})
    """Whose work it is, by what a row says of its sender."""
    scores: list[Settled] = Field(default=[])

    @property
    def changes_keys(self) -> bool:
        return bool(self.questions or self.tolerance or self.weights) or self.points is not None


def read_marking(path: Path, labels: list[str]) -> MarkingFields:
    document = read_document(path)
    marking = read_model(MarkingFields, document)
    known = dict.fromkeys(each for label in labels for each in (question_of(label), label))
    for name, scoring in {"": marking, **marking.questions}.items():
        with document.at("questions" if name else "weights", name):
            if name and name not in known:
                raise not_one_of(name, known)
            if scoring.weights:
                scoring.weights.over(Weights())
    return marking


def rescored(sheet: KeyedSheet, marking: MarkingFields) -> KeyedSheet:
    """The sheet with the new points, weights and tolerances in its keys."""
    problems = []
    for number, problem in enumerate(sheet.problems, 1):
        parts = []
        for index, part in enumerate(problem.parts):
            labels = (str(number), f"{number}{part_letter(index, len(problem.parts))}")
            part = marking.applied_to(part)
            for scoring in filter(None, map(marking.questions.get, labels)):
                part = scoring.applied_to(part, is_own=True)
            parts.append(part)
        problems.append(replace(problem, parts=tuple(parts)))
    return replace(sheet, problems=tuple(problems))


def digest_of_settings(marking: MarkingFields, label: str) -> str:
    """Sum up the points, tolerance and weights that the teacher set for a part; "" if none.

    It is stored, so it depends only on what the teacher wrote, and on no default.
    """
    levels = {
        "all": marking,
        "question": marking.questions.get(question_of(label)),
        "part": marking.questions.get(label),
    }
    stated = [
        f"{level} {setting}"
        for level, scoring in levels.items()
        if scoring
        for setting in _settings(scoring)
    ]
    if not stated:
        return ""
    return blake2b("; ".join(stated).encode(), digest_size=4).hexdigest()


def _settings(scoring: Scoring) -> Iterator[str]:
    if scoring.points is not None:
        yield f"points {scoring.points:g}"
    if scoring.tolerance:
        yield f"tolerance {scoring.tolerance.amount.normalize()} {scoring.tolerance.kind}"
    if scoring.weights:
        for name, weight in sorted(scoring.weights.model_dump(exclude_none=True).items()):
            yield f"{name} {weight:g}"
