"""Run a command's job on this computer, and show on the terminal how it is getting on."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from sigsheet.cli import terminal
from sigsheet.computer.cores import this_computer
from sigsheet.jobs.platform import Platform, ShowProgress
from sigsheet.language import say

_REDRAW_SECONDS = 0.1  # Drawing the bar for every item would slow the work down.


@contextmanager
def command_platform(lang: str) -> Iterator[Platform]:
    """Yield this computer's platform, which reports to the terminal in the given language."""

    def announce_fetching() -> None:
        terminal.echo(say(lang, "desk.fetching"), err=True)

    with (
        _progress_bar(lang) as show_progress,
        this_computer(show_progress, announce_fetching) as platform,
    ):
        yield platform


@contextmanager
def _progress_bar(lang: str) -> Iterator[ShowProgress | None]:
    """Yield a function that draws a progress bar, or None if standard error is no terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console  # Rich is slow to load.
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task("", total=None)
        drawn_at = 0.0

        def show_progress(stage: str, done: int, total: int) -> None:
            nonlocal drawn_at
            if time.monotonic() - drawn_at > _REDRAW_SECONDS:
                words = say(lang, f"terminal.{stage}")
                bar.update(task, description=words, completed=done, total=total, refresh=True)
                drawn_at = time.monotonic()

        yield show_progress
