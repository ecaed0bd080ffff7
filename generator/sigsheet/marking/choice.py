"""Mark a choice among lettered options."""

import re

from sigsheet.language.letters import folded
from sigsheet.marking.keys import LETTERS, ChoiceKey
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.marking.wording import explanation, has_word, lead_in, rewritten
from sigsheet.numbers.reading import tidy

LETTERED = r"\(?([A-Za-z])(?:[.):,]| -| (?=...)|$) ?(.*)"
CLAUSE_END = r"[,;:.!]| -| \("


def read_choice(written: str, key: ChoiceKey) -> int | None:
    """A letter, an option's own words, or both if they agree; with or without words around."""
    text = tidy(written)
    reasoned = rewritten(text, explanation())
    for each in (text, reasoned, rewritten(reasoned, lead_in())):
        index = _by_letter(each, key)
        if index is not None or (index := _by_words(each, key)) is not None:
            return index
    return None


def _by_letter(text: str, key: ChoiceKey) -> int | None:
    lettered = re.fullmatch(LETTERED, text)
    index = LETTERS.index(lettered[1].upper()) if lettered else len(key.words)
    if lettered and index < len(key.words):
        return index if not lettered[2] or _by_words(lettered[2], key) == index else None
    return None


def _by_words(text: str, key: ChoiceKey) -> int | None:
    options = [tidy(words) for words in key.words]
    if text in options:
        return options.index(text)
    loose = [folded(option).rstrip(".") for option in options]
    if loose.count(folded(text).rstrip(".")) == 1:
        return loose.index(folded(text).rstrip("."))
    stances = [_stance(option) for option in options]
    if sorted(stances) == ["no", "yes"]:
        return stances.index(_stance(text)) if _stance(text) else None
    return _by_key_words(text, options)


def _stance(text: str) -> str:
    """Whether a text such as "Yes, they agree" says yes or no; "" if it is neither, or both."""
    said = set()
    for clause in re.split(CLAUSE_END, text):
        if has_word(clause, "no"):
            said.add("no")
        elif has_word(clause, "yes"):
            said.add("yes")
    return said.pop() if len(said) == 1 and not has_word(text, "or") else ""


def _by_key_words(text: str, options: list[str]) -> int | None:
    """The only option that has all the typed words, such as "random", and denies nothing."""
    if re.search("[0-9/^]", text) or has_word(text, "doubt"):
        return None
    typed = set(re.split("[^a-z]+", folded(text))) - {""}
    having = [each for each in options if typed <= set(re.split("[^a-z]+", folded(each)))]
    if len(having) != 1 or has_word(having[0], "no") or max(map(len, typed), default=0) < 5:
        return None
    return options.index(having[0])


def mark_choice(text: str, key: ChoiceKey, lang: str) -> Verdict:
    index = read_choice(text, key)
    if index is None:
        return verdict(lang, "review", reasons=("unreadable-choice",))
    if index == key.right:
        return verdict(lang, "correct", 1.0)
    return verdict(lang, "wrong")
