"""Grade answer files against an assignment, and write the folder of results."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sigsheet.answers.attempts import Keep
from sigsheet.answers.columns import Known, read_forced
from sigsheet.answers.intake import Reader
from sigsheet.answers.stamps import DateOrder
from sigsheet.answers.submissions import Intake
from sigsheet.answers.teacher_marks import seal_of
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.packing import ANSWERS, opened
from sigsheet.assignments.scales import read_scale
from sigsheet.assignments.storage import (
    KeyedSheet,
    assignment_file,
    read_assignment,
    read_head,
    read_keys,
)
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.archives import write_files
from sigsheet.files.manifest import digest_of
from sigsheet.files.new_workbooks import workbook_bytes
from sigsheet.files.output import recover, staged
from sigsheet.files.tables import csv_bytes
from sigsheet.grading import record, rescoring, review
from sigsheet.grading.earlier import earlier_marks
from sigsheet.grading.grader import Grader
from sigsheet.grading.marks import Result
from sigsheet.grading.moved import Comparison, compare
from sigsheet.grading.result_files import MARKS, MOVED
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.language import say
from sigsheet.lms import gradebook
from sigsheet.marking.tolerance import read_tolerance
from sigsheet.paper.documents import font_warnings_for
from sigsheet.paper.feedback import feedback
from sigsheet.paper.typesetting import seconds_for, typeset
from sigsheet.reports import insights, moved_lists, result_tables
from sigsheet.reports.report import report_page

GRADES, LEFT_OUT, SLIPS = "grades.csv", "not-graded.csv", "feedback.pdf"
REPORT, WORKBOOK = "report.html", "grades.xlsx"
MARKING = "marking.yml"
RESULTS = "results"  # where a saved assignment has its review and its record of marks

_SECONDS_A_STUDENT = 0.0001  # to read their answers


@dataclass(frozen=True)
class GradeOptions:
    keep: Keep | None = None
    scale: str | None = None
    tolerance: str | None = None
    marking: Path | None = None
    columns: Sequence[str] = ()
    in_order: bool = False
    trust_codes: bool = False
    encoding: str | None = None
    no_pdf: bool = False
    dates: DateOrder | None = None
    tabs: Sequence[str] = ()
    gradebook: Path | None = None


@dataclass(frozen=True)
class Graded:
    assignment: Assignment  # with no sheets in it
    results: list[Result]  # none, and nothing is written, if no answer could be graded
    intake: Intake
    marking: Path | None  # the file that changed the marking
    sheets: list[KeyedSheet]
    labels: list[str]
    decisions: rescoring.MarkingFields
    comparison: Comparison | None = None  # with the earlier marks, once results are written


def grade(
    place: Path,
    files: Sequence[Path],
    out: Path,
    options: GradeOptions,
    platform: Platform = IN_SERIES,
) -> Graded:
    """Read, match, mark, apply the teacher's review, and write all results or none.

    With no `files`, those that the assignment's folder or saved file holds are graded.
    """
    with opened(place) as (file, is_packed):
        recovered = recover(out)
        has_own_review = is_packed and not (out / review.FILE_NAME).exists()
        graded, entries = marked(
            file, files, file.parent / RESULTS if has_own_review else out, options, platform
        )
        graded.intake.warnings[:0] = recovered
        if graded.results:
            folders = [out, file.parent / RESULTS] if is_packed else [out]
            comparison = compared(graded, folders, was_marked=is_packed and not files)
            graded = replace(graded, comparison=comparison)
            with speaking(graded.assignment.lang):
                _write_results(graded, file, entries.moved_to(out), options, platform)
    return graded


def compared(graded: Graded, folders: Sequence[Path], was_marked: bool) -> Comparison:
    """Compare the marks with the earlier ones, from the first of the folders that has any.

    `was_marked` says that there were earlier marks, even if no folder has them.
    """
    assignment = graded.assignment
    found = (earlier_marks(folder, assignment, graded.sheets) for folder in folders)
    unrecorded = record.MarksRecord(assignment.id, lacks_earlier_marks=was_marked)
    return compare(next(filter(None, found), unrecorded), graded.results, graded.decisions)


def marked(
    file: Path,
    files: Sequence[Path],
    out: Path,
    options: GradeOptions,
    platform: Platform = IN_SERIES,
) -> tuple[Graded, review.Review]:
    """The marks, with the scores of the review in `out`. Nothing is written."""
    assignment, labels = read_head(file)
    lang, names = assignment.lang, [student.name for student in assignment.students]
    with speaking(lang):
        if not files and not file.with_name(ANSWERS).is_dir():
            raise SigsheetError("grading.no-files")
        files = files or [file.with_name(ANSWERS)]
        marking_file, marking = _changed_marking(file, labels, options)
        scale = read_scale(options.scale) if options.scale else marking.scale or assignment.scale
        assignment = replace(assignment, scale=scale)
        reader = _reader(assignment, labels, marking, options)
        reading = platform.map_for(len(names) * _SECONDS_A_STUDENT)(reader.read, [files])
        sheets = read_keys(file)
        if marking.changes_keys:
            sheets = [rescoring.rescored(sheet, marking) for sheet in sheets]
        (intake,) = reading
        owners = {who: Student(each.name, sheet=each.sheet) for who, each in marking.names.items()}
        keep = options.keep or marking.keep or "last"
        grader = Grader(assignment, sheets, keep, options.trust_codes, owners)
        results = grader.results(intake, platform.map("marking"))
        entries = review.Review.read(out, names, lang)
        if not any(result.marks for result in results):
            if not intake.troubles:
                intake.warnings.append(SigsheetError("grading.nothing-graded").at(files[0]))
            return Graded(assignment, [], intake, marking_file, sheets, labels, marking), entries
        if marking_file:
            entries.add(marking_file, (each.model_dump() for each in marking.scores))
        intake.warnings += entries.apply(results, assignment)
    return Graded(assignment, results, intake, marking_file, sheets, labels, marking), entries


def _reader(
    assignment: Assignment,
    labels: list[str],
    marking: rescoring.MarkingFields,
    options: GradeOptions,
) -> Reader:
    known = Known(
        labels, read_forced(options.columns), options.in_order, options.dates or marking.dates
    )
    columns = {
        name: read_forced([f"{heading}={role}" for heading, role in own.items()])
        for name, own in marking.columns.items()
    }
    names = [student.name for student in assignment.students]
    return Reader(
        known, names, assignment.lang, options.encoding, options.tabs, seal_of(assignment), columns
    )


def _write_results(
    graded: Graded, file: Path, entries: review.Review, options: GradeOptions, platform: Platform
) -> None:
    out, results, intake = entries.path.parent, graded.results, graded.intake
    intake.warnings += result_tables.no_longer_graded(out / GRADES, results)
    for_platform = _for_platform(graded, options)
    scale = graded.assignment.scale
    slips = (
        [] if options.no_pdf else [feedback(replace(read_assignment(file), scale=scale), results)]
    )
    printed = typeset(slips, platform.typesetter, platform.map("typesetting", seconds_for(slips)))
    made = _tables_and_report(graded, entries)
    for each in printed:
        made[SLIPS] = each.pdf
        newcomers = [result.student.name for result in results[len(graded.assignment.students) :]]
        intake.warnings += font_warnings_for(
            {name: name for name in newcomers}, platform.typesetter
        )
    _write(made | for_platform, out, entries, intake)


def _for_platform(graded: Graded, options: GradeOptions) -> dict[str, bytes]:
    if not options.gradebook:
        return {}
    book = gradebook.read_gradebook(options.gradebook, options.encoding, graded.assignment.lang)
    data, notes = gradebook.with_points(book, graded.assignment, graded.results)
    graded.intake.warnings += notes
    graded.intake.needs_teacher |= any(each.key == "lms.not-in-gradebook" for each in notes)
    return {gradebook.FILE_NAME: data}


def _changed_marking(
    place: Path, labels: list[str], options: GradeOptions
) -> tuple[Path | None, rescoring.MarkingFields]:
    """The file that changes the marking, if there is one, and all the changes."""
    usual = assignment_file(place).with_name(MARKING)
    path = options.marking or (usual if usual.is_file() else None)
    marking = (
        rescoring.read_marking(path, labels) if path else rescoring.MarkingFields.model_construct()
    )
    if options.tolerance:
        marking = marking.model_copy(update={"tolerance": read_tolerance(options.tolerance)})
    return path, marking


def _tables_and_report(graded: Graded, entries: review.Review) -> dict[str, bytes]:
    assignment, results, intake = graded.assignment, graded.results, graded.intake
    lang, grades = assignment.lang, list(result_tables.grade_rows(results, assignment))
    tabs = {
        say(lang, "report.grades"): [result_tables.spoken_headings(grades[0], lang), *grades[1:]],
        say(lang, "report.answers"): list(result_tables.answer_rows(results, graded.labels, lang)),
    }
    coincidences = list(insights.coincidences(results, graded.sheets, lang))
    intake.warnings += insights.on_other_sheets(coincidences)
    made = {
        GRADES: csv_bytes(grades, lang),
        MARKS: csv_bytes(result_tables.mark_rows(results), lang),
        review.FILE_NAME: entries.to_bytes(results, lang),
        REPORT: report_page(assignment, results, coincidences, intake, graded.comparison).encode(),
        WORKBOOK: workbook_bytes(tabs),
    }
    if intake.left_out:
        made[LEFT_OUT] = csv_bytes(result_tables.left_out_rows(intake.left_out, lang), lang)
    if graded.comparison:
        made |= _record_and_list(graded.comparison, made[MARKS], lang)
    return made


def _record_and_list(comparison: Comparison, table: bytes, lang: str) -> dict[str, bytes]:
    """Return the record for the next grading, and the list of moved marks if there are any."""
    kept = replace(comparison.record, table=digest_of(table), is_listed=bool(comparison.moved))
    if not comparison.moved:
        kept = replace(kept, lacks_earlier_marks=False)  # with no list to delete, it is said once
        return {record.FILE_NAME: kept.to_bytes()}
    return {
        record.FILE_NAME: kept.to_bytes(),
        MOVED: csv_bytes(moved_lists.rows(comparison, lang), lang),
    }


def _write(made: dict[str, bytes], out: Path, entries: review.Review, intake: Intake) -> None:
    had_results = entries.path.exists()  # also where a copied folder lost its manifest
    with staged(
        out,
        drop=lambda name: name in (LEFT_OUT, MOVED, SLIPS, gradebook.FILE_NAME),
        replace=lambda name: had_results or name == record.FILE_NAME,
        merged={review.FILE_NAME: entries.digest},
    ) as stage:
        write_files(stage.path, made.items())
    intake.warnings += stage.notes
    if stage.saved_meanwhile:
        intake.warnings.append(SigsheetError("grading.review-saved").at(entries.path))
        intake.needs_teacher = True
