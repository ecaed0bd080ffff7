"""Grade the files in `answers`, for the page to show or for the teacher to download."""

from pathlib import Path
from typing import TypedDict

from sigsheet.answers.intake import LeftOut, TableRead
from sigsheet.assignments.storage import FILE_NAME, read_assignment
from sigsheet.desk.caller import OUT, Caller, PageNote
from sigsheet.files.archives import write_files
from sigsheet.grading import record
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.moved import Moved
from sigsheet.grading.review import check_of
from sigsheet.jobs.grading import RESULTS, Graded, GradeOptions, compared, grade, marked
from sigsheet.lms.gradebook import read_gradebook, with_points
from sigsheet.reports import insights, moved_lists
from sigsheet.reports.coincidences import find_coincidences, other_sheet_warnings
from sigsheet.reports.report import report_page
from sigsheet.rules.loading import BOOK_NAMES
from sigsheet.web.content import question_html

_WEAK, _FEWEST_TO_REPEAT, _MOST_TO_REPEAT = 70, 3, 8  # per cent; exercises
_NEEDS_A_NAME = (
    "not-on-roster",
    "no-code",
    "bad-code",
    "conflict",
    "someone-elses",
    "maybe-another",
)
_NEEDS_A_PLACE = ("namesakes", "nobody")


class ShownMark(TypedDict):
    """One answer with its mark."""

    label: str
    typed: str
    check: str
    ownKey: str
    status: str
    score: float
    points: float
    message: str
    isUnseen: bool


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


class UnknownSender(TypedDict):
    """Work that needs only to be given its student."""

    who: str
    hint: str | None
    why: PageNote


class ClassMarks(TypedDict):
    """All that the desk shows of the graded answers."""

    results: list[ShownResult]
    tables: list[TableRead]
    unknown: list[UnknownSender]
    troubles: list[PageNote]
    notes: list[PageNote]
    report: str
    moved: list[ShownMove]
    movedSummary: list[str]


class FollowUp(TypedDict):
    """The exercises to repeat, and the name of the rule book if it is a shipped one."""

    exercises: list[str]
    rules: str


def marks(call: Caller, was_marked: bool) -> ClassMarks:
    """Return the marks, and leave their record in `out` for the page to keep.

    `was_marked` says that these answers come from a desk that kept no record.
    """
    graded, _ = marked(Path(FILE_NAME), [], Path(RESULTS), GradeOptions(), call.platform)
    intake, assignment = graded.intake, graded.assignment
    unknown = [each for each in intake.left_out if _who(each)]
    others = [each for each in intake.left_out if each.kind != "ignored" and not _who(each)]
    report = ""
    moved = []
    moved_summary = []
    if graded.results:
        comparison = compared(graded, [Path(RESULTS)], was_marked)
        moved = [_moved(each, call.lang) for each in comparison.moved]
        moved_summary = moved_lists.summary(comparison, call.lang)
        _keep(comparison.record)
        coincidences = find_coincidences(graded.results, graded.sheets, assignment.lang)
        intake.warnings += other_sheet_warnings(coincidences)
        report = report_page(assignment, graded.results, coincidences, intake)
    return {
        "results": [_result(each, graded) for each in graded.results],
        "tables": intake.tables,
        "unknown": [
            {"who": _who(each), "hint": each.error.hint, "why": call.note(each.error)}
            for each in unknown
        ],
        "troubles": [call.note(each.error) for each in others if each.kind != "replaced"],
        "notes": [
            call.note(each)
            for each in (*intake.warnings, *(x.error for x in others if x.kind == "replaced"))
        ],
        "report": report,
        "moved": moved,
        "movedSummary": moved_summary,
    }


def accept_marks(call: Caller) -> None:
    """Leave in `out` the record as it is once the teacher has seen which marks moved."""
    if kept := record.read_record(Path(RESULTS, record.FILE_NAME)):
        _keep(kept.accepted())


