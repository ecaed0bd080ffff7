"""review.csv: doubtful answers for the teacher to score. What the teacher wrote is always kept."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from hashlib import blake2b
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes
from sigsheet.files.grids import Grid
from sigsheet.files.manifest import digest_of
from sigsheet.files.tables import csv_bytes, without_apostrophe
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.result_files import clipped, read_result_table
from sigsheet.language import catalogue, say

FILE_NAME = "review.csv"
# A spreadsheet offers to save it as this, which is read too, but never written.
WORKBOOK_NAME = "review.xlsx"
COLUMNS = (
    "student", "sheet", "question", "typed", "expected", "why", "out_of",
    "score", "comment", "check",
)  # fmt: skip

_NEEDED_COLUMNS = {"student", "question", "score"}  # the teacher may delete the others
_CHECK = re.compile("k[0-9a-f]{6}")  # the letter keeps a spreadsheet from taking it for a number
_CHECK_BYTES = 3
_NO_LINE = 0  # a message then names only the file


def check_of(typed: str) -> str:
    """Return the short code that ties a score to the answer which it was given for.

    The answer's own cell cannot do that, for a spreadsheet may rewrite it.
    """
    return "k" + blake2b(typed.encode(errors="replace"), digest_size=_CHECK_BYTES).hexdigest()


@dataclass(frozen=True)
class ReviewedRow:
    """A row in which the teacher has written something."""

    path: Path
    line: int
    cells: dict[str, str]  # by our columns
    notes: list[str]  # in the teacher's own columns
    position: int | None = None  # among the scores of marking.yml, if it is one of them

    def cell(self, column: str) -> str:
        """Return the cell in one of our columns, or "" if the teacher has deleted the column."""
        return self.cells.get(column, "")


class _ReviewTable(NamedTuple):
    """What the teacher has written in one file of the review."""

    added_headings: list[str]  # of the teacher's own columns; they may be empty or alike
    rows: list[ReviewedRow]


@dataclass
class Review:
    """The rows that the teacher has written in, and where review.csv is to be written again."""

    path: Path
    digest: str = ""  # of review.csv as it was read
    rows: list[ReviewedRow] = field(default_factory=list)  # those saved last come last
    added_headings: list[str] = field(default_factory=list)  # the teacher's, in review.csv
    marks_with_rows: set[int] = field(default_factory=set)  # by id; they need no new row

    @classmethod
    def read(cls, folder: Path, names: list[str], lang: str) -> "Review":
        """Read review.csv and review.xlsx, if the folder has them. `names` are the roster's."""
        review = cls(folder / FILE_NAME)
        paths = [path for path in (folder / WORKBOOK_NAME, review.path) if path.exists()]
        paths.sort(key=lambda path: path.stat().st_mtime_ns)
        for path in paths:
            data = read_bytes(path, limits.TABLE_BYTES)
            table = _read_table(path, read_result_table(str(path), data, names, lang), lang)
            review.rows += table.rows
            if path == review.path:
                review.digest = digest_of(data)
                review.added_headings = table.added_headings
        return review

    def moved_to(self, folder: Path) -> "Review":
        """Return this review, to be written into its own folder or one that has no review yet."""
        path = folder / FILE_NAME
        if path == self.path:
            return self
        rows = [replace(row, path=path) if row.path == self.path else row for row in self.rows]
        return replace(self, path=path, digest="", rows=rows)

    def add_scores(self, path: Path, scores: Iterable[Mapping[str, str]]) -> None:
        """Add scores from another file, such as marking.yml. Each has its cells by our columns."""
        for position, cells in enumerate(scores):
            self.rows.append(ReviewedRow(path, _NO_LINE, dict(cells), notes=[], position=position))

    def warnings_of_copies(self) -> list[SigsheetError]:
        """Warn of files such as review.ods or "review (1).csv", whose scores are not read."""
        folder = self.path.parent
        if not folder.is_dir():
            return []
        warnings = []
        for file in sorted(folder.iterdir()):
            is_read = file.name in (FILE_NAME, WORKBOOK_NAME)
            is_lock_file = file.name.startswith((".", "~"))
            if "review" in file.name.lower() and not is_read and not is_lock_file:
                warnings.append(SigsheetError("grading.review-copy").at(file))
        return warnings

    def to_bytes(self, results: list[Result], lang: str) -> bytes:
        """Return review.csv: the teacher's rows as they were, then one for each doubtful answer."""
        table: list[list[str | float]] = [[*COLUMNS, *self.added_headings]]
        for row in self.rows:
            if row.path == self.path:
                table.append([*map(row.cell, COLUMNS), *row.notes])
        no_notes = [""] * len(self.added_headings)
        for result in results:
            for mark in result.marks:
                if mark.status == "review" and id(mark) not in self.marks_with_rows:
                    table.append([*_new_row(result, mark, lang), *no_notes])
        return csv_bytes(table, lang)


