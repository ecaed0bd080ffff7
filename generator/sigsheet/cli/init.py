from pathlib import Path

import click

from sigsheet.cli import terminal
from sigsheet.jobs.starting import write_starter


@click.command("init")
@click.argument("folder", metavar="DIR", type=terminal.PATH)
@terminal.lang_option()
def command(folder: Path, lang: str) -> None:
    write_starter(folder, lang)
    terminal.tell(lang, "init-done", folder=terminal.quoted(folder))
