"""The platform of a command: this computer's cores, and a progress bar on a terminal."""

import os
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any

from sigsheet.computer.fetching import fetch_runtime
from sigsheet.computer.pixels import InstalledPixels
from sigsheet.jobs.platform import Platform
from sigsheet.language import say
from sigsheet.mapping import Map

_MOST_PROCESSES = 8
_WORTH_STARTING = {"fork": 0.2, "spawn": 2.5}  # seconds of work, by how processes start
_REDRAW_SECONDS = 0.1


@contextmanager
def this_computer(lang: str) -> Iterator[Platform]:
    with ExitStack() as closing:
        progress = _progress_bar(lang, closing) if sys.stderr.isatty() else None
        yield Platform(
            partial(_map_for, closing),
            progress,
            fetch=partial(fetch_runtime, lang),
            pixels=InstalledPixels(),
        )


def _map_for(closing: ExitStack, seconds: float) -> Map:
    # A fork is quick, but copies no threads: Typst's would be waited for in vain.
    may_fork = sys.platform == "linux" and threading.active_count() == 1
    method = "fork" if may_fork and "typst" not in sys.modules else "spawn"
    if seconds < _WORTH_STARTING[method] or (os.cpu_count() or 1) == 1:
        return map
    return partial(_in_processes, closing, method)


def _in_processes(
    closing: ExitStack, method: str, function: Callable[[Any], Any], items: Sequence[Any]
) -> Iterator[Any]:
    """They start at once, and end with the last result."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    workers = max(min(os.cpu_count() or 1, _MOST_PROCESSES, len(items)), 1)
    executor = ProcessPoolExecutor(workers, get_context(method), _keep_to_one_core)
    closing.callback(executor.shutdown, cancel_futures=True)
    results = executor.map(function, items)

    def until_done() -> Iterator[Any]:
        for done, result in enumerate(results, 1):
            if done == len(items):
                executor.shutdown()
            yield result

    return until_done()


def _keep_to_one_core() -> None:
    """Typst's own threads spend half as much again on a document, and hardly finish sooner."""
    os.environ.setdefault("RAYON_NUM_THREADS", "1")


def _progress_bar(lang: str, closing: ExitStack) -> Callable[[str, int, int], None]:
    from rich.console import Console
    from rich.progress import Progress

    bar = Progress(console=Console(stderr=True), transient=True, auto_refresh=False)
    closing.enter_context(bar)
    task, drawn_at = bar.add_task("", total=None), 0.0

    def show(stage: str, done: int, total: int) -> None:
        nonlocal drawn_at
        if time.monotonic() - drawn_at > _REDRAW_SECONDS:
            words = say(lang, f"terminal.{stage}")
            bar.update(task, description=words, completed=done, total=total, refresh=True)
            drawn_at = time.monotonic()

    return show
