"""What a column's heading or a cell's word means, in any of our languages."""

import re
from functools import cache, lru_cache

from sigsheet.language import meanings
from sigsheet.language.letters import folded

PERSON_ROLES = ("name", "first", "last", "id", "email")


@lru_cache(maxsize=4096)
def plain_words(text: str) -> str:
    """Lower-case words with no diacritics or punctuation."""
    return " ".join(re.findall(r"[^\W_]+", folded(text)))


@cache
def heading_words(section: str) -> dict[str, str]:
    return meanings("headings", section, plain_words)


def role_of(heading: str) -> str:
    """Such as `name` or `sheet`; "" for any other heading."""
    words = plain_words(heading[:200])
    if role := heading_words("exactly").get(words):
        return role
    # Microsoft Forms numbers a question that has the title of a column of its own: Name2.
    if (role := heading_words("exactly").get(words.rstrip("123456789"))) in PERSON_ROLES:
        return role
    fillers = heading_words("fillers")
    core = " ".join(word for word in words.split() if word not in fillers)
    if (role := heading_words("exactly").get(core)) in PERSON_ROLES:
        return role
    found = (
        role for phrase, role in heading_words("within").items() if f" {phrase} " in f" {words} "
    )
    return next(found, "") if len(words) < 80 else ""


def kind_of_heading(heading: str) -> str:
    """`counter`, `form-counter`, `gradebook` or ""."""
    return heading_words("headings").get(plain_words(heading[:200]), "")


def meaning_of(cell: str) -> str:
    """Such as `absent`, `unfinished` or `not-a-student`; "" for any other cell."""
    return heading_words("cells").get(plain_words(cell[:200]), "")


def is_not_a_student(name: str) -> bool:
    """Gradebooks have rows such as "Points Possible" and "Class average"."""
    name = re.sub(r"\(.*\)$", "", name)  # Moodle adds the count
    return meaning_of(name) in ("points", "not-a-student")


def some_of(names: list[str], most: int = 8) -> str:
    return ", ".join(names[:most]) + (", …" if len(names) > most else "")
