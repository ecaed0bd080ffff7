"""Mark a choice among lettered options."""

import re
from functools import cache

from sigsheet.language.letters import folded
from sigsheet.marking.keys import LETTERS, ChoiceKey
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.marking.wording import (
    INEQUALITY,
    WORD_END,
    WORD_LETTER,
    Rewrites,
    compiled,
    has_word,
    is_indefinite,
    lead_in,
    rewritten,
    starts_with,
    takes_back,
    whole_word,
    with_signs,
)
from sigsheet.numbers.typed_numbers import tidy

LETTERED = r"\(?([A-Za-z])(?:([.):,;]| -| (?=\())| (?=...)|$) ?(.*)"
CLAUSE_END = r"[,;:.]|!(?!=)| -| \("
# A letter that stands alone, and is neither a unit after a number nor the article "a".
LONE_LETTER = r"(?<![^ ,;(/])(?<![0-9] )(?:[A-Z](?![^ ,;.)/])|[a-z](?= ?[,;.)]|$))"
SHORTEST_KEY_WORD = 5  # letters; a shorter word tells too little to choose an option by


@cache
def around_a_choice() -> Rewrites:
    """A reason and a softener are left out, and a condition is set off by a comma."""
    return (
        (rf"(?<=[^ ,;:(-])[ ,;:(-]+{whole_word('because')}(?!.*{whole_word('or')}).*$", ""),
        (rf"[ ,]*\(?{whole_word('softener')}\)?[ ,]*", ", "),
        (rf" {whole_word('is-right')}", ""),
        (rf"(?<=[^,;:-]) (?={whole_word('condition', 'so')} )", ", "),
        (rf"(?<=[ (][a-z]) {whole_word('squared')}", "^2"),
        (r"^[ ,]+|[ ,]+\.?$", ""),
    )


@cache
def unclear_stance() -> str:
    """Return a pattern for a clause that denies twice, or denies a letter or the word "yes"."""
    denial = f"(?!no ){whole_word('denial')}"
    bound = f"(?:{INEQUALITY}|{whole_word('limit', 'limit-before')})"
    return (
        rf"{denial} (?:[^ ]+ )?{whole_word('opposed')}"
        rf"|(?:{denial}|{bound})[=>]? ?(?:yes|no|tak|nie){WORD_END}"
        rf"|{denial} (?:[^ ]+ ){{0,2}}[a-h]\)?$|^ ?[a-h] (?:[^ ]+ ){{1,2}}{denial}"
        rf"|^is {denial}|^ ?\(?not\)?$"
        rf"|(?:yes|tak) (?:[^ ]+ )?{whole_word('denial', 'limit', 'limit-before')}"
    )


@cache
def negated_words() -> str:
    """Return a pattern for a "not" that denies words of its own, and no verdict such as "right"."""
    return (
        rf"{whole_word('negation')}(?!(?: [^ ]+){{0,2}} {whole_word('verdict', 'it')})"
        rf"(?=(?: (?:be|an?|ma))* ({WORD_LETTER}{{3}}[^,;:.]*))"
    )


def read_choice(written: str, key: ChoiceKey) -> int | None:
    """A letter, an option's own words, or both if they agree; with or without words around."""
    text = tidy(written)
    if (index := _as_printed(text, key)) is not None:
        return index
    text = rewritten(with_signs(text), around_a_choice())
    bare = rewritten(text, lead_in())
    leading = text.removesuffix(bare)
    readings = [text] if is_indefinite(leading) or _options_named(leading, key) else [text, bare]
    for each in readings:
        if (index := _by_letter(each, key)) is not None:
            return index
        if _has_letter(each, key):  # and words that go against it
            return None
        if (index := _by_words(each, key)) is not None:
            return index
    return _before_remark(text, key)


def _as_printed(text: str, key: ChoiceKey) -> int | None:
    """Return the option if the text is its letter, its very words, or both."""
    lettered = re.fullmatch(LETTERED, text)
    index = _letter_index(lettered, key)
    if lettered and index is not None and lettered[3] in ("", tidy(key.words[index])):
        return index
    return _by_spelling(text, [tidy(words) for words in key.words])


def _letter_index(lettered: re.Match[str] | None, key: ChoiceKey) -> int | None:
    index = LETTERS.index(lettered[1].upper()) if lettered else len(key.words)
    return index if index < len(key.words) else None


def _has_letter(text: str, key: ChoiceKey) -> bool:
    """Whether the text starts with an option's letter that a mark sets off from the rest."""
    lettered = re.fullmatch(LETTERED, text)
    return bool(lettered and lettered[2]) and _letter_index(lettered, key) is not None


