"""Read a CSV or TSV text into rows, finding out which sign separates its cells."""

import csv
import io
import re
from collections import Counter
from itertools import islice
from typing import NamedTuple

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.grids import Grid, GridRow

_SEPARATORS = "\t;,|"  # of two that fit a text equally well, the earlier is taken
_SAMPLE_ROWS = 60  # enough to tell the separator by
_SAMPLE_LENGTH = 200_000  # characters, for a file whose rows are very long
_BINARY_SAMPLE_LENGTH = 2000  # a file that is not text has a zero byte as early as this
_STATED_SEPARATOR = re.compile(r'"?sep=([^"\n ])"?[;,\t]*\n', re.IGNORECASE)  # Excel's first line
_OPENS_A_QUOTE = re.compile(r'^[^"]*[\t;,]"[^"]*$')


class _SeparatorFit(NamedTuple):
    """How well a sign separates a text's cells. The fields compare in order of importance."""

    makes_columns: bool
    keeps_quotes_whole: bool
    rows_of_one_width: int  # how many rows have the commonest width


def read_text_grid(name: str, text: str) -> Grid:
    """Return the rows of a text that are not empty, with no spaces round their cells.

    The separator is the one that a first line such as `sep=;` states, or else the one that fits
    best. Refuse a file that is not text, has too many columns, or leaves a quotation open.
    """
    if "\0" in text[:_BINARY_SAMPLE_LENGTH]:
        raise SigsheetError("tables.not-a-table").at(name)
    csv.field_size_limit(max(csv.field_size_limit(), limits.TABLE_BYTES))
    stated = _STATED_SEPARATOR.match(text)
    if stated:
        separator = stated[1]
        text = "\n" + text[stated.end() :]  # the empty line keeps the numbers of the others
    else:
        separator = max(_SEPARATORS, key=lambda sign: _fit_of(sign, text))
    return Grid(name, _read_rows(name, text, separator), separator)


def _read_rows(name: str, text: str, separator: str) -> list[GridRow]:
    """Cut a text into rows, each with the line that it begins on. A cell may span lines."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows = []
    line = 1
    try:
        for raw_cells in reader:
            if len(raw_cells) > limits.COLUMNS:
                raise SigsheetError("tables.too-wide", limit=limits.COLUMNS).at(name, line)
            cells = [cell.strip() for cell in raw_cells]
            if any(cells):
                rows.append(GridRow(line, cells))
            line = reader.line_num + 1
    except (csv.Error, ValueError):
        raise SigsheetError("tables.open-quote").at(name, line) from None
    return rows


def _fit_of(separator: str, text: str) -> _SeparatorFit:
    """Rate a separator. The true one cuts no quoted cell, and gives most rows one width."""
    sample = io.StringIO(text[:_SAMPLE_LENGTH])
    reader = csv.reader(sample, delimiter=separator, skipinitialspace=True)
    try:
        rows = [row for row in islice(reader, _SAMPLE_ROWS) if len(row) > 1 and any(row)]
    except csv.Error:
        return _SeparatorFit(makes_columns=False, keeps_quotes_whole=False, rows_of_one_width=0)
    # A decimal comma alone makes no column: some cell after a comma must begin with no digit.
    later_cells = [cell for row in rows for cell in row[1:]]
    cuts_only_numbers = separator == "," and all(cell[:1].isdigit() for cell in later_cells)
    widths = Counter(len(row) for row in rows)
    return _SeparatorFit(
        makes_columns=bool(rows) and not cuts_only_numbers,
        keeps_quotes_whole=not any(_OPENS_A_QUOTE.search(cell) for row in rows for cell in row),
        rows_of_one_width=max(widths.values(), default=0),
    )
