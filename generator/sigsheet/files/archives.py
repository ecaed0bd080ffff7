"""Write a zip, or open one if what it unpacks to is within the limits."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from sigsheet import limits
from sigsheet.errors import SigsheetError

# These are the errors that zipfile may raise on a damaged or encrypted archive.
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


def open_archive(data: bytes) -> zipfile.ZipFile:
    """Open a zip for reading, and refuse one that is damaged or would unpack to too much.

    Backslashes in the names of its files are changed to slashes.
    """
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except DAMAGE:
        raise SigsheetError("tables.damaged") from None
    members = archive.infolist()
    if len(members) > limits.ARCHIVE_FILES:
        raise SigsheetError("tables.too-many-files", limit=limits.ARCHIVE_FILES)
    if unpacked_size(archive) > limits.UNPACKED_BYTES:
        raise SigsheetError("tables.unpacks-too-large", limit=limits.UNPACKED_BYTES)
    for member in members:
        # Some Windows tools separate folders with a backslash.
        member.filename = member.filename.replace("\\", "/")
        archive.NameToInfo[member.filename] = member
    return archive


def unpacked_size(archive: zipfile.ZipFile) -> int:
    """Return the most bytes that the archive can unpack to.

    A member never yields more than the size that it declares, so the sum is a true bound.
    """
    return sum(member.file_size for member in archive.infolist())


def zip_of(files: Iterable[tuple[str, bytes]]) -> bytes:
    """Pack pairs of name and content into a zip. The same files always give the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in files:
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def files_below(folder: Path) -> Iterator[tuple[str, bytes]]:
    """Yield the relative path and the content of each file in a folder and its subfolders."""
    for file in sorted(path for path in folder.rglob("*") if path.is_file()):
        yield file.relative_to(folder).as_posix(), file.read_bytes()


def write_files(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    """Write pairs of relative path and content into a folder, making subfolders as needed."""
    for name, data in files:
        file = folder / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data)
