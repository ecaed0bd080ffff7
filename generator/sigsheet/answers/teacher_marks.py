"""The file that the marking page saves: what the teacher made of each answer on paper.

Only this file can say "as the key". It carries a seal made from the assignment's seed, which is
on nothing that a student gets.
"""

from base64 import b64decode
from hashlib import blake2b
from typing import Any, TypeGuard

from sigsheet.answers.answer import JudgedAnswer
from sigsheet.answers.intake import Intake
from sigsheet.answers.submissions import Submission
from sigsheet.assignments.assignment import Assignment
from sigsheet.errors import SigsheetError
from sigsheet.files.pictures import embedded_picture
from sigsheet.files.tables import printable

FORMAT = 1

_SEAL_BYTES = 12  # too many to guess


def seal_of(assignment: Assignment) -> str:
    """Return the code by which a file of marks shows that it is the teacher's."""
    secret = f"marks {assignment.seed} {assignment.id}"
    return blake2b(secret.encode(), digest_size=_SEAL_BYTES).hexdigest()


def is_teacher_marks(data: object) -> TypeGuard[dict[str, Any]]:
    """Tell whether parsed JSON is a file that the marking page saved."""
    return isinstance(data, dict) and "seal" in data and "papers" in data


def read_teacher_marks(name: str, data: dict[str, Any], seal: str) -> Intake:
    """Return a submission for each paper in the file, which must carry this seal."""
    if data.get("format") != str(FORMAT):
        raise SigsheetError("input.newer-format", found=str(data.get("format")), known=FORMAT)
    if data["seal"] != seal:
        raise SigsheetError("grading.not-sealed")
    try:
        papers = enumerate(data["papers"], 1)
        return Intake([_read_paper(name, number, paper) for number, paper in papers])
    except (LookupError, TypeError, AttributeError, ValueError):
        raise SigsheetError("grading.marks-damaged") from None


def _read_paper(file: str, number: int, paper: dict[str, Any]) -> Submission:
    """Return one paper's submission. Each mark is true, false, or the text that was written."""
    submission = Submission(file, [number], is_teachers=True)
    submission.add_detail("name", printable(paper["name"]))
    submission.add_detail("sheet", printable(paper["sheet"]))
    for label, mark in paper["marks"].items():
        writing = _picture_as_svg(paper.get("writing", {}).get(label, ""))
        share = _read_share(paper.get("shares", {}).get(label))
        if isinstance(mark, bool):
            answer = JudgedAnswer("right" if mark else "wrong", writing=writing, share=share)
        else:
            answer = JudgedAnswer("typed", printable(mark).strip(), writing, share)
        submission.answers[label] = answer
    return submission


def _read_share(text: str | None) -> float | None:
    """Return the share of an answer's points that the teacher gave by hand, if any."""
    if text is None:
        return None
    if isinstance(text, bool) or not 0 <= float(text) <= 1:
        raise ValueError(text)
    return float(text)


def _picture_as_svg(data_url: str) -> str:
    encoded = data_url.partition(",")[2]
    return embedded_picture(b64decode(encoded)) if encoded else ""
