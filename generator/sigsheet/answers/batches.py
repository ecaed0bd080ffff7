"""Find the files that may hold answers in folders and zips."""

import re
import zipfile
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from sigsheet import limits
from sigsheet.answers.intake import Intake
from sigsheet.answers.own_files import is_own_file
from sigsheet.answers.submissions import portable_path
from sigsheet.classes.headings import some_of
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import DAMAGE, open_archive
from sigsheet.files.decoding import read_bytes
from sigsheet.files.tables import is_zip

# Most of these are zips inside, but each is one document.
OFFICE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".numbers", ".docx", ".odt")

_SYSTEM_FILES = ("thumbs.db", "desktop.ini", "__macosx")
_HIDDEN_PREFIXES = (".", "~$")  # Office keeps ~$name.xlsx while name.xlsx is open
_DOWNLOAD_COUNTER = re.compile(r" ?\(([0-9]{1,4})\)(?=\.\w+$)")


class AnswerFile(NamedTuple):
    """A file on disk or in a zip, which is loaded only when its turn comes."""

    name: str
    load: Callable[[], bytes]


def files_at(paths: Sequence[Path], intake: Intake) -> list[AnswerFile]:
    """Return the named files and those in the named folders, each once.

    A file of our own, such as the key, is returned only when it is named by itself.
    """
    files = []
    for path in paths:
        inside = files_in(path) if path.is_dir() else [path]
        if not inside:
            intake.leave_out_file(SigsheetError("grading.empty-folder").at(path))
        files += inside
    names = list(dict.fromkeys(str(file) for file in files))
    if len(paths) > 1 or paths[0].is_dir():
        names = _without_our_own(names, intake)
    return [AnswerFile(name, partial(read_bytes, Path(name), limits.TABLE_BYTES)) for name in names]


def files_in(folder: Path) -> list[Path]:
    """Return the files below a folder that are not hidden, with later downloads after earlier."""
    paths = sorted(folder.rglob("*"), key=_download_order)
    files = [path for path in paths if path.is_file()]
    return [file for file in files if not _is_litter(file.relative_to(folder).parts)]


def is_zip_of_files(name: str, data: bytes) -> bool:
    """Tell a zip that holds a batch of files from an office document, which is a zip too."""
    if not is_zip(data) or name.lower().endswith(OFFICE_SUFFIXES):
        return False
    return "[Content_Types].xml" not in open_archive(data).namelist()


def files_in_zip(name: str, archive: zipfile.ZipFile, intake: Intake) -> list[AnswerFile]:
    """Return the files of a zip that may be answers, each named by its path through the zip."""
    members = {}
    for member in sorted(archive.namelist(), key=_download_order):
        is_folder = member.endswith("/")
        if not is_folder and not _is_litter(PurePosixPath(member).parts):
            members[f"{name}/{member}"] = member
    if not members:
        raise SigsheetError("grading.empty-folder")
    paths = _without_our_own(list(members), intake)
    return [AnswerFile(path, partial(_unpack, archive, members[path])) for path in paths]


def _unpack(archive: zipfile.ZipFile, member: str) -> bytes:
    if archive.getinfo(member).file_size > limits.TABLE_BYTES:
        raise SigsheetError("input.file-too-large", limit=limits.TABLE_BYTES)
    try:
        return archive.read(member)
    except DAMAGE:
        raise SigsheetError("tables.damaged") from None


def _is_litter(path_parts: Iterable[str]) -> bool:
    """Tell whether a path is, or lies in, something that a system leaves beside real files."""
    for part in path_parts:
        is_hidden = part.startswith(_HIDDEN_PREFIXES) and part != ".."
        if is_hidden or part.lower() in _SYSTEM_FILES:
            return True
    return False


def _download_order(path: Path | str) -> tuple[str, int]:
    """Return a sort key that puts "name (1).txt", a browser's later download, after "name.txt"."""
    name = str(path)
    counter = _DOWNLOAD_COUNTER.search(name)
    if not counter:
        return name, 0
    return name.replace(counter[0], ""), int(counter[1])


def _without_our_own(names: list[str], intake: Intake) -> list[str]:
    """Drop the files that sigsheet wrote, and warn of the tables among them."""
    paths = {name: portable_path(name) for name in names}
    batch = set(paths.values())
    ours = {name: path for name, path in paths.items() if is_own_file(path, batch)}
    tables = [path.name for path in ours.values() if path.name.endswith((".csv", ".xlsx"))]
    if tables:
        intake.warnings.append(SigsheetError("grading.own-files", names=some_of(tables)))
    return [name for name in names if name not in ours]
