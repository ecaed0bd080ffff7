"""Marks as the desk's page is sent them."""

from typing import TypedDict

from sigsheet.answers.answer import UNSEEN, JudgedAnswer
from sigsheet.assignments.assignment import Assignment
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.moved import Moved
from sigsheet.grading.review import check_of
from sigsheet.notation.mathml import as_html
from sigsheet.reports import moved_lists


class ShownMark(TypedDict):
    """One answer with its mark."""

    label: str
    typed: str
    check: str  # ties a score that the teacher gives to this very answer
    ownKeyHtml: str  # only where the key follows from this student's readings
    status: str
    reasons: list[str]
    score: float
    scoreByHand: float | None
    points: float
    message: str
    isFromPaper: bool
    isUnseen: bool  # on paper, and the teacher has not looked at it
    isDoubtful: bool  # the marker could not judge it, whether or not the teacher has since


class WhoseResult(TypedDict):
    """The student and the sheet that a result belongs to."""

    name: str
    sheet: str


class ShownResult(WhoseResult):
    """One student's marks, with their total."""

    score: float
    outOf: float
    percent: float
    grade: str
    marks: list[ShownMark]


class ShownMove(TypedDict):
    """A mark that changed when the same work was graded again."""

    result: WhoseResult
    mark: ShownMark
    old: str
    new: str
    scoreToKeep: float | None


def shown_mark(mark: Mark) -> ShownMark:
    """Return one mark for the page. A lab's readings have no key, even the student's own."""
    is_unseen = mark.student_answer == UNSEEN
    has_key = mark.part.key.kind != "readings"
    return {
        "label": mark.label,
        "typed": mark.typed,
        "check": check_of(mark.typed),
        "ownKeyHtml": as_html(mark.marked.students_result) if has_key else "",
        "status": mark.status,
        "reasons": list(mark.reasons),
        "score": mark.score,
        "scoreByHand": mark.score if mark.is_overridden else None,
        "points": mark.part.points,
        "message": mark.verdict.message,
        "isFromPaper": isinstance(mark.student_answer, JudgedAnswer),
        "isUnseen": is_unseen,
        "isDoubtful": mark.verdict.status == "review" and not is_unseen,
    }


def shown_result(result: Result, assignment: Assignment) -> ShownResult:
    """Return one student's result for the page, with the grade on the assignment's scale."""
    return {
        "name": result.student.name,
        "sheet": result.sheet.code,
        "score": result.score,
        "outOf": result.out_of,
        "percent": result.percent,
        "grade": result.grade(assignment),
        "marks": [shown_mark(mark) for mark in result.marks],
    }


def shown_move(moved: Moved, lang: str) -> ShownMove:
    """Return a moved mark for the page, with the earlier score if the teacher can keep that.

    An answer that awaited review had no score to keep, and none can be above the points.
    """
    before = moved.before
    had_score = before.status not in ("review", "unknown")
    can_be_kept = had_score and before.score <= moved.mark.part.points
    return {
        "result": {"name": moved.result.student.name, "sheet": moved.result.sheet.code},
        "mark": shown_mark(moved.mark),
        "old": moved_lists.old_mark(moved, lang),
        "new": moved_lists.new_mark(moved, lang),
        "scoreToKeep": before.score if can_be_kept else None,
    }