def _by_letter(text: str, key: ChoiceKey) -> int | None:
    lettered = re.fullmatch(LETTERED, text)
    index = _letter_index(lettered, key)
    if not lettered or index is None:
        return None
    if not lettered[3] or _by_words(lettered[3], key) == index:
        return index
    return index if lettered[2] and _is_only_a_remark(lettered[3], index, key) else None


def _before_remark(text: str, key: ChoiceKey) -> int | None:
    """Return the option whose words start the text, as in "systematic, it repeats"."""
    end = re.search(CLAUSE_END, text)
    index = _by_words(text[: end.start()], key) if end else None
    if end and index is not None and _is_only_a_remark(text[end.end() :], index, key):
        return index
    return None


def _is_only_a_remark(remark: str, index: int, key: ChoiceKey) -> bool:
    """Whether the words after a choice neither take it back nor point to another option."""
    if takes_back(_without_other_denials(remark, index, key)):
        return False
    if re.match(f" ?(?:{INEQUALITY})", remark):
        return False
    quoted = [words for words in key.words if " " in words and tidy(words) in remark]
    if quoted and key.words[index] not in quoted:
        return False
    if _options_named(remark, key) - {index}:
        return False
    pieces = (piece.strip(" ()") for piece in (remark, *re.split(CLAUSE_END, remark)))
    return all(_by_words(piece, key) in (None, index) for piece in pieces)


def _without_other_denials(remark: str, index: int, key: ChoiceKey) -> str:
    """Leave out each "not" that denies nothing which the option says. It may still mean "no"."""
    if any(_stance(words) == "yes" for words in key.words):
        return remark
    affirmed = folded(compiled(whole_word("denial")).split(key.words[index])[0])

    def kept(found: re.Match[str]) -> str:
        stems = re.findall(f"(?<![a-z])[a-z]{{{SHORTEST_KEY_WORD}}}", folded(found[1]))
        return found[0] if any(stem in affirmed for stem in stems) else ""

    return compiled(negated_words()).sub(kept, remark)


def _options_named(text: str, key: ChoiceKey) -> set[int]:
    """Return the options whose letters stand alone in the text."""
    places = {LETTERS.index(letter.upper()) for letter in re.findall(LONE_LETTER, text)}
    return {place for place in places if place < len(key.words)}


def _by_spelling(text: str, options: list[str]) -> int | None:
    if text in options:
        return options.index(text)
    loose = [folded(option).rstrip(".") for option in options]
    if loose.count(folded(text).rstrip(".")) == 1:
        return loose.index(folded(text).rstrip("."))
    return None


def _by_words(text: str, key: ChoiceKey) -> int | None:
    options = [tidy(words) for words in key.words]
    if (index := _by_spelling(text, options)) is not None:
        return index
    stances = [_stance(option) for option in options]
    if sorted(stances) == ["no", "yes"]:
        return stances.index(_stance(text)) if _stance(text) else None
    return _by_key_words(text, options)


def _stance(text: str) -> str:
    """Whether a text such as "Yes, they agree" says yes or no; "" if it is neither, or both."""
    said = set()
    is_stated = False  # and not only part of a condition, as in "assuming no friction"
    for clause in re.split(CLAUSE_END, text):
        if compiled(unclear_stance()).search(clause):
            return ""
        if has_word(clause, "no") or has_word(clause, "yes"):
            said.add("no" if has_word(clause, "no") else "yes")
            is_stated = is_stated or not starts_with(clause.strip(" "), "condition")
    return said.pop() if is_stated and len(said) == 1 and not has_word(text, "or") else ""


def _by_key_words(text: str, options: list[str]) -> int | None:
    """The only option that has all the typed words, such as "random", and denies nothing."""
    if re.search("[0-9/^]", text) or is_indefinite(text):
        return None
    typed = set(re.split("[^a-z]+", folded(text))) - {""}
    having = [each for each in options if typed <= set(re.split("[^a-z]+", folded(each)))]
    if len(having) != 1 or has_word(having[0], "no"):
        return None
    if max(map(len, typed), default=0) < SHORTEST_KEY_WORD:
        return None
    return options.index(having[0])


def mark_choice(text: str, key: ChoiceKey, lang: str) -> Verdict:
    index = read_choice(text, key)
    if index is None:
        return verdict(lang, "review", reasons=("unreadable-choice",))
    if index == key.right:
        return verdict(lang, "correct", 1.0)
    return verdict(lang, "wrong")
