"""`sigsheet scan`: place scanned pages, and write the page for marking them."""

from collections import Counter
from pathlib import Path

import click

from sigsheet.assignments.packing import language_of
from sigsheet.cli import parameters, terminal
from sigsheet.cli.running import command_platform
from sigsheet.jobs.scanning import MARKING_PAGE, PAGES, scan
from sigsheet.language import say

_SOME_NOT_PLACED = 1  # an exit status
# A page with one of these statuses has to be placed by hand.
_STATUSES_NOT_PLACED = {"damaged", "unreadable", "other-assignment", "other-printing", "doubled"}


@click.command("scan")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=parameters.PATH)
@click.argument("files", metavar="[FILE]...", nargs=-1, type=parameters.PATH)
@click.option("--out", type=parameters.PATH, required=True, metavar="DIR")
def command(place: Path, files: tuple[Path, ...], out: Path) -> None:
    """Read the scans, and print how many pages have each status."""
    lang = language_of(place)
    with command_platform(lang) as platform:
        scanned = scan(place, files, out, platform)
    terminal.warn(scanned.warnings, lang)
    counts_by_status = Counter(page.status for page in scanned.pages)
    for status, count in counts_by_status.items():
        status_name = say(lang, f"scanning.status-{status}")
        terminal.echo(f"{status_name}: {count}")
    terminal.tell(
        lang, "scanned", page=out / MARKING_PAGE, list=out / PAGES, folder=terminal.quoted(place)
    )
    if _STATUSES_NOT_PLACED.intersection(counts_by_status):
        raise SystemExit(_SOME_NOT_PLACED)
