"""Grade the files in `answers`, for the page to show or for the teacher to download."""

from pathlib import Path
from typing import TypedDict

from sigsheet.answers.intake import LeftOut, TableRead
from sigsheet.assignments.storage import FILE_NAME, read_assignment
from sigsheet.desk.caller import OUT, Caller, PageNote
from sigsheet.desk.shown_classes import (
    Reteach,
    ShownClass,
    UnfitDecision,
    shown_classes,
    shown_reteach,
    shown_unfit,
)
from sigsheet.desk.shown_marks import ShownMove, ShownResult, shown_move, shown_result
from sigsheet.files.archives import write_files
from sigsheet.grading import record
from sigsheet.jobs.grading import (
    RESULTS,
    Graded,
    GradeOptions,
    compare_with_earlier,
    grade,
    mark_files,
    quiz_record_of,
)
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.lms.gradebook import read_gradebook, with_points
from sigsheet.reports import insights, moved_lists
from sigsheet.reports.coincidences import find_coincidences, other_sheet_warnings
from sigsheet.reports.costs import cost_sentences
from sigsheet.reports.progress import record as quiz_record
from sigsheet.reports.report import report_page
from sigsheet.web.content import question_html

# Why work was left out, where the teacher can say whose it is by what it says of its sender.
_NEEDS_A_NAME = (
    "grading.not-on-roster",
    "grading.no-code",
    "grading.bad-code",
    "grading.conflict",
    "grading.someone-elses",
    "grading.maybe-another",
)
# The same, where only its file and line tell it from other work.
_NEEDS_A_PLACE = ("grading.namesakes", "grading.nobody")


class UnknownSender(TypedDict):
    """Work that needs only to be given its student."""

    who: str  # its name among the `names` of the marking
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
    unfit: list[UnfitDecision]
    mean: float | None  # in per cent, of all who have a grade
    reteach: list[Reteach]  # for all the classes together
    classes: list[ShownClass]
    costs: list[str]  # what a wrong rounding and a missing unit cost, in sentences


def marks(call: Caller, was_marked: bool) -> ClassMarks:
    """Return the marks, and leave their record in `out` for the page to keep.

    `was_marked` says that these answers come from a desk that kept no record.
    """
    graded = _graded(call.platform)
    intake = graded.intake
    rules = graded.assignment.rules
    shown: ClassMarks = {
        "results": _shown_results(graded),
        "tables": intake.tables,
        "unknown": [],
        "troubles": [],
        "notes": [],
        "report": "",
        "moved": [],
        "movedSummary": [],
        "unfit": [shown_unfit(unfit, call.lang) for unfit in graded.unfit],
        "mean": insights.mean_percent(graded.results),
        "reteach": shown_reteach(graded.results, call.lang),
        "classes": shown_classes(graded.results, call.lang),
        "costs": cost_sentences(graded.sheets[0], graded.decisions, rules, call.lang),
    }
    write_files(OUT, [(f"{RESULTS}/{quiz_record.FILE_NAME}", quiz_record_of(graded).to_bytes())])
    if graded.results:
        comparison = compare_with_earlier(graded, [Path(RESULTS)], was_marked)
        _keep_record(comparison.record)
        shown["moved"] = [shown_move(moved, call.lang) for moved in comparison.moved]
        shown["movedSummary"] = moved_lists.summary(comparison, call.lang)
        shown["report"] = _class_report(graded)
    shown["notes"] = [call.note(warning) for warning in intake.warnings]
    for left_out in intake.left_out:
        note = call.note(left_out.error)
        if sender := _unknown_sender(left_out):
            shown["unknown"].append({"who": sender, "hint": left_out.error.hint, "why": note})
        elif left_out.kind == "replaced":
            shown["notes"].append(note)
        elif left_out.kind != "ignored":
            shown["troubles"].append(note)
    return shown


def verdicts(call: Caller) -> list[ShownResult]:
    """Return the marks alone, with no report, record or progress, for the marking screen.

    Grading may know a paper's student by another spelling, or the teacher may have renamed or
    moved the paper. Such a result is listed twice, and first as the paper has it.
    """
    graded = _graded(IN_SERIES)
    for result in graded.results:
        result.marks += result.marks_set_aside  # so that each card says that it is excused
    result_with = {id(mark.student_answer): each for each in graded.results for mark in each.marks}
    respelled = []
    for paper in graded.intake.submissions:
        counted = [answer for answer in paper.answers.values() if id(answer) in result_with]
        if not paper.is_teachers or not counted:
            continue
        result = result_with[id(counted[0])]
        code = paper.first_detail("sheet") or result.sheet.code
        for name in paper.details("name"):
            if (name, code) != (result.student.name, result.sheet.code):
                shown = shown_result(result, graded.assignment)
                respelled.append(shown | {"name": name, "sheet": code})
    return respelled + _shown_results(graded)


def accept_marks(call: Caller) -> None:
    """Leave in `out` the record as it is once the teacher has seen which marks moved."""
    if kept := record.read_record(Path(RESULTS, record.FILE_NAME)):
        _keep_record(kept.accepted())


def questions(call: Caller) -> dict[str, dict[str, str]]:
    """Return each part as the student saw it, with its key, by sheet and then by label."""
    by_sheet = {}
    for sheet in read_assignment(Path()).sheets:
        by_sheet[sheet.code] = {
            label: question_html(problem, part, call.lang)
            for label, problem, part in sheet.questions()
        }
    return by_sheet


def results(call: Caller, with_slips: bool) -> None:
    """Write the folder of results as `out`."""
    if Path(RESULTS).is_dir():  # Grading reads the earlier review and record from its folder.
        OUT.rmdir()
        Path(RESULTS).rename(OUT)
    grade(Path(), [], OUT, GradeOptions(no_pdf=not with_slips, is_at_desk=True), call.platform)


def gradebook(call: Caller, file: str) -> list[PageNote]:
    """Write out/gradebook.csv, and return notes on the students whose points are not in it."""
    graded = _graded(call.platform)
    book = read_gradebook(Path(file), None, call.lang)
    data, notes = with_points(book, graded.assignment, graded.results)
    (OUT / "gradebook.csv").write_bytes(data)
    return [call.note(note, with_place=False) for note in notes]


def _graded(platform: Platform) -> Graded:
    """Mark the answers that the page has sent, as `grade` does."""
    options = GradeOptions(is_at_desk=True)
    graded, _ = mark_files(Path(FILE_NAME), [], Path(RESULTS), options, platform)
    return graded


def _shown_results(graded: Graded) -> list[ShownResult]:
    return [shown_result(result, graded.assignment) for result in graded.results]


def _keep_record(kept: record.MarksRecord) -> None:
    write_files(OUT, [(f"{RESULTS}/{record.FILE_NAME}", kept.to_bytes())])


def _class_report(graded: Graded) -> str:
    """Return the report's page. The warnings gain one on answers that fit another's sheet."""
    lang = graded.assignment.lang
    coincidences = find_coincidences(graded.results, graded.sheets, lang)
    graded.intake.warnings += other_sheet_warnings(coincidences)
    return report_page(
        graded.assignment, graded.results, coincidences, graded.intake, is_at_desk=True
    )


def _unknown_sender(left_out: LeftOut) -> str:
    """Return what marking.yml calls the sender of work that only needs its student, or else ""."""
    submission = left_out.submission
    if submission and left_out.error.key in _NEEDS_A_NAME:
        return submission.identity
    if submission and left_out.error.key in _NEEDS_A_PLACE:
        return submission.place
    return ""


CALLS = (marks, verdicts, accept_marks, questions, results, gradebook)
