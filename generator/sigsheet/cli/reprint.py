"""`sigsheet reprint`: print an assignment again."""

from pathlib import Path

import click

from sigsheet.assignments.assignment import Paper
from sigsheet.assignments.packing import language_of
from sigsheet.cli import parameters, terminal
from sigsheet.cli.assign import MOST_WARNINGS, paths_to_mention
from sigsheet.cli.running import command_platform
from sigsheet.jobs.assigning import reprint


@click.command("reprint")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=parameters.PATH)
@click.option("--out", type=parameters.PATH, metavar="DIR")
@parameters.paper_option
def command(place: Path, out: Path | None, paper: Paper | None) -> None:
    """Write the assignment's handouts again, and say where they are."""
    lang = language_of(place)
    with command_platform(lang) as platform:
        printed = reprint(place, out, platform, paper)
    terminal.warn(printed.warnings, lang, most=MOST_WARNINGS)
    terminal.tell(lang, "assigned-pdf", **paths_to_mention(printed.folder))
