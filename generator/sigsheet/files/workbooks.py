"""Read xlsx workbooks, minding the digits that a spreadsheet destroys."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable
from dataclasses import replace
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any

from openpyxl import load_workbook

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import open_archive
from sigsheet.files.grids import Doubtful, Grid, Row
from sigsheet.numbers.rounding import EXACT, round_to_place, to_decimal

_STORED_FIGURES = 15
_FIXED = re.compile(r'[#, ]*0+(?:\.(0+))?(?:_.)? *((?:"[^"]*"|\\.)*) *')


def read_workbook(name: str, data: bytes) -> list[Grid]:
    archive = open_archive(data)
    if "xl/workbook.xml" not in archive.namelist():
        raise SigsheetError("tables.save-as")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions that we do not read
            values = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            formulas = _formula_cells(archive, data)
            grids = [
                Grid(
                    f"{name} [{sheet.title}]",
                    _rows(sheet, formulas.get(sheet.title, set())),
                    tab=sheet.title,
                    is_hidden=sheet.sheet_state != "visible",
                )
                for sheet in values.worksheets
            ]
    except SigsheetError:
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise SigsheetError("tables.damaged") from None
    # An empty tab is kept only so that there is always one that is not hidden.
    filled = [grid for grid in grids if grid.rows]
    if all(grid.is_hidden for grid in filled):
        filled.insert(0, Grid(name, []))
    return filled if len(filled) > 1 else [replace(filled[0], name=name)]


def _formula_cells(archive: zipfile.ZipFile, data: bytes) -> dict[str, set[tuple[int, int]]]:
    """A second pass, made only where there are formulas."""
    sheets = (name for name in archive.namelist() if name.startswith("xl/worksheets/"))
    if not any(re.search(rb"<(?:\w+:)?f[ >]", archive.read(name)) for name in sheets):
        return {}
    found = {}
    for sheet in load_workbook(io.BytesIO(data), read_only=True).worksheets:
        found[sheet.title] = {
            (number, index)
            for number, row in _numbered(sheet)
            for index, cell in enumerate(row)
            if cell.data_type == "f"
        }
    return found


def _numbered(sheet: Any) -> Iterable[tuple[int, Any]]:
    sheet.reset_dimensions()  # some writers state them wrongly
    return enumerate(sheet.iter_rows(), 1)


def _rows(sheet: Any, formulas: set[tuple[int, int]]) -> list[Row]:
    rows = []
    for number, row in _numbered(sheet):
        if len(row) > limits.COLUMNS and any(c.value is not None for c in row[limits.COLUMNS :]):
            raise SigsheetError("tables.too-wide", limit=limits.COLUMNS)
        cells = [
            _text(cell, (number, at) in formulas) for at, cell in enumerate(row[: limits.COLUMNS])
        ]
        if any(cells):
            rows.append((number, cells))
    return rows


def _text(cell: Any, is_formula: bool) -> str:
    value = cell.value
    if value is None:
        return Doubtful.of("=", "cell-formula") if is_formula else ""
    if cell.data_type == "e":
        return Doubtful.of(str(value), "cell-error")
    if isinstance(value, date | time | timedelta):
        return Doubtful.of(str(value), "cell-date")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    stored = Decimal(repr(value))
    if not stored.is_finite():
        return Doubtful.of(str(value), "cell-error")
    return _number(to_decimal(stored, _STORED_FIGURES), cell.number_format or "General")


def _number(stored: Decimal, number_format: str) -> str:
    shape = re.sub(r"\[[^]]*\]", "", number_format.split(";")[0])
    plain = f"{stored:f}" if abs(stored.adjusted()) < 20 else f"{stored:e}"
    if shape.lower() in ("general", "@"):
        return Doubtful.of(plain, "cell-general")
    if shape.endswith("%"):
        return Doubtful.of(f"{to_decimal(stored.scaleb(2, EXACT)):f} %", "cell-format")
    if re.search("[eE][+-]0", shape):
        return Doubtful.of(f"{stored.normalize(EXACT):e}", "cell-format")
    fixed = _FIXED.fullmatch(shape)
    if not fixed or (shown := round_to_place(stored, -len(fixed[1] or ""))) != stored:
        return Doubtful.of(plain, "cell-hidden-digits")
    unit = re.sub(r'["\\]', "", fixed[2])
    return f"{shown:f}{unit}"
