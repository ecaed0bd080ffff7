"""Grade the files in `answers`, for the page to show or for the teacher to download."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from sigsheet.assignments.storage import FILE_NAME, read_assignment
from sigsheet.desk.calls import OUT, Call
from sigsheet.grading import insights
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.report import report_page
from sigsheet.grading.review import check_of
from sigsheet.grading.submissions import LeftOut
from sigsheet.jobs.grading import RESULTS, Graded, GradeOptions, grade, marked
from sigsheet.lms.gradebook import read_gradebook, with_points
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


def marks(call: Call) -> dict[str, Any]:
    graded, _ = marked(Path(FILE_NAME), [], Path(RESULTS), GradeOptions(), call.platform)
    intake, assignment = graded.intake, graded.assignment
    unknown = [each for each in intake.left_out if _who(each)]
    others = [each for each in intake.left_out if each.kind != "ignored" and not _who(each)]
    report = ""
    if graded.results:
        coincidences = list(insights.coincidences(graded.results, graded.sheets, assignment.lang))
        intake.warnings += insights.on_other_sheets(coincidences)
        report = report_page(assignment, graded.results, coincidences, intake)
    return {
        "results": [_result(each, graded) for each in graded.results],
        "tables": [asdict(each) for each in intake.tables],
        "unknown": [
            {"who": _who(each), "hint": each.error.hint, "why": call.told(each.error)}
            for each in unknown
        ],
        "troubles": [call.told(each.error) for each in others if each.kind != "replaced"],
        "notes": [
            call.told(each)
            for each in (*intake.warnings, *(x.error for x in others if x.kind == "replaced"))
        ],
        "report": report,
    }


def _who(left_out: LeftOut) -> str:
    """What marking.yml calls the sender of work that only needs its student; else ""."""
    why, submission = left_out.error.key.partition(".")[2], left_out.submission
    if not submission or why not in (*_NEEDS_A_NAME, *_NEEDS_A_PLACE):
        return ""
    return submission.identity if why in _NEEDS_A_NAME else submission.place


def _result(result: Result, graded: Graded) -> dict[str, Any]:
    return {
        "name": result.student.name,
        "sheet": result.sheet.code,
        "score": result.score,
        "outOf": result.out_of,
        "percent": result.percent,
        "grade": result.grade(graded.assignment),
        "marks": [_mark(each) for each in result.marks],
    }


def _mark(mark: Mark) -> dict[str, Any]:
    return {
        "label": mark.label,
        "typed": mark.typed,
        "check": check_of(mark.typed),
        "ownKey": mark.part.answer if mark.lab else "",
        "status": mark.status,
        "score": mark.score,
        "points": mark.part.points,
        "message": mark.verdict.message,
        "isUnseen": "not-seen" in mark.verdict.reasons,
    }


def questions(call: Call) -> dict[str, dict[str, str]]:
    """Each part of each sheet as the student saw it, with its key."""
    return {
        sheet.code: {
            label: question_html(problem, part, call.lang)
            for label, problem, part in sheet.questions()
        }
        for sheet in read_assignment(Path()).sheets
    }


def results(call: Call, with_slips: bool) -> None:
    """The folder of results, in `out`."""
    if Path(RESULTS).is_dir():
        OUT.rmdir()
        Path(RESULTS).rename(OUT)
    grade(Path(), [], OUT, GradeOptions(no_pdf=not with_slips), call.platform)


def gradebook(call: Call, file: str) -> list[str]:
    """Writes out/gradebook.csv, and names those whose points are not in it."""
    graded, _ = marked(Path(FILE_NAME), [], Path(RESULTS), GradeOptions(), call.platform)
    book = read_gradebook(Path(file), None, call.lang)
    data, notes = with_points(book, graded.assignment, graded.results)
    (OUT / "gradebook.csv").write_bytes(data)
    return [call.told(each, with_place=False) for each in notes]


def follow_up(call: Call) -> dict[str, Any]:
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
