"""Mark a choice among lettered options."""

import re
from functools import cache
from typing import NamedTuple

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

_MARK_AFTER_LETTER = r"[.):,;]| -| (?=\()"  # as in "B)" or "B - " or "B (random)"
# The groups are an option's letter, any mark that sets it off, and the words after it.
LETTERED = rf"\(?([A-Za-z])(?:({_MARK_AFTER_LETTER})| (?=...)|$) ?(.*)"
CLAUSE_END = r"[,;:.]|!(?!=)| -| \("

_AT_WORD_START = "(?<![^ ,;(/])"
_NOT_AFTER_NUMBER = "(?<![0-9] )"
_LONE_CAPITAL = "[A-Z](?![^ ,;.)/])"
_LONE_SMALL_LETTER = "[a-z](?= ?[,;.)]|$)"
# A letter that stands alone, and is neither a unit after a number nor the article "a".
LONE_LETTER = f"{_AT_WORD_START}{_NOT_AFTER_NUMBER}(?:{_LONE_CAPITAL}|{_LONE_SMALL_LETTER})"
SHORTEST_KEY_WORD = 5  # letters; a shorter word tells too little to choose an option by


class _Lettered(NamedTuple):
    """An answer that starts with the letter of an option."""

    option: int  # its index
    is_set_off: bool  # by a mark, as in "B)" or "B, since"
    rest: str


@cache
def around_a_choice() -> Rewrites:
    """Return the rewrites that leave out the words around a choice, or set them off by a comma."""
    return (
        # "B because it repeats" loses its reason, unless that goes on with an "or".
        (rf"(?<=[^ ,;:(-])[ ,;:(-]+{whole_word('because')}(?!.*{whole_word('or')}).*$", ""),
        # "B, I think" and "B is correct" are B.
        (rf"[ ,]*\(?{whole_word('softener')}\)?[ ,]*", ", "),
        (rf" {whole_word('is-right')}", ""),
        # "B if it repeats" gets a comma before its condition.
        (rf"(?<=[^,;:-]) (?={whole_word('condition', 'so')} )", ", "),
        # "t squared" is t^2.
        (rf"(?<=[ (][a-z]) {whole_word('squared')}", "^2"),
        # The rewrites above may leave a comma at either end.
        (r"^[ ,]+|[ ,]+\.?$", ""),
    )


@cache
def unclear_stance() -> str:
    """Return a pattern for a clause that denies twice, or denies a letter or the word "yes"."""
    denial = f"(?!no ){whole_word('denial')}"
    bound = f"(?:{INEQUALITY}|{whole_word('limit', 'limit-before')})"
    cases = (
        rf"{denial} (?:[^ ]+ )?{whole_word('opposed')}",  # not inconsistent
        rf"(?:{denial}|{bound})[=>]? ?(?:yes|no|tak|nie){WORD_END}",  # not yes
        rf"{denial} (?:[^ ]+ ){{0,2}}[a-h]\)?$",  # not option A
        rf"^ ?[a-h] (?:[^ ]+ ){{1,2}}{denial}",  # A is not
        rf"^is {denial}",
        r"^ ?\(?not\)?$",
        rf"(?:yes|tak) (?:[^ ]+ )?{whole_word('denial', 'limit', 'limit-before')}",  # yes is not
    )
    return "|".join(cases)


@cache
def negated_words() -> str:
    """Return a pattern for a "not" that denies words of its own, which are its one group."""
    verdict_ahead = rf"(?: [^ ]+){{0,2}} {whole_word('verdict', 'it')}"  # not quite right
    denied_words = rf"(?: (?:be|an?|ma))* ({WORD_LETTER}{{3}}[^,;:.]*)"  # not a random error
    return f"{whole_word('negation')}(?!{verdict_ahead})(?={denied_words})"


def read_choice(written: str, key: ChoiceKey) -> int | None:
    """Return the index of the option that the answer chooses, or None if that is not clear.

    The answer may be a letter, an option's own words, or both if they agree, with or without
    other words around them.
    """
    text = tidy(written)
    index = _option_as_printed(text, key)
    if index is not None:
        return index
    text = rewritten(with_signs(text), around_a_choice())
    without_lead_in = rewritten(text, lead_in())
    leading_words = text.removesuffix(without_lead_in)
    readings = [text]
    if not is_indefinite(leading_words) and not _options_named(leading_words, key):
        readings.append(without_lead_in)
    for reading in readings:
        if lettered := _read_lettered(reading, key):
            if _words_suit_letter(lettered, key):
                return lettered.option
            if lettered.is_set_off:  # the letter is surely meant, and the words go against it
                return None
        index = _option_by_words(reading, key)
        if index is not None:
            return index
    return _option_before_remark(text, key)


def _option_as_printed(text: str, key: ChoiceKey) -> int | None:
    """Return the option if the text is its letter, its very words, or both."""
    lettered = _read_lettered(text, key)
    if lettered and lettered.rest in ("", tidy(key.words[lettered.option])):
        return lettered.option
    return _option_by_spelling(text, [tidy(words) for words in key.words])


