"""An assignment with its marks as one file: a zip of its folder, as the desk saves it."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from sigsheet import limits
from sigsheet.assignments.storage import FILE_NAME, assignment_file, read_head
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import DAMAGE, open_archive
from sigsheet.files.decoding import read_bytes

ANSWERS = "answers"  # the folder whose files are graded if no others are named


def unpack(file: Path, folder: Path) -> None:
    """The assignment's own folder, wherever in the zip it lies."""
    try:
        archive = open_archive(read_bytes(file, limits.UNPACKED_BYTES))
        names = [PurePosixPath(name) for name in archive.namelist() if not name.endswith("/")]
        roots = sorted(
            (each.parent for each in names if each.name == FILE_NAME),
            key=lambda each: len(each.parts),
        )
        if not roots:
            raise SigsheetError("assign.no-assignment")
        for name in (each for each in names if each.is_relative_to(roots[0])):
            target = folder / name.relative_to(roots[0])
            if target.resolve().is_relative_to(folder.resolve()):
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(archive.read(str(name)))
    except (*DAMAGE, KeyError):
        raise SigsheetError("tables.damaged").at(file) from None
    except SigsheetError as error:
        raise error.at(file) from None


@contextmanager
def opened(place: Path) -> Iterator[tuple[Path, bool]]:
    """The assignment.json in its folder, and whether that is a passing copy of a zip."""
    if place.suffix.lower() != ".zip" or not place.is_file():
        yield assignment_file(place), False
        return
    with tempfile.TemporaryDirectory(prefix="sigsheet-") as folder:
        unpack(place, Path(folder))
        yield Path(folder) / FILE_NAME, True


def language_of(place: Path) -> str:
    with opened(place) as (file, _):
        return read_head(file, 1)[0].lang
