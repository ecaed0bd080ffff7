"""marking.yml: what the teacher has decided after the test, such as a new tolerance."""

from collections.abc import Iterator
from dataclasses import replace
from hashlib import blake2b
from pathlib import Path
from typing import TypeVar

from pydantic import Field

from sigsheet import limits
from sigsheet.answers.choosing import Keep
from sigsheet.answers.stamps import DateOrder
from sigsheet.assignments.assignment import Worksheet, part_letter, question_of
from sigsheet.assignments.scales import ScaleField
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import not_one_of
from sigsheet.files.documents import read_document
from sigsheet.files.models import Fields, read_model
from sigsheet.marking.keys import Weights
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.problem import KeyedPart, Part
from sigsheet.problems.specs.fields import FormatField

_DIGEST_BYTES = 4  # enough to notice a change, and short enough to store with every mark

AnySheet = TypeVar("AnySheet", KeyedSheet, Worksheet)
AnyPart = TypeVar("AnyPart", KeyedPart, Part)


class Owner(Fields):
    """The student whose work the teacher says that a submission is."""

    name: str = Field(max_length=limits.NAME_LENGTH)
    sheet: str = ""


class Settled(Fields):
    """A score that the teacher gave by hand. Its fields are those of a row of review.csv."""

    student: str
    sheet: str = ""
    question: str
    score: str
    check: str = ""


class MarkingFields(Scoring):
    """All that marking.yml may hold. Its own points, tolerance and weights are for every part."""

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
        """Tell whether any part gets other points, weights or a tolerance."""
        return bool(self.questions or self.tolerance or self.weights) or self.points is not None


def read_marking(path: Path, labels: list[str]) -> MarkingFields:
    """Read marking.yml. Refuse a question that is not among `labels`, and impossible weights."""
    document = read_document(path)
    marking = read_model(MarkingFields, document)
    with document.at("weights", ""):
        _check_weights(marking)
    known_names = dict.fromkeys(name for label in labels for name in (question_of(label), label))
    for name, scoring in marking.questions.items():
        with document.at("questions", name):
            if name not in known_names:
                raise not_one_of(name, known_names)
            _check_weights(scoring)
    return marking


def _check_weights(scoring: Scoring) -> None:
    """Refuse weights that cannot be laid over the usual ones."""
    if scoring.weights:
        scoring.weights.over(Weights())


def rescored(sheet: AnySheet, marking: MarkingFields) -> AnySheet:
    """Return the sheet with the new points, weights and tolerances in its keys."""
    problems = []
    for number, problem in enumerate(sheet.problems, 1):
        parts = []
        for index, part in enumerate(problem.parts):
            letter = part_letter(index, len(problem.parts))
            parts.append(_rescored_part(part, marking, question=str(number), letter=letter))
        problems.append(replace(problem, parts=tuple(parts)))
    return replace(sheet, problems=tuple(problems))


def _rescored_part(part: AnyPart, marking: MarkingFields, question: str, letter: str) -> AnyPart:
    """Apply the settings for every part, then those for its question, and last its own."""
    part = marking.applied_to(part)
    for name in (question, question + letter):
        scoring = marking.questions.get(name)
        if scoring:
            part = scoring.applied_to(part, is_own=True)
    return part


def digest_of_settings(marking: MarkingFields, label: str) -> str:
    """Sum up the points, tolerance and weights that the teacher set for a part; "" if none.

    It is stored, so it depends only on what the teacher wrote, and on no default.
    """
    levels = {
        "all": marking,
        "question": marking.questions.get(question_of(label)),
        "part": marking.questions.get(label),
    }
    settings = []
    for level, scoring in levels.items():
        if scoring:
            settings += [f"{level} {setting}" for setting in _settings_in_words(scoring)]
    if not settings:
        return ""
    return blake2b("; ".join(settings).encode(), digest_size=_DIGEST_BYTES).hexdigest()


def _settings_in_words(scoring: Scoring) -> Iterator[str]:
    """Yield each setting that the teacher wrote, in a form that must never change."""
    if scoring.points is not None:
        yield f"points {scoring.points:g}"
    if scoring.tolerance:
        yield f"tolerance {scoring.tolerance.amount.normalize()} {scoring.tolerance.kind}"
    if scoring.weights:
        for name, weight in sorted(scoring.weights.model_dump(exclude_none=True).items()):
            yield f"{name} {weight:g}"
