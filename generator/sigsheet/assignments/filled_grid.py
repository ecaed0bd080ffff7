"""The grid for typing answers, once the teacher may have typed in it."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

from sigsheet.assignments.assignment import Assignment, Handout
from sigsheet.assignments.key_files import grid_rows
from sigsheet.errors import SigsheetError
from sigsheet.files.tables import is_zip, read_grids

_CODE = 1  # the index of the column of sheet codes, which follows that of names
_TEXT_FORMAT = "@"


def rows_with_answers(data: bytes) -> Iterator[list[str]]:
    """Yield each row that has something in a column whose heading holds a question's number."""
    for grid in read_grids("answers.xlsx", data):
        if not grid.rows:
            continue
        headings, *rows = (row.cells for row in grid.rows)
        columns = [index for index, text in enumerate(headings) if any(map(str.isdigit, text))]
        for cells in rows:
            if any(cells[index] for index in columns if index < len(cells)):
                yield cells


def with_rows_for(data: bytes, assignment: Assignment, handouts: Sequence[Handout]) -> bytes | None:
    """Return the workbook with a row for each of these handouts, and all else as it was.

    Return None if it is no longer our grid, or has formulas, whose values saving would lose.
    """
    from openpyxl import load_workbook  # slow to load

    try:
        read_grids("answers.xlsx", data)  # It refuses what is damaged or too large.
    except SigsheetError:
        return None
    if not is_zip(data):
        return None
    book = load_workbook(io.BytesIO(data), rich_text=True)
    if any(cell.data_type == "f" for tab in book for row in tab.iter_rows() for cell in row):
        return None
    headings, *new_rows = grid_rows(assignment, handouts)
    for tab in book:
        its_headings = [str(cell.value) for cell in next(tab.iter_rows(max_row=1), ())]
        if its_headings[: _CODE + 1] != headings[: _CODE + 1]:
            continue
        for row in new_rows:
            by_heading = dict(zip(headings, row, strict=True))
            _write_row(tab, [by_heading.get(heading, "") for heading in its_headings])
        file = io.BytesIO()
        book.save(file)
        return file.getvalue()
    return None


def _write_row(tab: Any, texts: list[str]) -> None:
    """Fill in the empty row of a spare with this code, or else add a row below the others."""
    last_used_line = 1
    spares_line = None
    for line, values in enumerate(tab.iter_rows(values_only=True), 1):
        filled = [value for value in values if value not in (None, "")]
        if filled:
            last_used_line = line
        if filled == [texts[_CODE]]:
            spares_line = line
    for column, text in enumerate(texts, 1):
        cell = tab.cell(spares_line or last_used_line + 1, column)
        cell.number_format = _TEXT_FORMAT
        if text:
            cell.value = text
            cell.data_type = "s"  # A name that starts with = stays a name.
