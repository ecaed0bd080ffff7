from collections import Counter
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import mean
from typing import Any

import click

from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.sheet import read_scale
from sigsheet.assignments.storage import KeyedSheet, assignment_file, read_assignment, read_keys
from sigsheet.cli import BAD_INPUT, terminal
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.new_workbooks import workbook_bytes
from sigsheet.files.output import recover, staged
from sigsheet.files.tables import csv_bytes, plain_number
from sigsheet.grading import gradebook, rescoring, review
from sigsheet.grading.attempts import Keep
from sigsheet.grading.columns import Known, read_forced
from sigsheet.grading.grader import Grader
from sigsheet.grading.intake import Reader
from sigsheet.grading.marks import Result
from sigsheet.grading.report import report_page
from sigsheet.grading.stamps import DateOrder
from sigsheet.grading.submissions import Intake
from sigsheet.language import say
from sigsheet.marking.tolerance import read_tolerance

SOME_NOT_GRADED = 1
LEFT_OUT = "not-graded.csv"

_LARGE_CLASS = 1000


@click.command("grade")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=terminal.PATH)
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=terminal.PATH)
@click.option(
    "--out", type=terminal.PATH, required=True, metavar="DIR", help="The folder for the results."
)
@click.option(
    "--keep",
    type=click.Choice(["first", "last", "best"]),
    default="last",
    show_default=True,
    help="Which of a student's submissions counts.",
)
@click.option("--scale", metavar="1-6|A-F", help="Turn per cent into grades.")
@click.option("--tolerance", metavar="TEXT", help="For every question, such as 1% or '1 digit'.")
@click.option(
    "--marking",
    type=terminal.PATH,
    metavar="FILE",
    help="New points, weights, tolerance or scale. By default, ASSIGNMENT_DIR/marking.yml.",
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADING=ROLE",
    help="Say what a column holds, as in 'Who=name' or '#4=2a'. May be repeated.",
)
@click.option(
    "--in-order",
    is_flag=True,
    help="The answer columns are the parts in order, whatever their numbers.",
)
@click.option(
    "--trust-codes", is_flag=True, help="Mark by the code written, even if it is someone else's."
)
@click.option(
    "--dates",
    type=click.Choice(["day-first", "month-first"]),
    help="How to read a date such as 3/4/2026, where the file does not show it.",
)
@terminal.encoding_option
@terminal.tab_option
@terminal.no_pdf_option
def command(place: Path, files: tuple[Path, ...], out: Path, **options: Any) -> None:
    """Mark answer files: CSV, TSV, xlsx, text, YAML, JSON, a folder or a zip.

    Exits with 1 if some rows or files could not be graded, and with 2 if none could.

    \b
    Examples:
      sigsheet grade quiz-1 quiz-1/for-teacher/answers.xlsx --out results
      sigsheet grade quiz-1 downloads --out results --scale A-F
    """
    grading = Grading(place, files, out, **options)
    assignment, results, intake = grading.run()
    if not results:
        raise SystemExit(BAD_INPUT)
    summarise(assignment.lang, results, intake, out)
    if intake.needs_teacher or any(
        each.kind in ("unplaced", "damaged") for each in intake.left_out
    ):
        raise SystemExit(SOME_NOT_GRADED)