def _keep(kept: record.MarksRecord) -> None:
    write_files(OUT, [(f"{RESULTS}/{record.FILE_NAME}", kept.to_bytes())])


def _moved(moved: Moved, lang: str) -> ShownMove:
    """An answer that awaited review had no score to keep, and none can be above the points."""
    before = moved.before
    had_score = before.status not in ("review", "unknown")
    can_be_kept = had_score and before.score <= moved.mark.part.points
    return {
        "result": {"name": moved.result.student.name, "sheet": moved.result.sheet.code},
        "mark": _mark(moved.mark),
        "old": moved_lists.old_mark(moved, lang),
        "new": moved_lists.new_mark(moved, lang),
        "scoreToKeep": before.score if can_be_kept else None,
    }


def _who(left_out: LeftOut) -> str:
    """What marking.yml calls the sender of work that only needs its student; else ""."""
    why, submission = left_out.error.key.partition(".")[2], left_out.submission
    if not submission or why not in (*_NEEDS_A_NAME, *_NEEDS_A_PLACE):
        return ""
    return submission.identity if why in _NEEDS_A_NAME else submission.place


def _result(result: Result, graded: Graded) -> ShownResult:
    return {
        "name": result.student.name,
        "sheet": result.sheet.code,
        "score": result.score,
        "outOf": result.out_of,
        "percent": result.percent,
        "grade": result.grade(graded.assignment),
        "marks": [_mark(each) for each in result.marks],
    }


def _mark(mark: Mark) -> ShownMark:
    return {
        "label": mark.label,
        "typed": mark.typed,
        "check": check_of(mark.typed),
        "ownKey": "" if mark.problem.has_fixed_keys else mark.part.answer,
        "status": mark.status,
        "score": mark.score,
        "points": mark.part.points,
        "message": mark.verdict.message,
        "isUnseen": "not-seen" in mark.verdict.reasons,
    }


def questions(call: Caller) -> dict[str, dict[str, str]]:
    """Each part of each sheet as the student saw it, with its key."""
    return {
        sheet.code: {
            label: question_html(problem, part, call.lang)
            for label, problem, part in sheet.questions()
        }
        for sheet in read_assignment(Path()).sheets
    }


def results(call: Caller, with_slips: bool) -> None:
    """The folder of results, in `out`."""
    if Path(RESULTS).is_dir():
        OUT.rmdir()
        Path(RESULTS).rename(OUT)
    grade(Path(), [], OUT, GradeOptions(no_pdf=not with_slips), call.platform)


def gradebook(call: Caller, file: str) -> list[PageNote]:
    """Writes out/gradebook.csv, and names those whose points are not in it."""
    graded, _ = marked(Path(FILE_NAME), [], Path(RESULTS), GradeOptions(), call.platform)
    book = read_gradebook(Path(file), None, call.lang)
    data, notes = with_points(book, graded.assignment, graded.results)
    (OUT / "gradebook.csv").write_bytes(data)
    return [call.note(each, with_place=False) for each in notes]


def follow_up(call: Caller) -> FollowUp:
    """The exercises of the questions that went worst, in the sheet's order."""
    graded, _ = marked(Path(FILE_NAME), [], Path(RESULTS), GradeOptions(), call.platform)
    (first, *_) = read_assignment(Path()).sheets
    exercises = {label: problem.exercise for label, problem, _ in first.questions()}
    shares: dict[str, float] = {}
    for label, own in insights.by_question(graded.results).items():
        if (share := insights.share(own)) is not None and share < 100 and label in exercises:
            shares[exercises[label]] = min(share, shares.get(exercises[label], share))
    worst = sorted(shares, key=shares.__getitem__)
    weak = {
        *worst[:_FEWEST_TO_REPEAT],
        *(each for each in worst[:_MOST_TO_REPEAT] if shares[each] < _WEAK),
    }
    book = graded.assignment.rules.name
    exercises_to_repeat = [each for each in shares if each in weak]
    return {"exercises": exercises_to_repeat, "rules": book if book in BOOK_NAMES else ""}
