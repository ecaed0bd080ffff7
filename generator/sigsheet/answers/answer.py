"""One answer to one part: text from a file, or what the teacher made of it on paper."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from sigsheet.answers.stamps import month_numbers
from sigsheet.files.grids import Doubt
from sigsheet.files.tables import without_apostrophe
from sigsheet.language.letters import folded

# "typed" is an answer that the teacher copied from the paper, for the marker to judge.
Judgement = Literal["right", "wrong", "unseen", "typed"]

_SIGNS = {"right": "✓", "wrong": "×", "unseen": "?"}  # tables of results show them as the answer
_NO_RESPONSE = ("-", "'-")  # as Moodle exports a question that was left blank
_SPREADSHEET_ERROR = re.compile("#[A-ZĄ/0]+[!?]?")  # such as #DIV/0! or #NAZWA?


@dataclass(frozen=True, slots=True)
class TypedAnswer:
    """An answer from a file, with the reason why it may not be what the student typed."""

    text: str
    doubt: Doubt | None = None

    def __reduce__(self) -> tuple[object, ...]:
        # A whole class's answers pass between processes, and a dataclass's own way is slow.
        return TypedAnswer, (self.text, self.doubt)


@dataclass(frozen=True, slots=True)
class JudgedAnswer:
    """An answer as the teacher saw it on paper."""

    judgement: Judgement
    copied: str = ""  # what the teacher typed for the student, if the judgement is "typed"
    writing: str = ""  # an SVG of the student's own hand, if the paper was scanned
    share: float | None = None  # of the points, if the teacher gave them by hand

    @property
    def text(self) -> str:
        """Return what the teacher copied from the paper, or else a sign for the judgement."""
        return _SIGNS.get(self.judgement, self.copied)


Answer = TypedAnswer | JudgedAnswer

BLANK = TypedAnswer("")
UNSEEN = JudgedAnswer("unseen")


def read_answer(text: str, doubt: Doubt | None) -> TypedAnswer:
    """Return a cell's text as an answer, without what an export adds to it.

    `doubt` is what a workbook says of the cell. A text file says nothing, so a spreadsheet's
    errors and dates are also told by their looks.
    """
    if doubt:
        return TypedAnswer(text, doubt)
    if not text or text in _NO_RESPONSE:
        return BLANK
    if text[0] == "#" and _SPREADSHEET_ERROR.fullmatch(text):
        return TypedAnswer(text, "cell-error")
    lower_case = text.lower() if text.isascii() else folded(text)  # folding is slow
    if _spreadsheet_date().fullmatch(lower_case):
        return TypedAnswer(text, "cell-date")
    return TypedAnswer(without_apostrophe(text))


@cache
def _spreadsheet_date() -> re.Pattern[str]:
    """Return a pattern for the dates that a spreadsheet makes of 9.10 or 3-4, in folded text."""
    month = "|".join(name for name in month_numbers() if len(name) == 3)
    return re.compile(
        rf"[0-9]{{1,2}}[-. ](?:{month})|(?:{month})[-.][0-9]{{2}}"
        r"|[0-9]{4}-[0-9]{2}-[0-9]{2}.*|[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{4}"
    )
