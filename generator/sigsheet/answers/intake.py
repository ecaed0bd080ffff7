"""Read every answer file in whatever layout it has. One damaged file does not stop the rest."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path, PurePosixPath

from sigsheet import limits
from sigsheet.answers.columns import Columns, Known, find_columns, read_heading, read_label
from sigsheet.answers.own_files import is_own_file
from sigsheet.answers.personal_files import as_grid, parse_data, read_data, read_lines
from sigsheet.answers.rows import read_rows
from sigsheet.answers.score_tables import has_score_headings, is_gradebook
from sigsheet.answers.submissions import Intake, LeftOut, TableRead, file_name
from sigsheet.answers.teacher_marks import is_teacher_marks, read_teacher_marks
from sigsheet.classes.headings import PERSON_ROLES, role_of, some_of
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import DAMAGE, open_archive, unpacked_size
from sigsheet.files.code_pages import decode_guessing
from sigsheet.files.decoding import read_bytes
from sigsheet.files.grids import Grid, open_tabs, tabs_left_out
from sigsheet.files.tables import is_zip, read_grids, read_text_grid

_LITTER = ("thumbs.db", "desktop.ini", "__macosx")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".numbers", ".docx", ".odt")
_DEEPEST_ZIP = 2

Source = tuple[str, Callable[[], bytes]]


@dataclass
class Reader:
    known: Known
    names: list[str]  # from the roster, to tell which code page a file is in
    lang: str = "en"
    encoding: str | None = None
    tabs: Sequence[str] = ()
    seal: str = ""  # of the teacher's own marks
    columns: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # forced, by file name
    unpacked: int = 0

    def read(self, paths: Sequence[Path]) -> Intake:
        """A file of our own, such as the key, is read only when it is named by itself."""
        intake, files = Intake(), []
        for path in paths:
            inside = files_in(path) if path.is_dir() else [path]
            if not inside:
                error = SigsheetError("grading.empty-folder").at(path)
                intake.left_out.append(LeftOut(error, kind="damaged"))
            files += inside
        names = list(dict.fromkeys(map(str, files)))
        if len(paths) > 1 or paths[0].is_dir():
            names = _without_our_own(names, intake)
        for name in names:
            self.read_source((name, partial(read_bytes, Path(name), limits.TABLE_BYTES)), intake, 0)
        return intake

    def read_source(self, source: Source, intake: Intake, depth: int) -> None:
        """One file, or each file in a zip."""
        name, load = source
        try:
            data = load()
            if not self.is_batch(name, data):
                return intake.extend(self.read_file(name, data))
            if depth >= _DEEPEST_ZIP:
                raise SigsheetError("grading.zip-in-zip")
            for member in self.members(name, data, intake):
                self.read_source(member, intake, depth + 1)
        except SigsheetError as error:
            intake.left_out.append(LeftOut(error.at(name), kind="damaged"))
        return None

    def is_batch(self, name: str, data: bytes) -> bool:
        if not is_zip(data) or name.lower().endswith(_WORKBOOKS):
            return False
        return "[Content_Types].xml" not in open_archive(data).namelist()

    def members(self, name: str, data: bytes, intake: Intake) -> Iterator[Source]:
        """The files of a zip that may be answers, each unpacked only when it is read."""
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
            for m in sorted(archive.namelist(), key=_download_order)
            if m[-1:] != "/" and not _is_litter(PurePosixPath(m).parts)
        ]
        if not files:
            raise SigsheetError("grading.empty-folder")
        members = {f"{name}/{member}": member for member in files}
        for whole in _without_our_own(list(members), intake):
            yield whole, partial(load, members[whole])

    def decoded(self, data: bytes) -> str:
        return decode_guessing(data, self.encoding, self.lang, self.names[:2000]).text

    def read_file(self, name: str, data: bytes) -> Intake:
        """By its content first, and by its suffix where that does not tell."""
        suffix = PurePosixPath(name).suffix.lower()
        if is_zip(data) or suffix in _WORKBOOKS:
            return self.read_tables(name, read_grids(name, data, self.decoded))
        if data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8")):
            raise SigsheetError("tables.not-a-table")
        text = self.decoded(data)
        if not text.strip():
            raise SigsheetError("grading.empty-file").at(name, 1)
        is_json = suffix == ".json" or (suffix not in (".yml", ".yaml") and text.lstrip()[0] == "{")
        if is_json or suffix in (".yml", ".yaml"):
            parsed = parse_data(name, text, is_json)
            if is_teacher_marks(parsed):
                return read_teacher_marks(name, parsed, self.seal)
            grid = as_grid(name, parsed)
            return self.read_tables(name, [grid]) if grid else read_data(name, parsed, self.known)
        if suffix not in (".csv", ".tsv") and not self.is_table(name, text):
            lines = read_lines(name, text, self.known)
            if lines:
                return lines
        return self.read_tables(name, [read_text_grid(name, text)])

    def is_table(self, name: str, text: str) -> bool:
        try:
            grid = read_text_grid(name, text)
        except SigsheetError:
            return False
        columns = find_columns(grid, self.known_for(name))
        return columns is not None and len(columns.headings) > 1

    def known_for(self, name: str) -> Known:
        own = self.columns.get(file_name(name))
        return replace(self.known, forced={**own, **self.known.forced}) if own else self.known

    def read_tables(self, name: str, grids: list[Grid]) -> Intake:
        visible, known = open_tabs(grids, self.tabs), self.known_for(name)
        found = [
            (grid, columns)
            for grid in visible
            if (columns := find_columns(grid, known)) and not is_gradebook(grid)
        ]
        intake = Intake(warnings=tabs_left_out(name, grids, [grid for grid, _ in found] or visible))
        intake.left_out += [LeftOut(each, kind="ignored") for each in intake.warnings]
        if not found:
            intake.left_out.append(LeftOut(_no_heading(visible[0]), kind="damaged"))
            if visible[0].rows:
                intake.tables.append(
                    _table_read(name, visible[0], read_heading(0, visible[0].rows[0][1], known))
                )
        for grid, columns in found:
            try:
                intake.extend(read_rows(grid, columns, known))
            except SigsheetError as error:
                intake.left_out.append(LeftOut(error.at(name), kind="damaged"))
            intake.tables.append(_table_read(name, grid, columns))
        return intake


def _table_read(name: str, grid: Grid, columns: Columns) -> TableRead:
    roles = {index: role for role, own in columns.roles.items() for index in own}
    below = [cells for _, cells in grid.rows[columns.row + 1 : columns.row + 2]]
    return TableRead(
        file_name(name), columns.headings, below[0] if below else [], roles | columns.questions
    )


def _no_heading(grid: Grid) -> SigsheetError:
    """Why a table gave no answers."""
    if not grid.rows:
        return SigsheetError("grading.empty-file").at(grid.name, 1)
    if is_gradebook(grid) or has_score_headings(grid):
        return SigsheetError("grading.scores").at(grid.name)
    line, cells = max(grid.rows[:20], key=lambda row: sum(bool(role_of(cell)) for cell in row[1]))
    has_questions = any(read_label(cell)[0] for cell in cells)
    has_people = any(role_of(cell) in (*PERSON_ROLES, "sheet") for cell in cells)
    key = (
        "grading.no-student-column"
        if has_questions and not has_people
        else "grading.no-answer-columns"
    )
    return SigsheetError(key, headings=" | ".join(cell[:30] for cell in cells)).at(grid.name, line)


def _is_litter(parts: Iterable[str]) -> bool:
    return any(
        (part.startswith((".", "~$")) and part != "..") or part.lower() in _LITTER for part in parts
    )


def _download_order(path: Path | str) -> tuple[str, int]:
    """A browser saves a later download as "name (1).txt"."""
    counter = re.search(r" ?\(([0-9]{1,4})\)(?=\.\w+$)", str(path))
    return (str(path).replace(counter[0], ""), int(counter[1])) if counter else (str(path), 0)


def files_in(folder: Path) -> list[Path]:
    files = (file for file in sorted(folder.rglob("*"), key=_download_order) if file.is_file())
    return [file for file in files if not _is_litter(file.relative_to(folder).parts)]


def _without_our_own(names: list[str], intake: Intake) -> list[str]:
    paths = {name: PurePosixPath(name.replace("\\", "/")) for name in names}
    everything = set(paths.values())
    ours = {name: path for name, path in paths.items() if is_own_file(path, everything)}
    tables = [path.name for path in ours.values() if re.search(r"\.(csv|xlsx)$", path.name)]
    if tables:
        intake.warnings.append(SigsheetError("grading.own-files", names=some_of(tables)))
    return [name for name in names if name not in ours]
