"""An assignment with its marks as one file: a zip of its folder, as the desk saves it."""

import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from sigsheet import limits
from sigsheet.assignments.storage import FILE_NAME, assignment_file, read_head
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import DAMAGE, open_archive
from sigsheet.files.decoding import read_bytes

ANSWERS = "answers"  # the folder whose files are graded if no others are named


class AssignmentFile(NamedTuple):
    """The path of an assignment.json, and whether it lies in a temporary copy of a zip."""

    file: Path
    is_packed: bool


def unpack(file: Path, folder: Path) -> None:
    """Copy the assignment's own folder into `folder`, wherever in the zip it lies."""
    try:
        archive = open_archive(read_bytes(file, limits.UNPACKED_BYTES))
        _extract_assignment(archive, folder)
    except (*DAMAGE, KeyError):
        raise SigsheetError("tables.damaged").at(file) from None
    except SigsheetError as error:
        raise error.at(file) from None


def _extract_assignment(archive: zipfile.ZipFile, folder: Path) -> None:
    """Extract all that lies beside or below the outermost assignment.json, and only to `folder`."""
    members = [PurePosixPath(name) for name in archive.namelist() if not name.endswith("/")]
    assignment_folders = [member.parent for member in members if member.name == FILE_NAME]
    if not assignment_folders:
        raise SigsheetError("assign.no-assignment")
    root = min(assignment_folders, key=lambda path: len(path.parts))
    for member in members:
        if not member.is_relative_to(root):
            continue
        target = folder / member.relative_to(root)
        if target.resolve().is_relative_to(folder.resolve()):
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(archive.read(str(member)))


@contextmanager
def opened(place: Path) -> Iterator[AssignmentFile]:
    """Yield the assignment.json of a folder or a zip. A zip stays unpacked until the block ends."""
    if place.suffix.lower() != ".zip" or not place.is_file():
        yield AssignmentFile(assignment_file(place), is_packed=False)
        return
    with tempfile.TemporaryDirectory(prefix="sigsheet-") as folder:
        unpack(place, Path(folder))
        yield AssignmentFile(Path(folder) / FILE_NAME, is_packed=True)


def language_of(place: Path) -> str:
    """Return the language of the assignment in a folder or a zip, without reading all of it."""
    with opened(place) as (file, _):
        assignment, _labels = read_head(file, sheets_to_read=1)
        return assignment.lang