def _new_row(result: Result, mark: Mark, lang: str) -> list[str | float]:
    """Return the cells that ask the teacher about one answer, with no score or comment yet."""
    cells: dict[str, str | float] = {
        "student": result.student.name,
        "sheet": result.sheet.code,
        "question": mark.label,
        "typed": clipped(mark.typed),
        "expected": mark.part.answer,
        "why": say(lang, f"mistakes.{mark.verdict.reasons[0]}"),
        "out_of": mark.part.points,
        "check": check_of(mark.typed),
    }
    return [cells.get(column, "") for column in COLUMNS]


def _read_table(path: Path, grids: list[Grid], lang: str) -> _ReviewTable:
    """Return what the teacher has written in the first of a file's tabs that has our heading."""
    grid = next((grid for grid in grids if _has_our_heading(grid)), None)
    if grid is None:
        raise SigsheetError("grading.review-heading").at(path, 1)
    heading_width = len(grid.rows[0].cells)
    width = max(len(row.cells) for row in grid.rows)
    headings = _padded(grid.rows[0].cells, width)
    lower_case = [heading.lower() for heading in headings]
    our_indexes = {column: lower_case.index(column) for column in COLUMNS if column in lower_case}
    added_indexes = [index for index in range(width) if index not in our_indexes.values()]
    rows = []
    for line, raw_cells in grid.rows[1:]:
        cells = _padded(raw_cells, width)
        our_cells = {column: cells[index] for column, index in our_indexes.items()}
        row = ReviewedRow(path, line, our_cells, notes=[cells[index] for index in added_indexes])
        if grid.separator == "," and _is_split(row, cells, heading_width):
            raise SigsheetError("grading.split-row").at(path, line)
        if _is_written_in(row, lang):
            rows.append(row)
    return _ReviewTable([headings[index] for index in added_indexes], rows)


def _has_our_heading(grid: Grid) -> bool:
    if not grid.rows:
        return False
    return _NEEDED_COLUMNS.issubset(heading.lower() for heading in grid.rows[0].cells)


def _padded(cells: list[str], width: int) -> list[str]:
    """Return a row's texts without the apostrophes that guard them, filled out to this width."""
    texts = [without_apostrophe(cell) for cell in cells]
    return texts + [""] * (width - len(texts))


def _is_split(row: ReviewedRow, cells: list[str], heading_width: int) -> bool:
    """Tell whether a bare comma, as in a score of 0,5, has pushed a row's cells along."""
    if _CHECK.fullmatch(row.cell("check")):
        return False
    if any(_CHECK.fullmatch(cell) for cell in cells):
        return True
    score = row.cell("score")
    following_score = [after for before, after in pairwise(cells) if before == score]
    has_cut_score = score.isdigit() and any(cell.isdigit() for cell in following_score)
    return has_cut_score and any(cells[heading_width:])


def _is_written_in(row: ReviewedRow, lang: str) -> bool:
    """Tell whether the teacher has added to a row, or typed over our answer or our reason."""
    if row.cell("score") or row.cell("comment") or any(row.notes):
        return True
    if row.cell("why") not in catalogue(lang, "mistakes").values():
        return True
    typed = row.cell("typed")
    # An answer that we cut short or made printable cannot be compared with its check.
    is_quoted_whole = "\ufffd" not in typed and not typed.endswith("…")
    return is_quoted_whole and row.cell("check") != check_of(typed)
