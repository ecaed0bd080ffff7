"""Read the label of a question or part, such as 2a, however a file words it."""

import re
from functools import lru_cache
from typing import NamedTuple

from sigsheet.classes.headings import heading_words
from sigsheet.language.letters import folded

_LONGEST_START = 200  # characters to look at; a heading may go on with the whole question
_WORD = r"(?:(?P<word>[a-z]+)[ .:#_-]*)?"
_NUMBER = r"0*(?P<number>[0-9]{1,3})(?:\.0)?"  # a spreadsheet may save 2 as 2.0
_LETTER = (
    r"(?:[._-]?(?P<joined>[a-z])|[ .]*\((?P<bracketed>[a-z])\)|[ .]+(?P<apart>[a-z])(?=\)|$))?"
)
_NOTHING_JOINED = r"(?![^\W_]|[.,/-][0-9])"  # so that a decimal or a date is no label
_LABEL = re.compile(_WORD + _NUMBER + _LETTER + _NOTHING_JOINED)


class WrittenLabel(NamedTuple):
    """A label that a text begins with."""

    label: str  # such as 2a; "" if the text names no question
    word_kind: str  # "answer" for Response 2a, "question" for Q2a, and "" for a bare 2a


_NO_LABEL = WrittenLabel("", "")


@lru_cache(maxsize=4096)
def read_label(text: str) -> WrittenLabel:
    """Return the question or part that a text such as `2a`, `Q2a` or `Zad. 2a: …` names."""
    start = folded(" ".join(text[:_LONGEST_START].split()))
    match = _LABEL.match(start)
    if not match:
        return _NO_LABEL
    letter = match["joined"] or match["bracketed"] or match["apart"] or ""
    label = match["number"] + letter
    if not match["word"]:
        return WrittenLabel(label, "")
    word_kind = heading_words("numbered").get(match["word"])
    if word_kind is None:  # such as Class 2b
        return _NO_LABEL
    return WrittenLabel(label, word_kind)
