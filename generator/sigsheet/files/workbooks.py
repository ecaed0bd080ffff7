"""Read xlsx workbooks, minding the digits that a spreadsheet destroys."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable
from dataclasses import replace
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from openpyxl import load_workbook

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import open_archive
from sigsheet.files.grids import Doubt, Grid, GridRow
from sigsheet.numbers.rounding import EXACT, round_to_place, to_decimal

_STORED_FIGURES = 15  # a spreadsheet keeps no more; further digits are binary noise
_PLAIN_EXPONENTS = 20  # from this power of ten on, up or down, a number is written with an "e"
# A format with a fixed count of decimals, and perhaps a unit after them, such as 0.00" g".
_FIXED_FORMAT = re.compile(r'[#, ]*0+(?:\.(?P<decimals>0+))?(?:_.)? *(?P<unit>(?:"[^"]*"|\\.)*) *')
_SCIENTIFIC_FORMAT = re.compile("[eE][+-]0")
_COLOUR_OR_LOCALE = re.compile(r"\[[^]]*\]")  # in a format, such as [Red]
_FORMULA_TAG = re.compile(rb"<(?:\w+:)?f[ >]")

_Places = set[tuple[int, int]]  # of cells, each as its line and its column's index


class _CellText(NamedTuple):
    """What a cell holds as text, and why that may not be what was typed."""

    text: str
    doubt: Doubt | None = None


def read_workbook(name: str, data: bytes) -> list[Grid]:
    """Return a grid for each tab that holds something. Refuse a damaged workbook.

    If no visible tab holds anything, an empty grid comes first.
    """
    archive = open_archive(data)
    if "xl/workbook.xml" not in archive.namelist():
        raise SigsheetError("tables.save-as")
    try:
        grids = _read_tabs(name, archive, data)
    except SigsheetError:
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise SigsheetError("tables.damaged") from None
    filled = [grid for grid in grids if grid.rows]
    if all(grid.is_hidden for grid in filled):
        filled.insert(0, Grid(name, []))
    if len(filled) == 1:  # messages need not name the only tab
        return [replace(filled[0], name=name)]
    return filled


def _read_tabs(name: str, archive: zipfile.ZipFile, data: bytes) -> list[Grid]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of styles and extensions that we do not read
        workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        formulas = _formula_places(archive, data)
        return [_read_tab(name, tab, formulas.get(tab.title, set())) for tab in workbook.worksheets]


def _formula_places(archive: zipfile.ZipFile, data: bytes) -> dict[str, _Places]:
    """Return the places of the cells with formulas, by the title of their tab.

    That takes a second pass through the workbook, which is made only if it has any formula.
    """
    tab_files = (name for name in archive.namelist() if name.startswith("xl/worksheets/"))
    if not any(_FORMULA_TAG.search(archive.read(name)) for name in tab_files):
        return {}
    places: dict[str, _Places] = {}
    for tab in load_workbook(io.BytesIO(data), read_only=True).worksheets:
        places[tab.title] = set()
        for line, cells in _numbered_rows(tab):
            for column, cell in enumerate(cells):
                if cell.data_type == "f":
                    places[tab.title].add((line, column))
    return places


def _numbered_rows(tab: Any) -> Iterable[tuple[int, Any]]:
    tab.reset_dimensions()  # some programs state a tab's size wrongly
    return enumerate(tab.iter_rows(), 1)


def _read_tab(file: str, tab: Any, formulas: _Places) -> Grid:
    """Return one tab's rows as text, with a doubt on each cell that may have been changed."""
    rows = []
    doubts: dict[int, dict[int, Doubt]] = {}
    for line, cells in _numbered_rows(tab):
        if any(cell.value is not None for cell in cells[limits.COLUMNS :]):
            raise SigsheetError("tables.too-wide", limit=limits.COLUMNS)
        texts = []
        for column, cell in enumerate(cells[: limits.COLUMNS]):
            text, doubt = _read_cell(cell, is_formula=(line, column) in formulas)
            texts.append(text)
            if doubt:
                doubts.setdefault(line, {})[column] = doubt
        if any(texts):
            rows.append(GridRow(line, texts))
    is_hidden = tab.sheet_state != "visible"
    return Grid(f"{file} [{tab.title}]", rows, tab=tab.title, is_hidden=is_hidden, doubts=doubts)


def _read_cell(cell: Any, is_formula: bool) -> _CellText:
    """Return a cell's value as text, with a doubt if that may not be what was typed.

    Only text, and a number whose format shows all its digits, has no doubt. A formula whose value
    was not saved gives "=".
    """
    value = cell.value
    if value is None:
        return _CellText("=", "cell-formula") if is_formula else _CellText("")
    if cell.data_type == "e":
        return _CellText(str(value), "cell-error")
    if isinstance(value, date | time | timedelta):
        return _CellText(str(value), "cell-date")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return _CellText(str(value).strip())
    stored = Decimal(repr(value))
    if not stored.is_finite():
        return _CellText(str(value), "cell-error")
    return _read_number(to_decimal(stored, _STORED_FIGURES), cell.number_format or "General")


def _read_number(stored: Decimal, number_format: str) -> _CellText:
    """Return a number as its format shows it, unless the format hides some of its digits."""
    format_if_positive = number_format.split(";")[0]
    shape = _COLOUR_OR_LOCALE.sub("", format_if_positive)
    in_full = f"{stored:f}" if abs(stored.adjusted()) < _PLAIN_EXPONENTS else f"{stored:e}"
    if shape.lower() in ("general", "@"):
        return _CellText(in_full, "cell-general")
    if shape.endswith("%"):
        percent = to_decimal(stored.scaleb(2, EXACT))
        return _CellText(f"{percent:f} %", "cell-format")
    if _SCIENTIFIC_FORMAT.search(shape):
        return _CellText(f"{stored.normalize(EXACT):e}", "cell-format")
    fixed = _FIXED_FORMAT.fullmatch(shape)
    if not fixed:
        return _CellText(in_full, "cell-hidden-digits")
    shown = round_to_place(stored, -len(fixed["decimals"] or ""))
    if shown != stored:
        return _CellText(in_full, "cell-hidden-digits")
    unit = re.sub(r'["\\]', "", fixed["unit"])
    return _CellText(f"{shown:f}{unit}")
