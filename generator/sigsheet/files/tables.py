"""Read a table's file of any kind into grids, and write CSV that a spreadsheet opens safely."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from pathlib import PurePath

from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import decode
from sigsheet.files.grids import Grid
from sigsheet.files.text_tables import read_text_grid
from sigsheet.language import language

_ZIP_SIGNATURE = b"PK\x03\x04"
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"  # how an .xls file begins
_UNREADABLE_SUFFIXES = (".ods", ".numbers")
_STARTS_A_FORMULA = frozenset("=+-@＝＋－＠")
# A spreadsheet reads this as a number, or leaves it as text because of its unit.
_SIGNED_QUANTITY = re.compile(
    r"[-+][0-9.,]+(?:[eE][-+]?[0-9]+)?(?: ± [0-9.,]+)?(?: ?[%°][CF]?| [^\W\d][\w°/^ ]*)?"
)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def is_zip(data: bytes) -> bool:
    return data.startswith(_ZIP_SIGNATURE)


def read_grids(name: str, data: bytes, decoded: Callable[[bytes], str] = decode) -> list[Grid]:
    """Return one grid for a text file, and one for each tab of a workbook.

    `decoded` turns a text file's bytes into text.

    An empty tab gives no grid. Refuse an .xls, .ods or .numbers file.
    """
    suffix = PurePath(name).suffix.lower()
    try:
        if data.startswith(_OLD_OFFICE_SIGNATURE) or suffix in _UNREADABLE_SUFFIXES:
            raise SigsheetError("tables.save-as")
        if is_zip(data):
            from sigsheet.files.workbooks import read_workbook  # slow to load

            return read_workbook(name, data)
        return [read_text_grid(name, decoded(data))]
    except SigsheetError as error:
        error.at(name)
        raise


def printable(text: str) -> str:
    """Put a replacement sign for each character that a workbook, a page or a PDF cannot hold."""
    return text if text.isprintable() else _UNPRINTABLE.sub("\ufffd", text)


@lru_cache(maxsize=4096)
def as_cell_text(text: str) -> str:
    """Return a text for a CSV cell, with an apostrophe first if it could be taken for a formula."""
    if text.lstrip()[:1] in _STARTS_A_FORMULA and not _SIGNED_QUANTITY.fullmatch(text):
        return f"'{printable(text)}"
    return printable(text)


def without_apostrophe(text: str) -> str:
    """Drop the apostrophe that keeps a spreadsheet from taking a cell for a formula."""
    if text[:1] == "'" and text[1:2] in _STARTS_A_FORMULA:
        return text[1:]
    return text


@lru_cache(maxsize=4096)
def plain_number(number: float, lang: str) -> str:
    """Write a score or a per cent with two decimals at most, and the language's decimal mark."""
    digits = f"{number:.2f}".rstrip("0").rstrip(".")
    return digits.replace(".", language(lang).decimal_mark)


def csv_bytes(rows: Iterable[Sequence[str | float | None]], lang: str) -> bytes:
    """Return rows as a CSV file with the language's separator and decimal mark.

    It begins with the byte-order mark that Excel needs. None becomes an empty cell.
    """
    text = io.StringIO()
    writer = csv.writer(text, delimiter=language(lang).csv_separator)
    for row in rows:
        cells = []
        for value in row:
            if isinstance(value, str):
                cells.append(as_cell_text(value))
            elif value is None:
                cells.append("")
            else:
                cells.append(plain_number(value, lang))
        writer.writerow(cells)
    return text.getvalue().encode("utf-8-sig")
