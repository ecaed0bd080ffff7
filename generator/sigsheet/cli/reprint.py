from pathlib import Path

import click

from sigsheet.assignments.storage import language_of
from sigsheet.cli import terminal
from sigsheet.cli.assign import MOST_WARNINGS, places
from sigsheet.cli.computer import this_computer
from sigsheet.jobs.assigning import reprint


@click.command("reprint")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=terminal.PATH)
@click.option(
    "--out", type=terminal.PATH, metavar="DIR", help="Another folder than the assignment's own."
)
def command(place: Path, out: Path | None) -> None:
    """Print an assignment again from its assignment.json. No problem changes.

    An answers.xlsx that is there already is left alone, since it may be filled in.

    \b
    Example:
      sigsheet reprint quiz-1
    """
    lang = language_of(place)
    with this_computer(lang) as platform:
        printed = reprint(place, out, platform)
    terminal.warn(printed.warnings, lang, MOST_WARNINGS)
    terminal.tell(lang, "assigned-pdf", **places(printed.folder))
