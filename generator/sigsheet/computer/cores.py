"""The platform of this computer, which spreads long work over its cores."""

import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any

from sigsheet.computer.fetching import fetch_runtime
from sigsheet.computer.pixels import InstalledPixels
from sigsheet.jobs.platform import Platform, ShowProgress
from sigsheet.mapping import Map

_MOST_PROCESSES = 8  # Each takes memory, and time to start.
# For each way of starting processes, less work than this is done sooner without them.
_SECONDS_WORTH_PROCESSES = {"fork": 0.2, "spawn": 2.5}


@contextmanager
def this_computer(
    progress: ShowProgress | None, announce_fetching: Callable[[], None]
) -> Iterator[Platform]:
    """Yield this computer's platform, and end any processes that it started when the block ends.

    `announce_fetching` is called before the desk's runtime is downloaded, which takes a while.
    """
    with ExitStack() as cleanup:
        yield Platform(
            map_for=partial(_choose_map, cleanup),
            progress=progress,
            fetch=partial(fetch_runtime, announce_fetching),
            pixels=InstalledPixels(),
        )


def _choose_map(cleanup: ExitStack, seconds: float) -> Map:
    """Return a `map` that uses several processes if so many seconds of work are worth it."""
    start_method = _start_method()
    if seconds < _SECONDS_WORTH_PROCESSES[start_method] or _core_count() == 1:
        return map
    return partial(_map_in_processes, cleanup, start_method)


def _start_method() -> str:
    """Return the quickest way of starting processes that is safe at this moment."""
    # A fork is quick, but copies no threads: Typst's would be waited for in vain.
    may_have_threads = threading.active_count() > 1 or "typst" in sys.modules
    if sys.platform == "linux" and not may_have_threads:
        return "fork"
    return "spawn"


def _core_count() -> int:
    return os.cpu_count() or 1


def _map_in_processes(
    cleanup: ExitStack, start_method: str, function: Callable[[Any], Any], items: Sequence[Any]
) -> Iterator[Any]:
    """Apply a function to the items in processes that start now and end with the last result."""
    # Most commands start no process, and need not wait for these to load.
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    process_count = min(_core_count(), _MOST_PROCESSES, len(items))
    executor = ProcessPoolExecutor(
        max_workers=max(process_count, 1),
        mp_context=get_context(start_method),
        initializer=_keep_typst_to_one_core,
    )
    cleanup.callback(executor.shutdown, cancel_futures=True)
    results = executor.map(function, items)

    def results_then_shutdown() -> Iterator[Any]:
        for done, result in enumerate(results, 1):
            if done == len(items):
                executor.shutdown()
            yield result

    return results_then_shutdown()


def _keep_typst_to_one_core() -> None:
    """Turn off Typst's own threads, which cost half as much again and hardly finish sooner."""
    os.environ.setdefault("RAYON_NUM_THREADS", "1")
