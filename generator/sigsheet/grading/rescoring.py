"""marking.yml: what the teacher has decided after the test, such as a new tolerance."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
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
from sigsheet.files.documents import read_document
from sigsheet.files.models import Fields, read_model
from sigsheet.grading.marks import Ruling
from sigsheet.marking.keys import Weights
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.fields.types import Points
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
    out_of: str = ""
    """The points that the part had then. The score keeps its share if they change."""
    check: str = ""


class Excusal(Fields):
    """A student who is excused from one question or part, or else from the whole quiz."""

    student: str
    sheet: str = ""
    question: str = ""


class PaperChange(Fields):
    """A paper that the teacher has renamed, moved or deleted."""

    student: str
    sheet: str = ""
    name: str = Field(default="", max_length=limits.NAME_LENGTH)
    """The right name. If it is another student's, the paper becomes theirs."""
    school_class: str | None = Field(default=None, alias="class", max_length=limits.NAME_LENGTH)
    to_sheet: str = ""
    """The code or the group of the sheet that the paper really answers."""
    deleted: bool = False


class QuestionMarking(Scoring):
    """What the teacher has decided of one question or part, for every student."""

    dropped: bool | None = None
    """It counts for nobody, and the quiz is marked out of the rest."""
    right_for_all: bool | None = None
    """Everyone who handed in the quiz gets its full points."""


class MarkingFields(Scoring):
    """All that marking.yml may hold. Its own points, tolerance and weights are for every part."""

    format: FormatField = "1"
    scale: ScaleField = ()
    questions: dict[str, QuestionMarking] = Field(default={})
    """Settings for one question, such as 3, or for one part, such as 2a."""
    keep: Keep | None = None
    dates: DateOrder | None = None
    columns: dict[str, dict[str, str]] = Field(default={})
    """For a file's name, what --column would say of it."""
    names: dict[str, Owner] = Field(default={})
    """Whose work it is, by what a row says of its sender."""
    scores: list[Settled] = Field(default=[])
    excused: list[Excusal] = Field(default=[])
    papers: list[PaperChange] = Field(default=[])
    round_points: Points | None = None
    """Each student's total is rounded to a multiple of this, such as 1 or 0.5."""

    @property
    def points_step(self) -> Decimal | None:
        """Return the step of the totals as the teacher wrote it, or None if they are exact."""
        return Decimal(str(self.round_points)) if self.round_points else None

    @property
    def changes_points(self) -> bool:
        """Tell whether any part gets other points than it was printed with."""
        return any(scoring.points is not None for scoring in (self, *self.questions.values()))

    def ruling_for(self, label: str) -> Ruling | None:
        """Return whether a part is dropped or given to all. Its own word beats its question's."""
        is_dropped = False
        is_given = False
        for name in (question_of(label), label):
            decided = self.questions.get(name)
            if decided and decided.dropped is not None:
                is_dropped = decided.dropped
            if decided and decided.right_for_all is not None:
                is_given = decided.right_for_all
        if is_dropped:
            return "dropped"
        return "given" if is_given else None

    @property
    def changes_keys(self) -> bool:
        """Tell whether any part gets other points, weights or a tolerance."""
        return bool(self.questions or self.tolerance or self.weights) or self.points is not None


def read_marking(path: Path) -> MarkingFields:
    """Read marking.yml. Refuse a misspelt field, and impossible weights."""
    document = read_document(path)
    marking = read_model(MarkingFields, document)
    with document.at("weights", ""):
        _check_weights(marking)
    for name, scoring in marking.questions.items():
        with document.at("questions", name):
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
