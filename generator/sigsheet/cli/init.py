"""`sigsheet init`: write a starter course folder."""

from pathlib import Path

import click

from sigsheet.cli import parameters, terminal
from sigsheet.jobs.starting import write_starter


@click.command("init")
@click.argument("folder", metavar="DIR", type=parameters.PATH)
@parameters.lang_option()
def command(folder: Path, lang: str) -> None:
    """Write the starter folder, and say how to try it."""
    write_starter(folder, lang)
    terminal.tell(lang, "init-done", folder=terminal.quoted(folder))
