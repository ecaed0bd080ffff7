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

_SAMPLE_LENGTH = 200_000  # so many characters are enough to judge by, and keep a large file quick
# A word runs up to a space, or to any ASCII character that is not a letter.
_WORD = re.compile(r"[^\s\x00-\x40\x5b-\x60\x7b-\x7f]+")


class Decoded(NamedTuple):
    """A file's text, and the code page that was guessed for it."""

    text: str
    guessed_page: str = ""  # empty where the file or the user said what the encoding is


def decode_guessing(
    data: bytes, encoding: str | None, lang: str, names: Collection[str] = ()
) -> Decoded:
    """Decode a file, and guess its code page if it is not Unicode and no `encoding` is given.

    The page that spells out most of the expected `names` wins. Among equals, the one that gives
    the likeliest words does.
    """
    if encoding or unicode_encoding(data):
        return Decoded(decode(data, forced=encoding))
    words_of_names = {word for name in names for word in _accented_words(name.lower())}

    def likelihood(candidate: Decoded) -> tuple[int, int]:
        words = _accented_words(candidate.text[:_SAMPLE_LENGTH])
        matches = sum(word.lower() in words_of_names for word in words)
        odd_letters = sum(_count_odd_letters(word) for word in words)
        return matches, -odd_letters

    return max(_decoded_in_every_page(data, lang), key=likelihood)


def _decoded_in_every_page(data: bytes, lang: str) -> list[Decoded]:
    """Return the text in each code page that can read it, the language's usual page first."""
    pages = dict.fromkeys([language(lang).code_page, *_pages_and_alphabets()["pages"]])
    candidates = []
    for page in pages:
        try:
            candidates.append(Decoded(decode(data, page), page))
        except SigsheetError:  # The file has a byte that this page does not use.
            continue
    return candidates


def _accented_words(text: str) -> set[str]:
    return {word for word in _WORD.findall(text) if not word.isascii()}


def _count_odd_letters(word: str) -> int:
    """Count the letters of a word that are out of place in the language that suits it best."""
    capitals_inside = sum(
        before.islower() and letter.isupper() and not letter.isascii()
        for before, letter in pairwise(word)
    )
    lower_case = word.lower()
    foreign_counts = []
    for alphabet in _alphabets():
        unexplained = alphabet.sub("", lower_case)
        foreign_counts.append(sum(not letter.isascii() for letter in unexplained))
    return capitals_inside + min(foreign_counts)


@cache
def _pages_and_alphabets() -> Any:
    return read_shipped(Path(__file__).with_name("code_pages.yml"))


@cache
def _alphabets() -> list[re.Pattern[str]]:
    """Return a pattern for each language, which matches its accented letters where it uses them."""
    table = _pages_and_alphabets()
    vowel = f"[{table['vowels']}]"
    return [re.compile(pattern.replace("V", vowel)) for pattern in table["alphabets"].values()]
