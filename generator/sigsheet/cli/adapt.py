"""`sigsheet adapt`: give some students large print or a shorter version."""

from pathlib import Path

import click

from sigsheet.assignments.packing import language_of
from sigsheet.classes.students import Student
from sigsheet.cli import parameters
from sigsheet.cli.reprint import tell_of_some_sheets
from sigsheet.cli.running import command_platform
from sigsheet.errors import SigsheetError, speaking
from sigsheet.jobs.assigning import adapt_sheets


@click.command("adapt")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=parameters.PATH)
@click.argument("names", metavar="NAME...", nargs=-1, required=True)
@parameters.class_option
@click.option("--large-print", is_flag=True)
@click.option("--without", type=click.IntRange(min=1), multiple=True, metavar="N")
@click.option("--as-others", is_flag=True)
def command(
    place: Path,
    names: tuple[str, ...],
    school_class: str,
    large_print: bool,
    without: tuple[int, ...],
    as_others: bool,
) -> None:
    """Change what the options name, and leave the rest of each sheet as it is."""
    lang = language_of(place)
    if as_others == bool(large_print or without):
        with speaking(lang):
            raise SigsheetError("terminal.adapt-how")
    students = [Student(name, school_class=school_class) for name in names]
    with command_platform(lang) as platform:
        if as_others:
            adapted = adapt_sheets(place, students, platform, large_print=False, left_off=())
        else:
            adapted = adapt_sheets(
                place, students, platform, large_print=large_print or None, left_off=without or None
            )
    tell_of_some_sheets(adapted)
