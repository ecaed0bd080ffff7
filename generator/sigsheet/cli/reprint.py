from pathlib import Path

import click

from sigsheet.assignments.storage import language_of
from sigsheet.cli import terminal
from sigsheet.cli.assign import MOST_WARNINGS, places
from sigsheet.cli.computer import this_computer
from sigsheet.jobs.assigning import reprint


@click.command("reprint")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=terminal.PATH)
@click.option("--out", type=terminal.PATH, metavar="DIR")
def command(place: Path, out: Path | None) -> None:
    lang = language_of(place)
    with this_computer(lang) as platform:
        printed = reprint(place, out, platform)
    terminal.warn(printed.warnings, lang, MOST_WARNINGS)
    terminal.tell(lang, "assigned-pdf", **places(printed.folder))
