"""Grade answer files against an assignment, and write the folder of results."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from sigsheet.answers.choosing import Keep
from sigsheet.answers.intake import Intake
from sigsheet.answers.reader import Reader
from sigsheet.answers.settings import ReadingSettings, read_forced_roles
from sigsheet.answers.stamps import DateOrder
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
from sigsheet.grading.earlier_points import EarlierPoints
from sigsheet.grading.grader import Grader
from sigsheet.grading.marks import Result
from sigsheet.grading.moved import Comparison, compare
from sigsheet.grading.overriding import HandScoring
from sigsheet.grading.result_files import MARKS, MOVED
from sigsheet.grading.rulings import apply_rulings, note_work_set_aside
from sigsheet.grading.unfit import Unfit, warnings_of
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.language import say
from sigsheet.lms import gradebook
from sigsheet.marking.tolerance import read_tolerance
from sigsheet.paper.documents import font_warnings_for
from sigsheet.paper.feedback import feedback
from sigsheet.paper.typesetting import seconds_for, typeset
from sigsheet.reports import moved_lists, result_tables
from sigsheet.reports.coincidences import find_coincidences, other_sheet_warnings
from sigsheet.reports.progress import record as quiz_record
from sigsheet.reports.report import report_page

GRADES = "grades.csv"
LEFT_OUT = "not-graded.csv"
SLIPS = "feedback.pdf"
REPORT = "report.html"
WORKBOOK = "grades.xlsx"
MARKING = "marking.yml"
RESULTS = "results"  # where a saved assignment has its review and its record of marks

_SECONDS_A_STUDENT = 0.0001  # to read their answers
# Not every grading writes these, and one left from an earlier grading would mislead.
_OCCASIONAL_FILES = (LEFT_OUT, MOVED, SLIPS, gradebook.FILE_NAME)


@dataclass(frozen=True)
class GradeOptions:
    """The options of the `grade` command. Where marking.yml has the same setting, these win."""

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
    is_at_desk: bool = False  # where the teacher sees no options, and cannot edit review.csv


@dataclass(frozen=True)
class Graded:
    """A class's results, with all that they were made from."""

    assignment: Assignment  # with no sheets in it
    results: list[Result]  # none, and nothing is written, if no answer could be graded
    intake: Intake
    marking: Path | None  # the file that changed the marking
    sheets: list[KeyedSheet]
    labels: list[str]
    decisions: rescoring.MarkingFields
    unfit: list[Unfit]  # the decisions that were not applied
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
        recovery_notes = recover(out)
        packed_results = file.parent / RESULTS
        uses_packed_review = is_packed and not (out / review.FILE_NAME).exists()
        review_folder = packed_results if uses_packed_review else out
        graded, teachers_review = mark_files(file, files, review_folder, options, platform)
        graded.intake.warnings = recovery_notes + graded.intake.warnings
        if not graded.results:
            return graded
        graded.intake.warnings += warnings_of(graded.unfit, graded.marking, options.is_at_desk)
        if any(decision.may_wrong_a_student for decision in graded.unfit):
            graded.intake.needs_teacher = True
        folders = [out, packed_results] if is_packed else [out]
        comparison = compare_with_earlier(graded, folders, was_marked=is_packed and not files)
        graded = replace(graded, comparison=comparison)
        with speaking(graded.assignment.lang):
            _write_results(graded, file, teachers_review.moved_to(out), options, platform)
        return graded


def compare_with_earlier(graded: Graded, folders: Sequence[Path], was_marked: bool) -> Comparison:
    """Compare the marks with the earlier ones, from the first of the folders that has any.

    `was_marked` says that there were earlier marks, even if no folder has them.
    """
    for folder in folders:
        earlier = earlier_marks(folder, graded.assignment, graded.sheets)
        if earlier:
            return compare(earlier, graded.results, graded.decisions)
    empty_record = record.MarksRecord(graded.assignment.id, lacks_earlier_marks=was_marked)
    return compare(empty_record, graded.results, graded.decisions)


def mark_files(
    file: Path,
    files: Sequence[Path],
    review_folder: Path,
    options: GradeOptions,
    platform: Platform = IN_SERIES,
) -> tuple[Graded, review.Review]:
    """Mark answer files against an assignment.json, and apply the review. Nothing is written."""
    assignment, labels = read_head(file)
    with speaking(assignment.lang):
        files = files or [_folder_of_answers(file)]
        marking_file = _marking_file(file, options)
        decisions = _read_decisions(marking_file, options)
        assignment = _with_chosen_scale(assignment, decisions, options)
        reader = _reader(assignment, labels, decisions, options)
        # Another process may read the answers while this one reads the keys.
        map_reading = platform.map_for(len(assignment.students) * _SECONDS_A_STUDENT)
        reading = map_reading(reader.read, [files])
        sheets = _sheets_as_decided(file, decisions)
        (intake,) = reading
        grader = _grader(assignment, sheets, decisions, options)
        results = grader.results(intake, platform.map("marking"))
        teachers_review = review.Review.read(review_folder, reader.names, assignment.lang)
    graded = Graded(
        assignment=assignment,
        results=results,
        intake=intake,
        marking=marking_file,
        sheets=sheets,
        labels=labels,
        decisions=decisions,
        unfit=grader.unfit,
    )
    if not any(result.marks for result in results):
        if not intake.troubles:
            intake.warnings.append(SigsheetError("grading.nothing-graded").at(files[0]))
        return replace(graded, results=[]), teachers_review
    with speaking(assignment.lang):
        _apply_hand_scores(graded, teachers_review, options)
    graded.unfit.extend(apply_rulings(results, decisions))
    note_work_set_aside(results, intake, is_at_desk=options.is_at_desk)
    return graded, teachers_review


