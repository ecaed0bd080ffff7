"""`sigsheet reprint`: print an assignment again."""

from pathlib import Path

import click

from sigsheet.assignments.assignment import Paper
from sigsheet.assignments.packing import language_of
from sigsheet.cli import parameters, terminal
from sigsheet.cli.assign import MOST_WARNINGS, paths_to_mention
from sigsheet.cli.running import command_platform
from sigsheet.jobs.assigning import SOME_WORKSHEETS, Assigned, reprint


@click.command("reprint")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=parameters.PATH)
@click.option("--out", type=parameters.PATH, metavar="DIR")
@parameters.paper_option
@click.option("--student", "names", multiple=True, metavar="NAME")
@parameters.class_option
def command(
    place: Path, out: Path | None, paper: Paper | None, names: tuple[str, ...], school_class: str
) -> None:
    """Write the assignment's handouts again, and say where they are."""
    lang = language_of(place)
    with command_platform(lang) as platform:
        printed = reprint(place, out, platform, paper, names, school_class)
    if names or school_class:
        tell_of_some_sheets(printed)
    else:
        terminal.warn(printed.warnings, lang, most=MOST_WARNINGS)
        terminal.tell(lang, "assigned-pdf", **paths_to_mention(printed.folder))


def tell_of_some_sheets(assigned: Assigned) -> None:
    """Name each student whose sheet was just written, and the file to print."""
    lang = assigned.assignment.lang
    terminal.warn(assigned.warnings, lang, most=MOST_WARNINGS)
    for student in assigned.printed:
        name = f"{student.name} ({student.school_class})" if student.school_class else student.name
        terminal.tell(lang, "sheet-of", name=name, code=student.sheet)
    terminal.tell(lang, "print-some", file=assigned.folder / SOME_WORKSHEETS)
