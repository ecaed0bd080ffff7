"""Tell the work folder of a running command from one that a killed command left behind."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_held: set[Path] = set()  # a process cannot see its own locks


@contextmanager
def locked(work: Path) -> Iterator[None]:
    """The system lets go of the lock however the process ends."""
    _held.add(work.resolve())
    try:
        with (work / "lock").open("wb") as file:
            if sys.platform != "win32":  # there an open file is a lock already
                with suppress(OSError, AttributeError):  # a browser has none, nor do some drives
                    os.lockf(file.fileno(), os.F_TLOCK, 0)
            yield
    finally:
        _held.discard(work.resolve())


def is_in_use(work: Path) -> bool:
    """Whether a running command holds this work folder."""
    if work.resolve() in _held:
        return True
    try:
        if sys.platform == "win32":
            (work / "lock").unlink()
        else:
            with (work / "lock").open("r+b") as file:
                os.lockf(file.fileno(), os.F_TEST, 0)
    except (BlockingIOError, PermissionError):
        return True
    except OSError:
        pass
    return False
