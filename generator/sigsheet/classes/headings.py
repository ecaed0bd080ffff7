"""What a column's heading or a cell's word means, in any of our languages."""

import re
from functools import cache, lru_cache

from sigsheet.language import meanings
from sigsheet.language.letters import folded

PERSON_ROLES = ("name", "first", "last", "id", "email")

_CHARACTERS_READ = 200  # No known phrase is as long, and a cell may hold a whole essay.
# A heading as long as this is the text of an exercise, even if it has a phrase such as "your name".
_EXERCISE_TEXT_LENGTH = 80


@lru_cache(maxsize=4096)
def plain_words(text: str) -> str:
    """Return the text as lower-case words with no diacritics or punctuation."""
    return " ".join(re.findall(r"[^\W_]+", folded(text)))


@cache
def heading_words(section: str) -> dict[str, str]:
    """Return the meaning of each phrase in one section of every language's `headings.yml`."""
    return meanings("headings", section, plain_words)


def role_of(heading: str) -> str:
    """Return what a column holds, such as `name` or `sheet`, or "" for an unknown heading."""
    words = plain_words(heading[:_CHARACTERS_READ])
    roles = heading_words("exactly")
    if role := roles.get(words):
        return role
    # Microsoft Forms numbers a question that has the title of a column of its own: Name2.
    role = roles.get(words.rstrip("123456789"))
    if role in PERSON_ROLES:
        return role
    fillers = heading_words("fillers")
    role = roles.get(" ".join(word for word in words.split() if word not in fillers))
    if role in PERSON_ROLES:
        return role
    return _role_by_phrase_within(words)


def _role_by_phrase_within(words: str) -> str:
    """Return the role of a form's own question, such as "What is your name?", or else ""."""
    if len(words) >= _EXERCISE_TEXT_LENGTH:
        return ""
    for phrase, role in heading_words("within").items():
        if f" {phrase} " in f" {words} ":
            return role
    return ""


def kind_of_heading(heading: str) -> str:
    """Return whether a heading is that of a column of row numbers, or shows a gradebook.

    The kinds are `counter`, `form-counter` (row numbers only in a form), `gradebook` and "".
    """
    return heading_words("headings").get(plain_words(heading[:_CHARACTERS_READ]), "")


def is_class_heading(heading: str) -> bool:
    """Tell whether a heading is that of a column of classes, such as "Period" or "Klasa".

    This is no role, since in a file of answers a column "Period" may hold a pendulum's.
    """
    fillers = heading_words("fillers")
    words = plain_words(heading[:_CHARACTERS_READ]).split()
    return " ".join(word for word in words if word not in fillers) in heading_words("classes")


def meaning_of(cell: str) -> str:
    """Return what a cell says, such as `absent` or `unfinished`, or "" for unknown words."""
    return heading_words("cells").get(plain_words(cell[:_CHARACTERS_READ]), "")


def is_not_a_student(name: str) -> bool:
    """Tell whether a name labels a gradebook's row such as "Points Possible" or "Class average"."""
    label = re.sub(r"\(.*\)$", "", name)  # Moodle adds a count in brackets.
    return meaning_of(label) in ("points", "not-a-student")


def some_of(names: list[str], most: int = 8) -> str:
    """List the first few names for a message, with an ellipsis if there are more."""
    listed = ", ".join(names[:most])
    return f"{listed}, …" if len(names) > most else listed
