"""`sigsheet progress`: follow each student through several quizzes."""

from pathlib import Path

import click

from sigsheet.cli import parameters, terminal
from sigsheet.jobs.progress import PAGE, TABLE, write_progress
from sigsheet.language import say


@click.command("progress")
@click.argument("places", metavar="RESULTS_DIR...", nargs=-1, required=True, type=parameters.PATH)
@click.option("--out", type=parameters.PATH, required=True, metavar="DIR")
@parameters.lang_option(default=None)
def command(places: tuple[Path, ...], out: Path, lang: str | None) -> None:
    """Write the progress, and say in which order the quizzes were taken and what to check."""
    written = write_progress(places, out, lang)
    terminal.warn(written.notes, written.lang)
    terminal.echo(say(written.lang, "progress.order", titles="; ".join(written.term.titles)))
    terminal.echo(say(written.lang, "progress.written", page=out / PAGE, table=out / TABLE))
