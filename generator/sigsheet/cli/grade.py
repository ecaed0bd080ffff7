from collections import Counter
from pathlib import Path
from statistics import mean
from typing import Any

import click

from sigsheet.assignments.packing import language_of
from sigsheet.classes.headings import some_of
from sigsheet.cli import terminal
from sigsheet.computer.cores import this_computer
from sigsheet.files.tables import plain_number
from sigsheet.grading import review
from sigsheet.grading.marks import shown_percent
from sigsheet.jobs.grading import LEFT_OUT, REPORT, WORKBOOK, Graded, GradeOptions, grade
from sigsheet.lms import gradebook
from sigsheet.reports import moved_lists

SOME_NOT_GRADED = 1
MOST_MOVED_NAMED = 20  # so that they fit one screen; the file has them all


@click.command("grade")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=terminal.PATH)
@click.argument("files", metavar="[FILE]...", nargs=-1, type=terminal.PATH)
@click.option("--out", type=terminal.PATH, required=True, metavar="DIR")
@click.option("--keep", type=click.Choice(["first", "last", "best"]))
@click.option("--scale", metavar="1-6|A-F")
@click.option("--tolerance", metavar="TEXT")
@click.option("--marking", type=terminal.PATH, metavar="FILE")
@click.option("--column", "columns", multiple=True, metavar="HEADING=ROLE")
@click.option("--in-order", is_flag=True)
@click.option("--trust-codes", is_flag=True)
@click.option("--dates", type=click.Choice(["day-first", "month-first"]))
@click.option("--gradebook", type=terminal.PATH, metavar="FILE")
@terminal.encoding_option
@terminal.tab_option
@terminal.no_pdf_option
def command(place: Path, files: tuple[Path, ...], out: Path, **options: Any) -> None:
    with this_computer(language_of(place)) as platform:
        graded = grade(place, files, out, GradeOptions(**options), platform)
    lang, intake = graded.assignment.lang, graded.intake
    if graded.marking:
        terminal.tell(lang, "marking-from", file=graded.marking)
    if not graded.results:
        terminal.warn([*intake.warnings, *intake.troubles], lang)
        raise SystemExit(terminal.BAD_INPUT)
    summarise(graded, out)
    if options["gradebook"]:
        terminal.tell(lang, "gradebook-done", file=out / gradebook.FILE_NAME)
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
    if outcome.comparison:
        terminal.warn(moved_lists.warnings(outcome.comparison, out, lang, MOST_MOVED_NAMED), lang)
    graded = [result for result in results if result.marks]
    missing = [result.student.name for result in results if not result.marks]
    average = plain_number(shown_percent(mean(result.percent for result in graded), 1), lang)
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