def _apply_hand_scores(
    graded: Graded, teachers_review: review.Review, options: GradeOptions
) -> None:
    """Give the marks the scores of review.csv, and then those of marking.yml."""
    if graded.marking:
        scores = [score.model_dump() for score in graded.decisions.scores]
        teachers_review.add_scores(graded.marking, scores)
    folder = teachers_review.path.parent
    scoring = HandScoring(
        teachers_review,
        graded.assignment,
        EarlierPoints(partial(earlier_marks, folder, graded.assignment, graded.sheets)),
        # Once the points have been changed, a score beyond them may well have fitted before.
        refuses_slips=not (options.is_at_desk or graded.decisions.changes_points),
    )
    scoring.apply(graded.results)
    graded.intake.warnings += scoring.warnings
    graded.unfit.extend(scoring.unfit)


def _folder_of_answers(file: Path) -> Path:
    """Return the folder of answers beside an assignment.json. Refuse if there is none."""
    folder = file.with_name(ANSWERS)
    if not folder.is_dir():
        raise SigsheetError("grading.no-files")
    return folder


def _marking_file(file: Path, options: GradeOptions) -> Path | None:
    """Return the named file of decisions, or else the marking.yml beside the assignment, if any."""
    if options.marking:
        return options.marking
    usual_file = assignment_file(file).with_name(MARKING)
    return usual_file if usual_file.is_file() else None


def _read_decisions(marking_file: Path | None, options: GradeOptions) -> rescoring.MarkingFields:
    """Return the teacher's decisions from the file, if any, with the option's tolerance."""
    if marking_file:
        decisions = rescoring.read_marking(marking_file)
    else:
        decisions = rescoring.MarkingFields.model_construct()
    if options.tolerance:
        return decisions.model_copy(update={"tolerance": read_tolerance(options.tolerance)})
    return decisions


def _with_chosen_scale(
    assignment: Assignment, decisions: rescoring.MarkingFields, options: GradeOptions
) -> Assignment:
    if options.scale:
        return replace(assignment, scale=read_scale(options.scale))
    if decisions.scale:
        return replace(assignment, scale=decisions.scale)
    return assignment


def _sheets_as_decided(file: Path, decisions: rescoring.MarkingFields) -> list[KeyedSheet]:
    """Read the keys of every sheet, with the points, weights and tolerances that now hold."""
    sheets = read_keys(file)
    if not decisions.changes_keys:
        return sheets
    return [rescoring.rescored(sheet, decisions) for sheet in sheets]


def _reader(
    assignment: Assignment,
    labels: list[str],
    decisions: rescoring.MarkingFields,
    options: GradeOptions,
) -> Reader:
    """Return a reader of answer files that follows the options and the teacher's decisions."""
    settings = ReadingSettings(
        labels,
        forced_roles=read_forced_roles(options.columns),
        in_order=options.in_order,
        dates=options.dates or decisions.dates,
        has_classes=any(student.school_class for student in assignment.students),
    )
    forced_roles_by_file = {}
    for file_name, roles in decisions.columns.items():
        as_options = [f"{heading}={role}" for heading, role in roles.items()]
        forced_roles_by_file[file_name] = read_forced_roles(as_options)
    return Reader(
        settings,
        names=[student.name for student in assignment.students],
        lang=assignment.lang,
        encoding=options.encoding,
        tabs=options.tabs,
        seal=seal_of(assignment),
        forced_roles_by_file=forced_roles_by_file,
    )


def _grader(
    assignment: Assignment,
    sheets: list[KeyedSheet],
    decisions: rescoring.MarkingFields,
    options: GradeOptions,
) -> Grader:
    """Return a grader that follows the options and the teacher's decisions."""
    owners = {
        sender: Student(owner.name, sheet=owner.sheet) for sender, owner in decisions.names.items()
    }
    keep = options.keep or decisions.keep or "last"
    return Grader(
        assignment,
        sheets,
        keep=keep,
        trust_codes=options.trust_codes,
        owners=owners,
        paper_changes=decisions.papers,
    )


