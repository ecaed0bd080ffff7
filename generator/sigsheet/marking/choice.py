"""Mark a choice among lettered options."""

import re

from sigsheet.language.letters import folded
from sigsheet.marking.keys import LETTERS, ChoiceKey
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.numbers.reading import tidy

LETTERED = r"\(?([A-Za-z])(?:[.):]|$) ?(.*)"


def read_choice(text: str, key: ChoiceKey) -> int | None:
    """A letter, an option's own words, or both if they agree."""
    text = tidy(text)
    lettered = re.fullmatch(LETTERED, text)
    index = LETTERS.index(lettered[1].upper()) if lettered else len(key.words)
    if (
        lettered
        and index < len(key.words)
        and (not lettered[2] or _by_words(lettered[2], key) == index)
    ):
        return index
    return _by_words(text, key)


def _by_words(text: str, key: ChoiceKey) -> int | None:
    options = [tidy(words) for words in key.words]
    if text in options:
        return options.index(text)
    loose = [folded(option).rstrip(".") for option in options]
    wanted = folded(text).rstrip(".")
    return loose.index(wanted) if loose.count(wanted) == 1 else None


def mark_choice(text: str, key: ChoiceKey, lang: str) -> Verdict:
    index = read_choice(text, key)
    if index is None:
        return verdict(lang, "review", reasons=("unreadable-choice",))
    if index == key.right:
        return verdict(lang, "correct", 1.0)
    return verdict(lang, "wrong")
