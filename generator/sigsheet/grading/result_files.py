"""What the files of results have in common, for those who write them and those who read them."""

from collections.abc import Sequence

from sigsheet import limits
from sigsheet.files.code_pages import decode_guessing
from sigsheet.files.grids import Grid
from sigsheet.files.tables import read_grids

MARKS = "marks.csv"
MOVED = "changed-marks.csv"

_NAMES_FOR_A_GUESS = 200  # enough to tell a code page by


def clipped(typed: str) -> str:
    """Return an answer as the results quote it: cut short, if it is too long to be marked."""
    if len(typed) <= limits.ANSWER_LENGTH:
        return typed
    return typed[: limits.ANSWER_LENGTH] + "…"


def read_result_table(file: str, data: bytes, names: Sequence[str], lang: str) -> list[Grid]:
    """Read a table of ours that a spreadsheet may have saved since, in any code page.

    The students' names tell which code page that was.
    """

    def decode(raw: bytes) -> str:
        return decode_guessing(raw, None, lang, list(names[:_NAMES_FOR_A_GUESS])).text

    return read_grids(file, data, decode)
