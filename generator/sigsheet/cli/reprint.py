from pathlib import Path

import click

from sigsheet.assignments.assignment import Paper
from sigsheet.assignments.packing import language_of
from sigsheet.cli import terminal
from sigsheet.cli.assign import MOST_WARNINGS, places
from sigsheet.computer.cores import this_computer
from sigsheet.jobs.assigning import reprint


@click.command("reprint")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=terminal.PATH)
@click.option("--out", type=terminal.PATH, metavar="DIR")
@terminal.paper_option
def command(place: Path, out: Path | None, paper: Paper | None) -> None:
    lang = language_of(place)
    with this_computer(lang) as platform:
        printed = reprint(place, out, platform, paper)
    terminal.warn(printed.warnings, lang, MOST_WARNINGS)
    terminal.tell(lang, "assigned-pdf", **places(printed.folder))
