"""Write a set of files whole or not at all, and never touch a file that is somebody else's."""

import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import cause_of

MANIFEST = ".sigsheet-files"


def _nothing(_: str) -> bool:
    return False


@contextmanager
def staged(
    folder: Path,
    *,
    drop: Callable[[str], bool] = _nothing,
    replace: Callable[[str], bool] = _nothing,
) -> Iterator[Path]:
    """Yield an empty folder to write into; its files move to `folder` only if all goes well.

    A manifest in `folder` lists the files that we wrote. Of those that the new set lacks, `drop`
    says which to remove. Of files outside the manifest, `replace` says which may be overwritten.
    """
    missing = [path for path in (folder, *folder.parents) if not path.exists()]
    work = None
    try:
        folder.mkdir(parents=True, exist_ok=True)
        work = Path(tempfile.mkdtemp(prefix=".sigsheet-", dir=folder))
        (work / "new").mkdir()
        yield work / "new"
        _move_in(work, folder, drop, replace)
    except OSError as error:
        raise SigsheetError("input.cannot-write", cause=cause_of(error)).at(folder) from None
    finally:
        if work:
            shutil.rmtree(work, ignore_errors=True)
        _remove_empty(missing)


def written_files(folder: Path) -> set[str]:
    """The files in this folder that an earlier run wrote."""
    try:
        names = (folder / MANIFEST).read_text("utf-8").splitlines()
    except (OSError, UnicodeError):
        return set()
    inside = folder.resolve()
    return {
        name
        for name in names
        if (folder / name).is_file() and (folder / name).resolve().is_relative_to(inside)
    }


def _move_in(
    work: Path, folder: Path, drop: Callable[[str], bool], replace: Callable[[str], bool]
) -> None:
    new = work / "new"
    names = {path.relative_to(new).as_posix() for path in new.rglob("*") if path.is_file()}
    ours = written_files(folder)
    for name in sorted(names - ours):
        if (folder / name).exists() and not (replace(name) and (folder / name).is_file()):
            raise SigsheetError("input.not-ours").at(folder / name)
    listed = names | {name for name in ours if not drop(name)}
    (new / MANIFEST).write_bytes("".join(f"{name}\n" for name in sorted(listed)).encode())
    stale = sorted(ours - listed)
    moves = []
    for name in [MANIFEST, *stale, *sorted(names)]:
        if (folder / name).is_file():
            moves.append((folder / name, work / "old" / name))
        if (new / name).exists():
            moves.append((new / name, folder / name))
    _move_all(moves)
    for name in stale:
        _remove_empty([folder / parent for parent in Path(name).parents[:-1]])


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    begun = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            begun.append((source, target))
            source.replace(target)
    except BaseException as error:
        for origin, moved in reversed(begun):
            if not origin.exists():
                moved.replace(origin)
        if isinstance(error, PermissionError):  # what Windows says of a file open in Excel
            raise SigsheetError("input.file-in-use", name=source.name) from None
        raise


def _remove_empty(folders: list[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()
