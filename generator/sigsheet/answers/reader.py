"""Read every answer file in whatever layout it has. One damaged file does not stop the rest."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from sigsheet import limits
from sigsheet.answers.batches import (
    OFFICE_SUFFIXES,
    AnswerFile,
    files_at,
    files_in_zip,
    is_zip_of_files,
)
from sigsheet.answers.columns import find_columns
from sigsheet.answers.data_files import as_grid, parse_json, read_records
from sigsheet.answers.intake import Intake
from sigsheet.answers.settings import ReadingSettings
from sigsheet.answers.submissions import file_name
from sigsheet.answers.table_files import read_tables
from sigsheet.answers.teacher_marks import is_teacher_marks, read_teacher_marks
from sigsheet.answers.text_files import read_numbered_lines
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import open_archive, unpacked_size
from sigsheet.files.code_pages import decode_guessing
from sigsheet.files.documents import parse_document
from sigsheet.files.grids import Grid
from sigsheet.files.tables import is_zip, read_grids
from sigsheet.files.text_tables import read_text_grid

_DEEPEST_ZIP = 2  # a platform's zip may hold each student's own
_NAMES_FOR_A_GUESS = 2000  # enough to tell a code page by
_SCAN_SIGNATURES = (b"%PDF", b"\x89PNG", b"\xff\xd8")  # how a PDF, a PNG and a JPEG begin


@dataclass
class Reader:
    """Reads the answer files of one assignment, and sends each to the reader for its layout."""

    settings: ReadingSettings
    names: list[str]  # from the roster, to tell which code page a file is in
    lang: str = "en"
    encoding: str | None = None
    tabs: Sequence[str] = ()
    seal: str = ""  # of the teacher's own marks
    # As `ReadingSettings.forced_roles`, for single files by their names.
    forced_roles_by_file: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    unpacked_bytes: int = 0  # of all zips so far

    def read(self, paths: Sequence[Path]) -> Intake:
        """Return what these files, folders and zips hold."""
        intake = Intake()
        for file in files_at(paths, intake):
            self._add_file_or_zip(file, intake, depth=0)
        return intake

    def _add_file_or_zip(self, file: AnswerFile, intake: Intake, depth: int) -> None:
        """Add a file's answers to the intake, or else why it cannot be read.

        `depth` counts the zips that the file lies in.
        """
        try:
            data = file.load()
            if is_zip_of_files(file.name, data):
                self._add_zip(file.name, data, intake, depth)
            else:
                intake.extend(self._read_file(file.name, data))
        except SigsheetError as error:
            intake.leave_out_file(error.at(file.name))

    def _add_zip(self, name: str, data: bytes, intake: Intake, depth: int) -> None:
        """Add each file in a zip. Refuse a zip that lies too deep or unpacks to too much."""
        if depth >= _DEEPEST_ZIP:
            raise SigsheetError("grading.zip-in-zip")
        archive = open_archive(data)
        self.unpacked_bytes += unpacked_size(archive)
        if self.unpacked_bytes > limits.UNPACKED_BYTES:
            raise SigsheetError("tables.unpacks-too-large", limit=limits.UNPACKED_BYTES)
        for file in files_in_zip(name, archive, intake):
            self._add_file_or_zip(file, intake, depth + 1)

    def _read_file(self, name: str, data: bytes) -> Intake:
        """Read one file in the layout that its content shows, or else its suffix."""
        suffix = PurePosixPath(name).suffix.lower()
        if is_zip(data) or suffix in OFFICE_SUFFIXES:
            return self._read_tables(name, read_grids(name, data, self._decode))
        if data.startswith(_SCAN_SIGNATURES):
            raise SigsheetError("tables.not-a-table")
        text = self._decode(data)
        if not text.strip():
            raise SigsheetError("grading.empty-file").at(name, 1)
        if suffix in (".yml", ".yaml"):
            return self._read_data(name, parse_document(text, name).data)
        if suffix == ".json" or text.lstrip().startswith("{"):
            return self._read_data(name, parse_json(name, text))
        if suffix not in (".csv", ".tsv") and not self._is_table(name, text):
            intake = read_numbered_lines(name, text, self.settings)
            if intake:
                return intake
        return self._read_tables(name, [read_text_grid(name, text)])

    def _decode(self, data: bytes) -> str:
        names = self.names[:_NAMES_FOR_A_GUESS]
        return decode_guessing(data, self.encoding, self.lang, names).text

    def _read_data(self, name: str, data: object) -> Intake:
        """Read parsed JSON or YAML: the teacher's marks, a table, or students' own records."""
        if is_teacher_marks(data):
            return read_teacher_marks(name, data, self.seal)
        grid = as_grid(name, data)
        if grid:
            return self._read_tables(name, [grid])
        return read_records(name, data, self.settings)

    def _is_table(self, name: str, text: str) -> bool:
        """Tell whether a text has a heading of answers, with more than one column."""
        try:
            grid = read_text_grid(name, text)
        except SigsheetError:
            return False
        columns = find_columns(grid, self._settings_for(name))
        return columns is not None and len(columns.headings) > 1

    def _read_tables(self, name: str, grids: list[Grid]) -> Intake:
        return read_tables(name, grids, self.tabs, self._settings_for(name))

    def _settings_for(self, name: str) -> ReadingSettings:
        """Return the settings with the roles forced for this file. Those for every file win."""
        roles_for_file = self.forced_roles_by_file.get(file_name(name))
        if not roles_for_file:
            return self.settings
        return replace(self.settings, forced_roles={**roles_for_file, **self.settings.forced_roles})
