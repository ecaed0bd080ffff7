from collections import Counter
from pathlib import Path
from statistics import mean
from typing import Any

import click

from sigsheet.assignments.headings import some_of
from sigsheet.assignments.storage import language_of
from sigsheet.cli import terminal
from sigsheet.cli.computer import this_computer
from sigsheet.files.tables import plain_number
from sigsheet.grading import review
from sigsheet.jobs.grading import LEFT_OUT, REPORT, WORKBOOK, Graded, GradeOptions, grade

SOME_NOT_GRADED = 1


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
    with this_computer(language_of(place)) as platform:
        graded = grade(place, files, out, GradeOptions(**options), platform)
    lang, intake = graded.assignment.lang, graded.intake
    if graded.marking:
        terminal.tell(lang, "marking-from", file=graded.marking)
    if not graded.results:
        terminal.warn([*intake.warnings, *intake.troubles], lang)
        raise SystemExit(terminal.BAD_INPUT)
    summarise(graded, out)
    if intake.needs_teacher or intake.troubles:
        raise SystemExit(SOME_NOT_GRADED)


def summarise(outcome: Graded, out: Path) -> None:
    """Print what needs the teacher, and where the results are."""
    lang, results, intake = outcome.assignment.lang, outcome.results, outcome.intake
    notes = {note.say(lang, with_place=False): note for note in reversed(intake.notes)}
    for note in list(notes.values())[::-1][:5]:
        terminal.echo(note.say(lang))
    terminal.warn(intake.warnings, lang)
    terminal.warn(intake.troubles, lang)
    graded = [result for result in results if result.marks]
    missing = [result.student.name for result in results if not result.marks]
    average = plain_number(round(mean(result.percent for result in graded), 1), lang)
    terminal.tell(lang, "graded", count=len(graded), mean=average)
    if missing:
        terminal.tell(lang, "missing", count=len(missing), names=some_of(missing))
    kinds = Counter(each.kind for each in intake.left_out)
    for kind in ("replaced", "unplaced", "damaged"):
        if kinds[kind]:
            terminal.tell(lang, kind, count=kinds[kind], file=out / LEFT_OUT)
    if count := sum(result.to_review for result in graded):
        terminal.tell(lang, "to-review", count=count, file=out / review.FILE_NAME)
    terminal.tell(lang, "open-report", report=out / REPORT, grades=out / WORKBOOK)
