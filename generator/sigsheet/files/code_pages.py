"""Choose the code page of a text file that is not Unicode."""

import re
from collections.abc import Collection
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import decode, unicode_encoding
from sigsheet.language import language, read_shipped

_SAMPLE = 200_000  # characters
_WORD = re.compile(r"[^\s\x00-\x40\x5b-\x60\x7b-\x7f]+")


class Decoded(NamedTuple):
    text: str
    guessed_page: str = ""  # none where the file or the user said what it is


def decode_guessing(
    data: bytes, encoding: str | None, lang: str, names: Collection[str] = ()
) -> Decoded:
    """In the page that gives most of the `names`, and then the likeliest words."""
    if encoding or unicode_encoding(data):
        return Decoded(decode(data, forced=encoding))
    known = {word for name in names for word in _accented_words(name.lower())}
    readings = []
    for page in dict.fromkeys((language(lang).code_page, *_data()["pages"])):
        try:
            readings.append(Decoded(decode(data, page), page))
        except SigsheetError:  # a byte that this page does not use
            continue

    def likeness(reading: Decoded) -> tuple[int, int]:
        words = _accented_words(reading.text[:_SAMPLE])
        return sum(word.lower() in known for word in words), -sum(map(_odd_letters, words))

    return max(readings, key=likeness)


def _accented_words(text: str) -> set[str]:
    return {word for word in _WORD.findall(text) if not word.isascii()}


def _odd_letters(word: str) -> int:
    """How many of a word's letters are out of place in the language that suits it best."""
    capitals = sum(a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(word))
    left = (alphabet.sub("", word.lower()) for alphabet in _alphabets())
    return capitals + min(sum(not letter.isascii() for letter in each) for each in left)


@cache
def _data() -> Any:
    return read_shipped(Path(__file__).with_name("code_pages.yml"))


@cache
def _alphabets() -> list[re.Pattern[str]]:
    vowel = f"[{_data()['vowels']}]"
    return [re.compile(each.replace("V", vowel)) for each in _data()["alphabets"].values()]