@dataclass(frozen=True)
class Grading:
    place: Path
    files: tuple[Path, ...]
    out: Path
    keep: Keep = "last"
    scale: str | None = None
    tolerance: str | None = None
    marking: Path | None = None
    columns: tuple[str, ...] = ()
    in_order: bool = False
    trust_codes: bool = False
    encoding: str | None = None
    no_pdf: bool = False
    dates: DateOrder | None = None
    tabs: tuple[str, ...] = ()

    def run(self) -> tuple[Assignment, list[Result], Intake]:
        """There are no results, and nothing is written, if no answer could be graded."""
        assignment, sheets = read_keys(self.place)
        lang, names = assignment.lang, [student.name for student in assignment.students]
        with speaking(lang):
            labels = list(dict.fromkeys(q[0] for sheet in sheets[:100] for q in sheet.questions()))
            assignment, sheets = self.rescored(assignment, sheets, labels)
            recovered = recover(self.out)
            known = Known(labels, read_forced(self.columns), self.in_order, self.dates)
            intake = Reader(known, names, lang, self.encoding, self.tabs).read(self.files)
            intake.warnings += recovered
            grader = Grader(assignment, sheets, self.keep, self.trust_codes)
            results = grader.results(intake, terminal.progress(lang, "marking"))
            if not any(result.marks for result in results):
                nothing = SigsheetError("grading.nothing-graded").at(self.files[0])
                terminal.warn([*intake.warnings, *(_troubles(intake) or [nothing])], lang)
                return assignment, [], intake
            entries = review.Review.read(self.out, names, lang)
            intake.warnings += entries.apply(results, assignment)
            intake.warnings += gradebook.no_longer_graded(self.out / "grades.csv", results)
            self.write(assignment, sheets, results, intake, entries, labels)
        return assignment, results, intake

    def rescored(
        self, assignment: Assignment, sheets: list[KeyedSheet], labels: list[str]
    ) -> tuple[Assignment, list[KeyedSheet]]:
        usual = assignment_file(self.place).with_name("marking.yml")
        path = self.marking or (usual if usual.is_file() else None)
        marking = rescoring.read_marking(path, labels) if path else rescoring.MarkingFields()
        if self.tolerance:
            marking = marking.model_copy(update={"tolerance": read_tolerance(self.tolerance)})
        if path:
            terminal.tell(assignment.lang, "marking-from", file=path)
        if path or self.tolerance:
            sheets = [rescoring.rescored(sheet, marking) for sheet in sheets]
        scale = read_scale(self.scale) if self.scale else marking.scale or assignment.scale
        return replace(assignment, scale=scale), sheets

    def write(
        self,
        assignment: Assignment,
        sheets: list[KeyedSheet],
        results: list[Result],
        intake: Intake,
        entries: review.Review,
        labels: list[str],
    ) -> None:
        lang, grades = assignment.lang, list(gradebook.grade_rows(results, assignment))
        tabs = {"grades": grades, "answers": list(gradebook.answer_rows(results, labels))}
        # A large workbook takes as long as all the rest, so it gets a core of its own.
        with (ProcessPoolExecutor if len(results) > _LARGE_CLASS else ThreadPoolExecutor)(
            1
        ) as aside:
            workbook = aside.submit(
                workbook_bytes, {say(lang, f"report.{tab}"): rows for tab, rows in tabs.items()}
            )
            files = {
                "grades.csv": csv_bytes(grades, lang),
                "marks.csv": csv_bytes(gradebook.mark_rows(results), lang),
                review.FILE_NAME: entries.to_bytes(results, lang),
                "report.html": report_page(assignment, sheets, results, intake).encode(),
                "grades.xlsx": workbook.result(),
            }
        if intake.left_out:
            files[LEFT_OUT] = csv_bytes(gradebook.left_out_rows(intake.left_out, lang), lang)
        if not self.no_pdf:
            from sigsheet.paper.documents import font_warnings_for
            from sigsheet.paper.feedback import feedback
            from sigsheet.paper.typesetting import typeset

            whole = replace(read_assignment(self.place), scale=assignment.scale)
            files["feedback.pdf"] = typeset(feedback(whole, results))
            newcomers = results[len(assignment.students) :]
            intake.warnings += font_warnings_for(
                {each.student.name: each.student.name for each in newcomers}
            )
        had_results = entries.path.exists()  # also where a copied folder lost its manifest
        with staged(
            self.out,
            drop=lambda name: name in (LEFT_OUT, "feedback.pdf"),
            replace=lambda _: had_results,
            merged={review.FILE_NAME: entries.digest},
        ) as stage:
            for name, content in files.items():
                (stage.path / name).write_bytes(content)
        intake.warnings += stage.notes
        if stage.saved_meanwhile:
            intake.warnings.append(SigsheetError("grading.review-saved").at(entries.path))
            intake.needs_teacher = True


def _troubles(intake: Intake) -> list[SigsheetError]:
    return [each.error for each in intake.left_out if each.kind in ("damaged", "unplaced")]


def summarise(lang: str, results: list[Result], intake: Intake, out: Path) -> None:
    notes = {note.say(lang, with_place=False): note for note in reversed(intake.notes)}
    for note in list(notes.values())[::-1][:5]:
        terminal.echo(note.say(lang))
    terminal.warn(intake.warnings, lang)
    terminal.warn(_troubles(intake), lang)
    graded = [result for result in results if result.marks]
    missing = [result.student.name for result in results if not result.marks]
    average = plain_number(round(mean(result.percent for result in graded), 1), lang)
    terminal.tell(lang, "graded", count=len(graded), mean=average)
    if missing:
        names = ", ".join(missing[:8]) + ", …" * (len(missing) > 8)
        terminal.tell(lang, "missing", count=len(missing), names=names)
    kinds = Counter(each.kind for each in intake.left_out)
    for kind in ("replaced", "unplaced", "damaged"):
        if kinds[kind]:
            terminal.tell(lang, kind, count=kinds[kind], file=out / LEFT_OUT)
    if count := sum(result.to_review for result in graded):
        terminal.tell(lang, "to-review", count=count, file=out / review.FILE_NAME)
    terminal.tell(lang, "open-report", report=out / "report.html", grades=out / "grades.xlsx")
