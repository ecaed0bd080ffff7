from collections import Counter
from pathlib import Path

import click

from sigsheet.assignments.packing import language_of
from sigsheet.cli import terminal
from sigsheet.computer.cores import this_computer
from sigsheet.jobs.scanning import MARKING_PAGE, PAGES, scan
from sigsheet.language import say

SOME_NOT_PLACED = 1


@click.command("scan")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=terminal.PATH)
@click.argument("files", metavar="[FILE]...", nargs=-1, type=terminal.PATH)
@click.option("--out", type=terminal.PATH, required=True, metavar="DIR")
def command(place: Path, files: tuple[Path, ...], out: Path) -> None:
    lang = language_of(place)
    with this_computer(lang) as platform:
        scanned = scan(place, files, out, platform)
    terminal.warn(scanned.warnings, lang)
    counts = Counter(page.status for page in scanned.pages)
    for status, count in counts.items():
        terminal.echo(f"{say(lang, f'scanning.status-{status}')}: {count}")
    places = {"page": out / MARKING_PAGE, "list": out / PAGES, "folder": terminal.quoted(place)}
    terminal.tell(lang, "scanned", **places)
    if counts.keys() & {"damaged", "unreadable", "other-assignment", "other-printing", "doubled"}:
        raise SystemExit(SOME_NOT_PLACED)
