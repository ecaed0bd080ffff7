"""Read CSV, TSV and xlsx files into rows of text, and write CSV that a spreadsheet opens safely."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import islice
from pathlib import PurePath

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import decode
from sigsheet.files.grids import Grid, GridRow
from sigsheet.language import language

_SEPARATORS = "\t;,|"
_STARTS_A_FORMULA = frozenset("=+-@＝＋－＠")
_SAMPLE_ROWS = 60
_OPENS_A_QUOTE = re.compile(r'^[^"]*[\t;,]"[^"]*$')
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
# A spreadsheet reads this as a number, or leaves it as text because of its unit.
_SIGNED_QUANTITY = re.compile(
    r"[-+][0-9.,]+(?:[eE][-+]?[0-9]+)?(?: ± [0-9.,]+)?(?: ?[%°][CF]?| [^\W\d][\w°/^ ]*)?"
)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def is_zip(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_grids(name: str, data: bytes, decoded: Callable[[bytes], str] = decode) -> list[Grid]:
    """One grid for a text file, and one for each sheet of a workbook."""
    try:
        if data.startswith(_OLD_OFFICE) or PurePath(name).suffix.lower() in (".ods", ".numbers"):
            raise SigsheetError("tables.save-as")
        if is_zip(data):
            from sigsheet.files.workbooks import read_workbook  # slow to load

            return read_workbook(name, data)
        return [read_text_grid(name, decoded(data))]
    except SigsheetError as error:
        error.at(name)
        raise


def read_text_grid(name: str, text: str) -> Grid:
    if "\0" in text[:2000]:
        raise SigsheetError("tables.not-a-table").at(name)
    csv.field_size_limit(max(csv.field_size_limit(), limits.TABLE_BYTES))
    stated = re.match(r'"?sep=([^"\n ])"?[;,\t]*\n', text, re.IGNORECASE)
    text = text[stated.end() - 1 :] if stated else text
    separator = stated[1] if stated else max(_SEPARATORS, key=lambda each: _evenness(text, each))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows, line = [], 1
    try:
        for cells in reader:
            if len(cells) > limits.COLUMNS:
                raise SigsheetError("tables.too-wide", limit=limits.COLUMNS).at(name, line)
            if any(cells := [cell.strip() for cell in cells]):
                rows.append(GridRow(line, cells))
            line = reader.line_num + 1
    except (csv.Error, ValueError):
        raise SigsheetError("tables.open-quote").at(name, line) from None
    return Grid(name, rows, separator)


def _evenness(text: str, separator: str) -> tuple[bool, bool, int]:
    """A true separator cuts no quoted cell, and splits most rows into as many cells."""
    sample = csv.reader(io.StringIO(text[:200_000]), delimiter=separator, skipinitialspace=True)
    try:
        rows = [row for row in islice(sample, _SAMPLE_ROWS) if len(row) > 1 and any(row)]
    except csv.Error:
        return False, False, 0
    # A decimal comma alone makes no column: some cell after it must be more than digits.
    is_real = any(not cell[:1].isdigit() for row in rows for cell in row[1:]) or separator != ","
    widths = Counter(map(len, rows))
    cut = sum(bool(_OPENS_A_QUOTE.search(cell)) for row in rows for cell in row)
    return bool(rows) and is_real, not cut, max(widths.values(), default=0)


def printable(text: str) -> str:
    return text if text.isprintable() else _UNPRINTABLE.sub("\ufffd", text)


@lru_cache(maxsize=4096)
def as_cell_text(text: str) -> str:
    """An apostrophe keeps a spreadsheet from taking the text for a formula."""
    if text.lstrip()[:1] in _STARTS_A_FORMULA and not _SIGNED_QUANTITY.fullmatch(text):
        return f"'{printable(text)}"
    return printable(text)


def without_apostrophe(text: str) -> str:
    return text[1:] if text[:1] == "'" and text[1:2] in _STARTS_A_FORMULA else text


@lru_cache(maxsize=4096)
def plain_number(number: float, lang: str) -> str:
    return f"{number:.2f}".rstrip("0").rstrip(".").replace(".", language(lang).decimal_mark)


def _number_or_blank(number: float | None, lang: str) -> str:
    return "" if number is None else plain_number(number, lang)


def csv_bytes(rows: Iterable[Sequence[str | float | None]], lang: str) -> bytes:
    """With the language's separator and decimal mark, and the byte-order mark that Excel needs."""

    text = io.StringIO()
    csv.writer(text, delimiter=language(lang).csv_separator).writerows(
        [
            as_cell_text(value) if isinstance(value, str) else _number_or_blank(value, lang)
            for value in row
        ]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig")