def _write_results(
    graded: Graded,
    file: Path,
    teachers_review: review.Review,
    options: GradeOptions,
    platform: Platform,
) -> None:
    """Make every file of results, and write them into the review's folder."""
    out = teachers_review.path.parent
    graded.intake.warnings += result_tables.no_longer_graded(out / GRADES, graded.results)
    gradebook_files = _gradebook_files(graded, options)
    documents = []
    if not options.no_pdf:
        with_solutions = replace(read_assignment(file), scale=graded.assignment.scale)
        documents.append(feedback(with_solutions, graded.results))
    # Other processes may typeset the slips while this one makes the tables.
    map_typesetting = platform.map("typesetting", seconds_for(documents))
    typesetting = typeset(documents, platform.typesetter, map_typesetting)
    files = _tables_and_report(graded, teachers_review, options)
    for slips in typesetting:
        files[SLIPS] = slips.pdf
        graded.intake.warnings += _font_warnings_for_newcomers(graded, platform)
    _replace_results(files | gradebook_files, teachers_review, graded.intake)


def _gradebook_files(graded: Graded, options: GradeOptions) -> dict[str, bytes]:
    """Return the file for Canvas or Moodle to import, if the teacher gave its gradebook."""
    if not options.gradebook:
        return {}
    book = gradebook.read_gradebook(options.gradebook, options.encoding, graded.assignment.lang)
    data, notes = gradebook.with_points(book, graded.assignment, graded.results)
    graded.intake.warnings += notes
    if any(note.key == "lms.not-in-gradebook" for note in notes):
        graded.intake.needs_teacher = True
    return {gradebook.FILE_NAME: data}


def _font_warnings_for_newcomers(graded: Graded, platform: Platform) -> list[SigsheetError]:
    """Warn of names that the fonts lack letters for. The roster's were checked when assigned."""
    roster_names = {student.name for student in graded.assignment.students}
    all_names = [result.student.name for result in graded.results]
    names = {name: name for name in all_names if name not in roster_names}
    return font_warnings_for(names, platform.typesetter)


def _tables_and_report(
    graded: Graded, teachers_review: review.Review, options: GradeOptions
) -> dict[str, bytes]:
    """Return the files of results by their names, all but the slips and the gradebook."""
    assignment = graded.assignment
    results = graded.results
    intake = graded.intake
    lang = assignment.lang
    coincidences = find_coincidences(results, graded.sheets, lang)
    intake.warnings += other_sheet_warnings(coincidences)
    grade_rows = list(result_tables.grade_rows(results, assignment))
    report = report_page(
        assignment, results, coincidences, intake, graded.comparison, is_at_desk=options.is_at_desk
    )
    files = {
        GRADES: csv_bytes(grade_rows, lang),
        MARKS: csv_bytes(result_tables.mark_rows(results), lang),
        review.FILE_NAME: teachers_review.to_bytes(results, lang),
        REPORT: report.encode(),
        WORKBOOK: _workbook(graded, grade_rows),
        quiz_record.FILE_NAME: quiz_record_of(graded).to_bytes(),
    }
    if intake.left_out:
        left_out_rows = result_tables.left_out_rows(intake.left_out, lang, options.is_at_desk)
        files[LEFT_OUT] = csv_bytes(left_out_rows, lang)
    if graded.comparison:
        files |= _record_and_list(graded.comparison, files[MARKS], lang)
    return files


def quiz_record_of(graded: Graded) -> quiz_record.QuizRecord:
    """Return what progress and a follow-up need to know of a grading."""
    return quiz_record.record_of(graded.assignment, graded.results, graded.decisions)


def _workbook(graded: Graded, grade_rows: list[result_tables.Cells]) -> bytes:
    """Return grades.xlsx, which has a tab of grades and a tab of answers."""
    lang = graded.assignment.lang
    headings, *student_rows = grade_rows
    grades = [result_tables.spoken_headings(headings, lang), *student_rows]
    answers = list(result_tables.answer_rows(graded.results, graded.labels, lang))
    return workbook_bytes(
        {say(lang, "report.grades"): grades, say(lang, "report.answers"): answers}
    )


def _record_and_list(comparison: Comparison, marks_table: bytes, lang: str) -> dict[str, bytes]:
    """Return the record for the next grading, and the list of moved marks if there are any."""
    new_record = replace(
        comparison.record, table=digest_of(marks_table), is_listed=bool(comparison.moved)
    )
    if not comparison.moved:
        # With no list for the teacher to delete, a lack of earlier marks is told only once.
        new_record = replace(new_record, lacks_earlier_marks=False)
        return {record.FILE_NAME: new_record.to_bytes()}
    return {
        record.FILE_NAME: new_record.to_bytes(),
        MOVED: csv_bytes(moved_lists.rows(comparison, lang), lang),
    }


def _replace_results(
    files: dict[str, bytes], teachers_review: review.Review, intake: Intake
) -> None:
    """Put all the files into the review's folder or none, and keep a review saved meanwhile."""
    had_results = teachers_review.path.exists()  # also where a copied folder lost its manifest
    with staged(
        teachers_review.path.parent,
        drop=lambda name: name in _OCCASIONAL_FILES,
        replace=lambda name: had_results or name in (record.FILE_NAME, quiz_record.FILE_NAME),
        merged={review.FILE_NAME: teachers_review.digest},
    ) as stage:
        write_files(stage.path, files.items())
    intake.warnings += stage.notes
    if stage.saved_meanwhile:
        intake.warnings.append(SigsheetError("grading.review-saved").at(teachers_review.path))
        intake.needs_teacher = True
