"""Words as they are looked up, whatever their case and diacritics."""

import unicodedata
from pathlib import Path

from sigsheet.language import read_shipped

PLAIN_LETTERS: dict[str, str] = read_shipped(Path(__file__).with_name("letters.yml"))

_COMBINING_MARKS = range(0x300, 0x370)
_PLAIN = str.maketrans(PLAIN_LETTERS) | dict.fromkeys(_COMBINING_MARKS, "")


def folded(word: str) -> str:
    """Return the word in lower case and with no diacritics."""
    if word.isascii():
        return word.lower()
    return unicodedata.normalize("NFD", word.lower()).translate(_PLAIN)
