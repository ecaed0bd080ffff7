"""Tell the work folder of a running command from one that a killed command left behind."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_LOCK_FILE = "lock"

# A process cannot see its own locks by asking the system, so it lists them here.
_locked_by_this_process: set[Path] = set()


@contextmanager
def locked(work: Path) -> Iterator[None]:
    """Mark a work folder as in use during the block, by making a file in it and locking that.

    The system lets go of the lock however the process ends.
    """
    _locked_by_this_process.add(work.resolve())
    try:
        with (work / _LOCK_FILE).open("wb") as file:
            if sys.platform != "win32":  # On Windows an open file is a lock already.
                with suppress(OSError, AttributeError):  # A browser and some drives have no locks.
                    os.lockf(file.fileno(), os.F_TLOCK, 0)
            yield
    finally:
        _locked_by_this_process.discard(work.resolve())


def is_in_use(work: Path) -> bool:
    """Tell whether a running command holds this work folder.

    On Windows the test is to remove the lock file, so that of an unused folder is deleted.
    """
    if work.resolve() in _locked_by_this_process:
        return True
    try:
        if sys.platform == "win32":
            (work / _LOCK_FILE).unlink()  # Windows refuses to remove a file that is open.
        else:
            with (work / _LOCK_FILE).open("r+b") as file:
                os.lockf(file.fileno(), os.F_TEST, 0)
    except (BlockingIOError, PermissionError):
        return True
    except OSError:  # There is no lock file, or the drive has no locks.
        pass
    return False
