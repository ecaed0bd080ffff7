"""`sigsheet grade`: mark answer files, and write the results."""

from collections import Counter
from pathlib import Path
from typing import Any

import click

from sigsheet.assignments.packing import language_of
from sigsheet.classes.headings import some_of
from sigsheet.cli import parameters, terminal
from sigsheet.cli.running import command_platform
from sigsheet.errors import SigsheetError
from sigsheet.files.tables import plain_number
from sigsheet.grading import review
from sigsheet.jobs.grading import LEFT_OUT, REPORT, WORKBOOK, Graded, GradeOptions, grade
from sigsheet.lms import gradebook
from sigsheet.reports import insights, moved_lists
from sigsheet.reports.percents import shown_percent

_SOME_NOT_GRADED = 1  # an exit status
_MOST_MOVED_NAMED = 20  # so that they fit one screen; the file has them all
_MOST_NOTES = 5  # so that they do not bury the warnings


@click.command("grade")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=parameters.PATH)
@click.argument("files", metavar="[FILE]...", nargs=-1, type=parameters.PATH)
@click.option("--out", type=parameters.PATH, required=True, metavar="DIR")
@click.option("--keep", type=click.Choice(["first", "last", "best"]))
@click.option("--scale", metavar="1-6|A-F")
@click.option("--tolerance", metavar="TEXT")
@click.option("--marking", type=parameters.PATH, metavar="FILE")
@click.option("--column", "columns", multiple=True, metavar="HEADING=ROLE")
@click.option("--in-order", is_flag=True)
@click.option("--trust-codes", is_flag=True)
@click.option("--dates", type=click.Choice(["day-first", "month-first"]))
@click.option("--gradebook", type=parameters.PATH, metavar="FILE")
@parameters.encoding_option
@parameters.tab_option
@parameters.no_pdf_option
def command(place: Path, files: tuple[Path, ...], out: Path, **options: Any) -> None:
    """Grade the files, print a summary, and exit with a status that says if all were graded."""
    with command_platform(language_of(place)) as platform:
        graded = grade(place, files, out, GradeOptions(**options), platform)
    lang = graded.assignment.lang
    intake = graded.intake
    if graded.marking:
        terminal.tell(lang, "marking-from", file=graded.marking)
    if not graded.results:
        terminal.warn([*intake.warnings, *intake.troubles], lang)
        raise SystemExit(terminal.BAD_INPUT)
    print_summary(graded, out)
    if options["gradebook"]:
        terminal.tell(lang, "gradebook-done", file=out / gradebook.FILE_NAME)
    if intake.needs_teacher or intake.troubles:
        raise SystemExit(_SOME_NOT_GRADED)


def print_summary(graded: Graded, out: Path) -> None:
    """Print what needs the teacher, and where the results are."""
    lang = graded.assignment.lang
    _print_notes(graded.intake.notes, lang)
    terminal.warn(graded.intake.warnings, lang)
    terminal.warn(graded.intake.troubles, lang)
    if graded.comparison:
        terminal.warn(moved_lists.warnings(graded.comparison, out, lang, _MOST_MOVED_NAMED), lang)
    _print_counts(graded, out)
    terminal.tell(lang, "open-report", report=out / REPORT, grades=out / WORKBOOK)


def _print_notes(notes: list[SigsheetError], lang: str) -> None:
    """Print a few notes on how the files were read.

    A note that is repeated for several files is printed once, and names the first of them.
    """
    notes_by_message = {}
    for note in reversed(notes):
        notes_by_message[note.say(lang, with_place=False)] = note
    distinct_notes = list(reversed(notes_by_message.values()))
    for note in distinct_notes[:_MOST_NOTES]:
        terminal.echo(note.say(lang))


def _print_counts(graded: Graded, out: Path) -> None:
    """Print how many students were graded or missing, and what was left out or is to review."""
    lang = graded.assignment.lang
    handed_in = [result for result in graded.results if result.marks]
    mean_percent = shown_percent(insights.mean_percent(handed_in) or 0, 1)
    terminal.tell(lang, "graded", count=len(handed_in), mean=plain_number(mean_percent, lang))

    missing_names = [result.student.name for result in graded.results if result.is_missing]
    if missing_names:
        terminal.tell(lang, "missing", count=len(missing_names), names=some_of(missing_names))

    excused_names = [result.student.name for result in graded.results if result.is_excused]
    if excused_names:
        terminal.tell(lang, "excused", count=len(excused_names), names=some_of(excused_names))

    left_out_counts = Counter(left_out.kind for left_out in graded.intake.left_out)
    for kind in ("replaced", "unplaced", "damaged"):
        if left_out_counts[kind]:
            terminal.tell(lang, kind, count=left_out_counts[kind], file=out / LEFT_OUT)

    to_review = sum(result.to_review for result in handed_in)
    if to_review:
        terminal.tell(lang, "to-review", count=to_review, file=out / review.FILE_NAME)
