"""What a column's heading means, in any of our languages."""

import re
from functools import cache

from sigsheet.language import meanings
from sigsheet.units.table import folded

PERSON_ROLES = ("name", "first", "last", "id", "email")


def plain_words(text: str) -> str:
    """Lower-case words with no diacritics or punctuation."""
    letters = folded(text).translate(str.maketrans("øđı", "odi")).replace("ß", "ss")
    return " ".join(re.findall(r"[^\W_]+", letters))


@cache
def heading_words(section: str) -> dict[str, str]:
    return meanings("headings", section, plain_words)


def role_of(heading: str) -> str:
    """Such as `name` or `sheet`; "" for any other heading."""
    words = plain_words(heading[:200])
    if role := heading_words("exactly").get(words):
        return role
    found = (
        role for phrase, role in heading_words("within").items() if f" {phrase} " in f" {words} "
    )
    return next(found, "") if len(words) < 80 else ""
