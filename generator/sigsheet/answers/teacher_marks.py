"""The file that the marking page saves: what the teacher made of each answer on paper.

Only this file can say "as the key". It carries a seal made from the assignment's seed, which is
on nothing that a student gets.
"""

import binascii
from base64 import b64decode
from hashlib import blake2b
from typing import Any, Literal

from sigsheet.answers.submissions import Intake, Submission
from sigsheet.assignments.assignment import Assignment
from sigsheet.errors import SigsheetError
from sigsheet.files.pictures import embedded_picture
from sigsheet.files.tables import printable

FORMAT = 1

Judgement = Literal["right", "wrong", "unseen", "typed"]

_SIGNS = {"right": "✓", "wrong": "×", "unseen": "?"}


class Judged(str):
    """An answer as the teacher saw it on paper."""

    __slots__ = ("judgement", "writing")
    judgement: Judgement
    writing: str  # an SVG of the student's own hand, or ""

    @classmethod
    def of(cls, judgement: Judgement, typed: str = "", writing: str = "") -> "Judged":
        answer = cls(_SIGNS.get(judgement, typed))
        answer.judgement, answer.writing = judgement, writing
        return answer

    def __reduce__(self) -> tuple[object, ...]:
        return Judged.of, (self.judgement, str(self), self.writing)


def seal_of(assignment: Assignment) -> str:
    return blake2b(f"marks {assignment.seed} {assignment.id}".encode(), digest_size=12).hexdigest()


def is_teacher_marks(data: object) -> bool:
    return isinstance(data, dict) and "seal" in data and "papers" in data


def read_teacher_marks(name: str, data: dict[str, Any], seal: str) -> Intake:
    if data.get("format") != str(FORMAT):
        raise SigsheetError("input.newer-format", found=str(data.get("format")), known=FORMAT)
    if data["seal"] != seal:
        raise SigsheetError("grading.not-sealed")
    try:
        return Intake([_paper(name, at, each) for at, each in enumerate(data["papers"], 1)])
    except (LookupError, TypeError, AttributeError, binascii.Error):
        raise SigsheetError("grading.marks-damaged") from None


def _paper(file: str, number: int, paper: dict[str, Any]) -> Submission:
    """Each mark is true, false, or the text that the student wrote."""
    submission = Submission(file, [number], is_teachers=True)
    submission.note("name", printable(paper["name"]))
    submission.note("sheet", printable(paper["sheet"]))
    for label, mark in paper["marks"].items():
        picture = paper.get("writing", {}).get(label, "").partition(",")[2]
        writing = embedded_picture(b64decode(picture)) if picture else ""
        if isinstance(mark, bool):
            submission.answers[label] = Judged.of("right" if mark else "wrong", writing=writing)
        else:
            submission.answers[label] = Judged.of("typed", printable(mark).strip(), writing)
    return submission
