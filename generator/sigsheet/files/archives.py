"""Write a zip, or open one if what it unpacks to is within the limits."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from sigsheet import limits
from sigsheet.errors import SigsheetError

DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


def open_archive(data: bytes) -> zipfile.ZipFile:
    """A member never yields more than the size that it declares, so the sum is a true bound."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except DAMAGE:
        raise SigsheetError("tables.damaged") from None
    members = archive.infolist()
    if len(members) > limits.ARCHIVE_FILES:
        raise SigsheetError("tables.too-many-files", limit=limits.ARCHIVE_FILES)
    if unpacked_size(archive) > limits.UNPACKED_BYTES:
        raise SigsheetError("tables.unpacks-too-large", limit=limits.UNPACKED_BYTES)
    for member in members:  # some Windows tools write their own separator
        member.filename = member.filename.replace("\\", "/")
        archive.NameToInfo[member.filename] = member
    return archive


def unpacked_size(archive: zipfile.ZipFile) -> int:
    return sum(member.file_size for member in archive.infolist())


def zip_of(files: Iterable[tuple[str, bytes]]) -> bytes:
    """The same files give the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in files:
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def files_below(folder: Path) -> Iterator[tuple[str, bytes]]:
    """Each one's path from the folder, and its content."""
    for file in sorted(each for each in folder.rglob("*") if each.is_file()):
        yield file.relative_to(folder).as_posix(), file.read_bytes()


def write_files(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    for name, data in files:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
