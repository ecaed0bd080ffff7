"""`sigsheet add`: give a sheet to a late student, or a new one for a make-up."""

from pathlib import Path

import click

from sigsheet.assignments.packing import language_of
from sigsheet.classes.students import Student
from sigsheet.cli import parameters
from sigsheet.cli.reprint import tell_of_some_sheets
from sigsheet.cli.running import command_platform
from sigsheet.jobs.assigning import add_students


@click.command("add")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=parameters.PATH)
@click.argument("names", metavar="NAME...", nargs=-1, required=True)
@parameters.class_option
@click.option("--make-up", is_flag=True)
def command(place: Path, names: tuple[str, ...], school_class: str, make_up: bool) -> None:
    """Add the sheets to the assignment's folder, and say where to print them from."""
    students = [Student(name, school_class=school_class) for name in names]
    with command_platform(language_of(place)) as platform:
        added = add_students(place, students, platform, make_up=make_up)
    tell_of_some_sheets(added)