def _read_lettered(text: str, key: ChoiceKey) -> _Lettered | None:
    """Cut an option's letter off the start of the text. Return None if it starts with none."""
    match = re.fullmatch(LETTERED, text)
    if not match:
        return None
    letter, mark, rest = match.groups()
    option = LETTERS.index(letter.upper())
    if option >= len(key.words):
        return None
    return _Lettered(option, is_set_off=bool(mark), rest=rest)


def _words_suit_letter(lettered: _Lettered, key: ChoiceKey) -> bool:
    """Return whether the words after a letter, if any, are that option's own or only a remark."""
    if not lettered.rest or _option_by_words(lettered.rest, key) == lettered.option:
        return True
    return lettered.is_set_off and _is_only_a_remark(lettered.rest, lettered.option, key)


def _option_before_remark(text: str, key: ChoiceKey) -> int | None:
    """Return the option whose words start the text, as in "systematic, it repeats"."""
    clause_end = re.search(CLAUSE_END, text)
    if not clause_end:
        return None
    index = _option_by_words(text[: clause_end.start()], key)
    if index is not None and _is_only_a_remark(text[clause_end.end() :], index, key):
        return index
    return None


def _is_only_a_remark(remark: str, index: int, key: ChoiceKey) -> bool:
    """Return whether the words after a choice neither take it back nor point to another option."""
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
    return all(_option_by_words(piece, key) in (None, index) for piece in pieces)


def _without_other_denials(remark: str, index: int, key: ChoiceKey) -> str:
    """Leave out each "not" of the remark that denies nothing which the chosen option says.

    If any option says "yes", the remark stays as it is.
    """
    if any(_yes_or_no(words) == "yes" for words in key.words):
        return remark  # here any "not" may mean "no"
    before_denial = compiled(whole_word("denial")).split(key.words[index])[0]
    affirmed = folded(before_denial)

    def kept_if_about_option(negation: re.Match[str]) -> str:
        (denied_words,) = negation.groups()
        stems = re.findall(f"(?<![a-z])[a-z]{{{SHORTEST_KEY_WORD}}}", folded(denied_words))
        return negation[0] if any(stem in affirmed for stem in stems) else ""

    return compiled(negated_words()).sub(kept_if_about_option, remark)


def _options_named(text: str, key: ChoiceKey) -> set[int]:
    """Return the options whose letters stand alone in the text."""
    indices = {LETTERS.index(letter.upper()) for letter in re.findall(LONE_LETTER, text)}
    return {index for index in indices if index < len(key.words)}


def _option_by_spelling(text: str, options: list[str]) -> int | None:
    """Return the option that the text spells, perhaps but for case, diacritics or a full stop."""
    if text in options:
        return options.index(text)
    loose_text = folded(text).rstrip(".")
    loose_options = [folded(option).rstrip(".") for option in options]
    if loose_options.count(loose_text) == 1:
        return loose_options.index(loose_text)
    return None


def _option_by_words(text: str, key: ChoiceKey) -> int | None:
    """Return the option that the text names by its spelling, by a yes or no, or by key words."""
    options = [tidy(words) for words in key.words]
    index = _option_by_spelling(text, options)
    if index is not None:
        return index
    option_stances = [_yes_or_no(option) for option in options]
    if sorted(option_stances) == ["no", "yes"]:
        stance = _yes_or_no(text)
        return option_stances.index(stance) if stance else None
    return _option_by_key_words(text, options)


def _yes_or_no(text: str) -> str:
    """Return "yes" or "no" for a text such as "Yes, they agree"; "" if it says neither, or both."""
    stances = set()
    is_asserted = False  # and not only part of a condition, as in "assuming no friction"
    for clause in re.split(CLAUSE_END, text):
        if compiled(unclear_stance()).search(clause):
            return ""
        if has_word(clause, "no"):
            stances.add("no")
        elif has_word(clause, "yes"):
            stances.add("yes")
        else:
            continue
        if not starts_with(clause.strip(" "), "condition"):
            is_asserted = True
    if not is_asserted or len(stances) != 1 or has_word(text, "or"):
        return ""
    return stances.pop()


def _option_by_key_words(text: str, options: list[str]) -> int | None:
    """Return the only option that has all the typed words, such as "random", or else None.

    One of the words must be long, and the text definite, with no digit, / or ^. An option with a
    word such as "no" is never chosen in this way.
    """
    if re.search("[0-9/^]", text) or is_indefinite(text):
        return None
    typed_words = _folded_words(text)
    if not any(len(word) >= SHORTEST_KEY_WORD for word in typed_words):
        return None
    matching = [option for option in options if typed_words <= _folded_words(option)]
    if len(matching) != 1 or has_word(matching[0], "no"):
        return None
    return options.index(matching[0])


def _folded_words(text: str) -> set[str]:
    return set(re.findall("[a-z]+", folded(text)))


def mark_choice(text: str, key: ChoiceKey, lang: str) -> Verdict:
    """Return the verdict on a choice. One that is not clear goes to review."""
    index = read_choice(text, key)
    if index is None:
        return verdict(lang, "review", reasons=("unreadable-choice",))
    if index == key.right:
        return verdict(lang, "correct", 1.0)
    return verdict(lang, "wrong")
