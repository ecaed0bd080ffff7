"""Read every answer file in whatever layout it has. One damaged file does not stop the rest."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path, PurePosixPath

from sigsheet import limits
from sigsheet.assignments.headings import role_of
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import DAMAGE, open_archive, unpacked_size
from sigsheet.files.decoding import read_bytes
from sigsheet.files.output import written_files
from sigsheet.files.tables import Grid, decode_best, is_zip, read_grids, read_text_grid
from sigsheet.grading.columns import Known, find_columns, read_label
from sigsheet.grading.personal_files import as_grid, parse_data, read_data, read_lines
from sigsheet.grading.rows import read_rows
from sigsheet.grading.submissions import Intake, LeftOut

_LITTER = ("thumbs.db", "desktop.ini", "__macosx")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".numbers", ".docx", ".odt")
_DEEPEST_ZIP = 2

Source = tuple[str, Callable[[], bytes]]


@dataclass
class Reader:
    known: Known
    names: list[str]  # from the roster, to tell which code page a file is in
    encoding: str | None = None
    unpacked: int = 0

    def read(self, paths: Iterable[Path], skip: Path | None = None) -> Intake:
        """`skip` is the folder of results, which may lie among the answers."""
        intake = Intake()
        for path in paths:
            files = _files_below(path, skip) if path.is_dir() else [path]
            if not files:
                intake.left_out.append(
                    LeftOut(SigsheetError("grading.empty-folder").at(path), kind="damaged")
                )
            for file in files:
                self.read_source(
                    (str(file), partial(read_bytes, file, limits.TABLE_BYTES)), intake, 0
                )
        return intake

    def read_source(self, source: Source, intake: Intake, depth: int) -> None:
        name, load = source
        try:
            data = load()
            if not self.is_batch(name, data):
                return intake.extend(self.read_file(name, data))
            if depth >= _DEEPEST_ZIP:
                raise SigsheetError("grading.zip-in-zip")
            for member in self.members(name, data):
                self.read_source(member, intake, depth + 1)
        except SigsheetError as error:
            intake.left_out.append(LeftOut(error.at(name), kind="damaged"))
        return None

    def is_batch(self, name: str, data: bytes) -> bool:
        if not is_zip(data) or name.lower().endswith(_WORKBOOKS):
            return False
        return "[Content_Types].xml" not in open_archive(data).namelist()

    def members(self, name: str, data: bytes) -> Iterator[Source]:
        archive = open_archive(data)
        self.unpacked += unpacked_size(archive)
        if self.unpacked > limits.UNPACKED_BYTES:
            raise SigsheetError("tables.unpacks-too-large", limit=limits.UNPACKED_BYTES)

        def load(member: str) -> bytes:
            if archive.getinfo(member).file_size > limits.TABLE_BYTES:
                raise SigsheetError("input.file-too-large", limit=limits.TABLE_BYTES)
            try:
                return archive.read(member)
            except DAMAGE:
                raise SigsheetError("tables.damaged") from None

        files = [
            m
            for m in sorted(archive.namelist())
            if m[-1:] != "/" and not _is_litter(PurePosixPath(m).parts)
        ]
        if not files:
            raise SigsheetError("grading.empty-folder")
        yield from ((f"{name}/{member}", partial(load, member)) for member in files)

    @cached_property
    def accented_words(self) -> set[str]:
        return {
            word
            for name in self.names[:2000]
            for word in name.lower().split()
            if not word.isascii()
        }

    def decoded(self, data: bytes) -> str:
        def score(text: str) -> float:
            start = text[:200_000].lower()
            return sum(word in start for word in self.accented_words)

        return decode_best(data, self.encoding, score)

    def read_file(self, name: str, data: bytes) -> Intake:
        suffix = PurePosixPath(name).suffix.lower()
        if is_zip(data) or suffix in _WORKBOOKS:
            return self.read_tables(read_grids(name, data, self.decoded))
        if data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8")):
            raise SigsheetError("tables.not-a-table")
        text = self.decoded(data)
        if not text.strip():
            raise SigsheetError("grading.empty-file").at(name, 1)
        is_json = suffix == ".json" or (suffix not in (".yml", ".yaml") and text.lstrip()[0] == "{")
        if is_json or suffix in (".yml", ".yaml"):
            parsed = parse_data(name, text, is_json)
            grid = as_grid(name, parsed)
            return self.read_tables([grid]) if grid else read_data(name, parsed, self.known)
        if suffix not in (".csv", ".tsv") and not self.is_table(name, text):
            lines = read_lines(name, text, self.known)
            if lines:
                return lines
        return self.read_tables([read_text_grid(name, text)])

    def is_table(self, name: str, text: str) -> bool:
        try:
            grid = read_text_grid(name, text)
        except SigsheetError:
            return False
        columns = find_columns(grid, self.known)
        return columns is not None and len(columns.headings) > 1

    def read_tables(self, grids: list[Grid]) -> Intake:
        found = [(grid, find_columns(grid, self.known)) for grid in grids]
        if not any(columns for _, columns in found):
            raise _no_heading(grids[0])
        intake = Intake()
        for grid, columns in found:
            if columns:
                intake.extend(read_rows(grid, columns, self.known))
            else:
                intake.skip(grid.name, None, "ignored-worksheet")
        return intake


def _no_heading(grid: Grid) -> SigsheetError:
    if not grid.rows:
        return SigsheetError("grading.empty-file").at(grid.name, 1)
    line, cells = max(grid.rows[:20], key=lambda row: sum(bool(role_of(cell)) for cell in row[1]))
    has_questions = any(read_label(cell)[0] for cell in cells) and not any(map(role_of, cells))
    key = "grading.no-student-column" if has_questions else "grading.no-answer-columns"
    return SigsheetError(key, headings=" | ".join(cell[:30] for cell in cells)).at(grid.name, line)


def _is_litter(parts: Iterable[str]) -> bool:
    return any(
        (part.startswith((".", "~$")) and part != "..") or part.lower() in _LITTER for part in parts
    )


def _files_below(folder: Path, skip: Path | None) -> list[Path]:
    ours = {(skip / name).resolve() for name in written_files(skip)} if skip else set()
    files = (file for file in sorted(folder.rglob("*")) if file.is_file())
    return [
        f for f in files if not _is_litter(f.relative_to(folder).parts) and f.resolve() not in ours
    ]
