"""Signs that a spreadsheet has changed what a student typed."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from math import isclose

from sigsheet.answers.answer import BLANK
from sigsheet.answers.matching import Match
from sigsheet.answers.submissions import Submission
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.numbers.rounding import place_of

_MANY_KEYS = 5
_NUMBER = re.compile(r"-?[0-9]*[.,][0-9]*(0)(?![0-9])|-?[0-9.,]+")
_FORMULA_ERRORS = ("#", "Err:")
_NUMBER_OR_DATE = re.compile(r"[-+(]?[0-9.,][-+0-9.,/: eE%)]*")
# Such as 01.maj, 4-Mar, Jan-50 or 2026-03-04.
_SAVED_DATE = re.compile(r"[0-9]+[-./][^\W\d]{3}|[^\W\d]{3}[-./][0-9]+|[0-9]+(?:[-./:][0-9]+){2}.*")
_SCIENTIFIC_ROUNDING = 0.005  # a spreadsheet shows three figures, as in 1.23E+03


def lost_zeros(
    handed: Iterable[tuple[Submission, Match]], sheets: Mapping[str, KeyedSheet]
) -> Iterator[SigsheetError]:
    """A CSV in which no answer ends in a decimal zero, though many keys do.

    A spreadsheet spares a number that has a unit, so bare numbers are also counted by themselves.
    """
    expected: Counter[tuple[str, str]] = Counter()
    intact: set[tuple[str, str]] = set()
    for submission, match in handed:
        file = submission.file
        if (file, "bare") in intact or not file.lower().endswith((".csv", ".tsv")):
            continue
        for label, problem, part in sheets[match.sheet].questions():
            key, text = part.key, submission.answers.get(label, BLANK).text
            if (
                isinstance(key, QuantityKey)
                and problem.has_fixed_keys
                and (number := _NUMBER.match(text))
            ):
                groups = [(file, "all"), (file, "bare")] if number[0] == text else [(file, "all")]
                if number[1]:
                    intact.update(groups)
                elif place_of(key.value) < 0 and key.value.as_tuple().digits[-1] == 0:
                    expected.update(groups)
    doubted = {
        group[0]: n for group, n in expected.items() if n >= _MANY_KEYS and group not in intact
    }
    for file, count in doubted.items():
        yield SigsheetError("grading.lost-zeros", count=count).at(file)


def may_be_saved_as(text: str, cell: str) -> bool:
    """Tell whether a spreadsheet that read `text` from a CSV file may have saved it as `cell`."""
    text = " ".join(text.split())
    cell = " ".join(cell.split())
    if text == cell:
        return True
    if not text.isascii():  # a code page swaps each sign that it lacks for another, or drops it
        pieces = re.split(r"[^\x00-\x7f]", text)
        if _ascii_only(cell) == _ascii_only(text) or _has_only_gaps_filled(pieces, cell):
            return True
    if cell.startswith(_FORMULA_ERRORS):
        return True
    if not _NUMBER_OR_DATE.fullmatch(text):
        return False
    number = _cell_number(text)
    saved = _cell_number(cell)
    if number is None or saved is None:
        return bool(_SAVED_DATE.fullmatch(cell)) or _digits(text) == _digits(cell)
    if "E" in cell:  # shown, and so saved, with fewer digits
        return isclose(number, saved, rel_tol=_SCIENTIFIC_ROUNDING)
    return isclose(number, saved) or _digits(text) == _digits(cell)


def _ascii_only(text: str) -> str:
    return re.sub(r"[^\x00-\x7f]|\?", "", text)


def _has_only_gaps_filled(pieces: list[str], cell: str) -> bool:
    """Whether the cell is these pieces with any one sign between each two."""
    return bool(re.fullmatch(".".join(map(re.escape, pieces)), cell))


def _cell_number(text: str) -> float | None:
    try:
        return float(text.replace(",", ".").replace(" ", "").removesuffix("%"))
    except ValueError:
        return None


def _digits(text: str) -> str:
    """Return the digits of a number whose separators may have been taken to group thousands."""
    return re.sub(r"[.,\s](?=[0-9]{3}(?![0-9]))", "", text)
