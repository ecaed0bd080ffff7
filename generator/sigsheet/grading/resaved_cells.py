"""What a spreadsheet may make of a text when it opens one of our CSV files and saves it again."""

import re
from math import isclose

_FORMULA_ERRORS = ("#", "Err:")  # how the error values of Excel and LibreOffice begin
_NUMBER_OR_DATE = re.compile(r"[-+(]?[0-9.,][-+0-9.,/: eE%)]*")
# Such as 01.maj, 4-Mar, Jan-50 or 2026-03-04.
_SAVED_DATE = re.compile(r"[0-9]+[-./][^\W\d]{3}|[^\W\d]{3}[-./][0-9]+|[0-9]+(?:[-./:][0-9]+){2}.*")
_SCIENTIFIC_ROUNDING = 0.005  # a spreadsheet shows three figures, as in 1.23E+03
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_THOUSANDS_SEPARATOR = re.compile(r"[.,\s](?=[0-9]{3}(?![0-9]))")


def may_be_saved_as(text: str, cell: str) -> bool:
    """Tell whether a spreadsheet that read `text` from a CSV file may have saved it as `cell`."""
    text = " ".join(text.split())
    cell = " ".join(cell.split())
    if text == cell or cell.startswith(_FORMULA_ERRORS):
        return True
    if not text.isascii():
        return _may_be_in_other_code_page(text, cell)
    return bool(_NUMBER_OR_DATE.fullmatch(text)) and _may_be_reformatted(text, cell)


def _may_be_in_other_code_page(text: str, cell: str) -> bool:
    """Tell whether the cell is the text with each sign beyond ASCII dropped or swapped for one."""
    if _ascii_only(cell) == _ascii_only(text):
        return True
    pieces = [re.escape(piece) for piece in _NOT_ASCII.split(text)]
    return bool(re.fullmatch(".".join(pieces), cell))


def _ascii_only(text: str) -> str:
    """Drop the signs beyond ASCII, and the question marks that a code page puts in their place."""
    return _NOT_ASCII.sub("", text).replace("?", "")


def _may_be_reformatted(text: str, cell: str) -> bool:
    """Tell whether the cell is the text's number in another format, or has become a date."""
    number = _number_in(text)
    saved_number = _number_in(cell)
    has_same_digits = _ungrouped(text) == _ungrouped(cell)
    if number is None or saved_number is None:
        return has_same_digits or bool(_SAVED_DATE.fullmatch(cell))
    if "E" in cell:  # shown, and so saved, with fewer digits
        return isclose(number, saved_number, rel_tol=_SCIENTIFIC_ROUNDING)
    return has_same_digits or isclose(number, saved_number)


def _number_in(text: str) -> float | None:
    """Return the number that a spreadsheet would read in a text, or None."""
    try:
        return float(text.replace(",", ".").replace(" ", "").removesuffix("%"))
    except ValueError:
        return None


def _ungrouped(text: str) -> str:
    """Drop the separators that a spreadsheet may have taken to group thousands."""
    return _THOUSANDS_SEPARATOR.sub("", text)
