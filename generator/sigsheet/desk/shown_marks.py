"""Marks as the desk's page is sent them."""

from hashlib import blake2b
from typing import TypedDict

from sigsheet.answers.answer import UNSEEN, JudgedAnswer
from sigsheet.assignments.assignment import Assignment
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.moved import Moved, labels_carried_from
from sigsheet.grading.review import check_of
from sigsheet.language import say
from sigsheet.notation.mathml import as_html
from sigsheet.reports import moved_lists

_LIKENESS_BYTES = 8  # too many for two unlike answers to share by chance


class ShownMark(TypedDict):
    """One answer with its mark."""

    label: str
    typed: str
    check: str  # ties a score that the teacher gives to this very answer
    ownKeyHtml: str  # only where the key follows from this student's readings
    status: str  # the marker's, or else "dropped", "given" or "excused"
    reasons: list[str]
    score: float
    scoreByHand: float | None
    points: float  # 0 if the part is dropped or excused
    message: str
    isFromPaper: bool
    isUnseen: bool  # on paper, and the teacher has not looked at it
    isDoubtful: bool  # the marker could not judge it, whether or not the teacher has since
    likeness: str  # the same for identical doubtful answers to the same key; "" for other answers


class WhoseResult(TypedDict):
    """The student and the sheet that a result belongs to."""

    name: str
    sheet: str


class ShownResult(WhoseResult):
    """One student's marks, with their total."""

    uid: str
    schoolClass: str
    paper: WhoseResult  # what an entry of `papers` calls it, whatever it has been changed to
    isExcused: bool  # from the whole quiz; there are then no marks
    excusedFrom: list[str]  # the labels of single parts
    hasGrade: bool  # if not, the per cent means nothing, and counts in no mean
    total: str  # to write on the paper, such as "7,5 / 10"; "" with no grade
    score: float  # rounded as the teacher chose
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


def shown_mark(mark: Mark, result: Result, lang: str) -> ShownMark:
    """Return one mark for the page. A lab's readings have no key, even the student's own."""
    is_unseen = mark.student_answer == UNSEEN and not mark.is_ruled
    is_doubtful = mark.verdict.status == "review" and not is_unseen and not mark.is_ruled
    has_key = mark.part.key.kind != "readings"
    return {
        "label": mark.label,
        "typed": mark.typed,
        "check": check_of(mark.typed),
        "ownKeyHtml": as_html(mark.marked.students_result) if has_key else "",
        "status": mark.status,
        "reasons": list(mark.reasons),
        "score": mark.score,
        "scoreByHand": mark.score if mark.is_overridden and not mark.is_ruled else None,
        "points": mark.part.points,
        "message": say(lang, f"report.part-{mark.status}")
        if mark.is_ruled
        else mark.verdict.message,
        "isFromPaper": isinstance(mark.student_answer, JudgedAnswer),
        "isUnseen": is_unseen,
        "isDoubtful": is_doubtful,
        "likeness": _likeness(mark, result) if is_doubtful else "",
    }


def _likeness(mark: Mark, result: Result) -> str:
    """Return a code that two answers share if one decision is right for both.

    They must be the same words for the same part and key. A key that follows from the
    student's own readings is like no other, and an earlier slip that is carried forward must be
    the same too.
    """
    key = mark.part.key
    if not mark.problem.has_fixed_keys:
        return ""
    carried = labels_carried_from(mark, result.marks)
    earlier = [other for other in result.marks if other.label in carried]
    slips = [other.typed for other in earlier if other.verdict.status != "correct"]
    facts = (slips, mark.label, mark.typed.split(), key, mark.part.points, mark.verdict.reasons)
    return blake2b(repr(facts).encode(errors="replace"), digest_size=_LIKENESS_BYTES).hexdigest()


def shown_result(result: Result, assignment: Assignment) -> ShownResult:
    """Return one student's result for the page, with the grade on the assignment's scale."""
    lang = assignment.lang
    return {
        "name": result.student.name,
        "sheet": result.sheet.code,
        "uid": result.student.uid,
        "schoolClass": result.student.school_class,
        "paper": _first_name_and_sheet(result),
        "isExcused": result.is_excused,
        "excusedFrom": result.excused_from,
        "hasGrade": result.has_grade,
        "total": result.written_total(lang),
        "score": result.score,
        "outOf": result.out_of,
        "percent": result.percent,
        "grade": result.grade(assignment),
        "marks": [shown_mark(mark, result, lang) for mark in result.marks],
    }


def _first_name_and_sheet(result: Result) -> WhoseResult:
    """Return a paper's student and sheet as they were before the teacher changed either."""
    if result.former_student:
        return {"name": result.former_student.name, "sheet": result.former_student.sheet}
    return {"name": result.student.name, "sheet": result.sheet.code}


def shown_move(moved: Moved, lang: str) -> ShownMove:
    """Return a moved mark for the page, with the earlier score if the teacher can keep that.

    An answer that awaited review had no score to keep, and none can be above the points.
    """
    before = moved.before
    had_score = before.status not in ("review", "unknown")
    can_be_kept = had_score and before.score <= moved.mark.part.points
    return {
        "result": {"name": moved.result.student.name, "sheet": moved.result.sheet.code},
        "mark": shown_mark(moved.mark, moved.result, lang),
        "old": moved_lists.old_mark(moved, lang),
        "new": moved_lists.new_mark(moved, lang),
        "scoreToKeep": before.score if can_be_kept else None,
    }
