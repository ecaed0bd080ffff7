"""Grade answer files against an assignment, and write the folder of results."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.sheet import read_scale
from sigsheet.assignments.storage import (
    KeyedSheet,
    assignment_file,
    read_assignment,
    read_head,
    read_keys,
)
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.new_workbooks import workbook_bytes
from sigsheet.files.output import recover, staged
from sigsheet.files.tables import csv_bytes
from sigsheet.grading import gradebook, insights, rescoring, review
from sigsheet.grading.attempts import Keep
from sigsheet.grading.columns import Known, read_forced
from sigsheet.grading.grader import Grader
from sigsheet.grading.intake import Reader
from sigsheet.grading.marks import Result
from sigsheet.grading.report import report_page
from sigsheet.grading.stamps import DateOrder
from sigsheet.grading.submissions import Intake
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.language import say
from sigsheet.marking.tolerance import read_tolerance
from sigsheet.paper.documents import font_warnings_for
from sigsheet.paper.feedback import feedback
from sigsheet.paper.typesetting import seconds_for, typeset

GRADES, LEFT_OUT, SLIPS = "grades.csv", "not-graded.csv", "feedback.pdf"
REPORT, WORKBOOK = "report.html", "grades.xlsx"

_SECONDS_A_STUDENT = 0.0001  # to read their answers


@dataclass(frozen=True)
class GradeOptions:
    keep: Keep = "last"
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


@dataclass(frozen=True)
class Graded:
    assignment: Assignment  # with no sheets in it
    results: list[Result]  # none, and nothing is written, if no answer could be graded
    intake: Intake
    marking: Path | None  # the file that changed the marking


def grade(
    place: Path,
    files: Sequence[Path],
    out: Path,
    options: GradeOptions,
    platform: Platform = IN_SERIES,
) -> Graded:
    """Read, match, mark, apply the teacher's review, and write all results or none."""
    assignment, labels = read_head(place)
    lang, names = assignment.lang, [student.name for student in assignment.students]
    with speaking(lang):
        marking_file, marking = _changed_marking(place, labels, options)
        scale = read_scale(options.scale) if options.scale else marking.scale or assignment.scale
        assignment, recovered = replace(assignment, scale=scale), recover(out)
        known = Known(labels, read_forced(options.columns), options.in_order, options.dates)
        reader = Reader(known, names, lang, options.encoding, options.tabs)
        reading = platform.map_for(len(names) * _SECONDS_A_STUDENT)(reader.read, [files])
        sheets = read_keys(place)
        if marking_file or options.tolerance:
            sheets = [rescoring.rescored(sheet, marking) for sheet in sheets]
        (intake,) = reading
        intake.warnings += recovered
        grader = Grader(assignment, sheets, options.keep, options.trust_codes)
        results = grader.results(intake, platform.map("marking"))
        if not any(result.marks for result in results):
            if not intake.troubles:
                intake.warnings.append(SigsheetError("grading.nothing-graded").at(files[0]))
            return Graded(assignment, [], intake, marking_file)
        entries = review.Review.read(out, names, lang)
        intake.warnings += entries.apply(results, assignment)
        intake.warnings += gradebook.no_longer_graded(out / GRADES, results)
        graded = Graded(assignment, results, intake, marking_file)
        slips = (
            []
            if options.no_pdf
            else [feedback(replace(read_assignment(place), scale=scale), results)]
        )
        pdfs = typeset(slips, platform.map("typesetting", seconds_for(slips)))
        made = _tables_and_report(graded, sheets, labels, entries)
        for pdf in pdfs:
            made[SLIPS] = pdf
            newcomers = [result.student.name for result in results[len(names) :]]
            intake.warnings += font_warnings_for({name: name for name in newcomers})
        _write(made, out, entries, intake)
    return graded


def _changed_marking(
    place: Path, labels: list[str], options: GradeOptions
) -> tuple[Path | None, rescoring.MarkingFields]:
    """The file that changes the marking, if there is one, and all the changes."""
    usual = assignment_file(place).with_name("marking.yml")
    path = options.marking or (usual if usual.is_file() else None)
    marking = (
        rescoring.read_marking(path, labels) if path else rescoring.MarkingFields.model_construct()
    )
    if options.tolerance:
        marking = marking.model_copy(update={"tolerance": read_tolerance(options.tolerance)})
    return path, marking


def _tables_and_report(
    graded: Graded, sheets: list[KeyedSheet], labels: list[str], entries: review.Review
) -> dict[str, bytes]:
    assignment, results, intake = graded.assignment, graded.results, graded.intake
    lang, grades = assignment.lang, list(gradebook.grade_rows(results, assignment))
    tabs = {
        say(lang, "report.grades"): [gradebook.spoken_headings(grades[0], lang), *grades[1:]],
        say(lang, "report.answers"): list(gradebook.answer_rows(results, labels, lang)),
    }
    coincidences = list(insights.coincidences(results, sheets, lang))
    intake.warnings += insights.on_other_sheets(coincidences)
    made = {
        GRADES: csv_bytes(grades, lang),
        "marks.csv": csv_bytes(gradebook.mark_rows(results), lang),
        review.FILE_NAME: entries.to_bytes(results, lang),
        REPORT: report_page(assignment, results, coincidences, intake).encode(),
        WORKBOOK: workbook_bytes(tabs),
    }
    if intake.left_out:
        made[LEFT_OUT] = csv_bytes(gradebook.left_out_rows(intake.left_out, lang), lang)
    return made


def _write(made: dict[str, bytes], out: Path, entries: review.Review, intake: Intake) -> None:
    had_results = entries.path.exists()  # also where a copied folder lost its manifest
    with staged(
        out,
        drop=lambda name: name in (LEFT_OUT, SLIPS),
        replace=lambda _: had_results,
        merged={review.FILE_NAME: entries.digest},
    ) as stage:
        for name, content in made.items():
            (stage.path / name).write_bytes(content)
    intake.warnings += stage.notes
    if stage.saved_meanwhile:
        intake.warnings.append(SigsheetError("grading.review-saved").at(entries.path))
        intake.needs_teacher = True
