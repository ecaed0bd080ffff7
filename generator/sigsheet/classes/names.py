"""When two spellings are one person's name."""

import re
import unicodedata

from sigsheet.language.letters import folded

Words = tuple[str, ...]  # of a name, sorted, so that their order does not matter

_CHARACTERS_READ = 500  # No name is as long, and a cell may hold a whole essay.
_APOSTROPHES_AND_JOINERS = re.compile("['’ʼ`\u200b-\u200d]")
# These are the first letters of Unicode's categories.
_MARK = "M"
_LETTER_MARK_OR_NUMBER = "LMN"


def name_words(name: str) -> Words:
    """Return a name's words in lower case, with their diacritics and vowel signs."""
    text = unicodedata.normalize("NFKC", name[:_CHARACTERS_READ]).casefold()
    text = _APOSTROPHES_AND_JOINERS.sub("", text)
    if text.isascii():  # This only adds speed.
        return tuple(sorted(re.findall("[a-z0-9]+", text)))
    signs = (sign if _category(sign) in _LETTER_MARK_OR_NUMBER else " " for sign in text)
    return tuple(sorted("".join(signs).split()))


def bare_words(name: str) -> Words:
    """Return a name's words as they are typed on a keyboard with no diacritics."""
    return tuple(sorted(folded(word) for word in name_words(name)))


def run_together(name: str) -> set[str]:
    """Return the ways in which Canvas may name a student's download: `kingrobert` for Robert King.

    There are none for a name of one word.
    """
    words = ["".join(bare_words(word)) for word in name.split()]
    if len(words) < 2:
        return set()
    return {"".join(words[start:] + words[:start]) for start in range(len(words))}


def outline(name: str) -> Words:
    """Return a name's words with no marks of any script, so that look-alike names are equal."""
    return tuple(sorted(_without_marks(word) for word in bare_words(name)))


def _without_marks(word: str) -> str:
    return "".join(sign for sign in word if _category(sign) != _MARK)


def _category(sign: str) -> str:
    return unicodedata.category(sign)[0]


def marks_differ(one: str, other: str) -> bool:
    """Tell whether two names with the same bare words have different marks on one letter.

    Hung may be Hùng with a mark left out, but Hưng is not.
    """
    letters = _letters_in_order(one)
    other_letters = _letters_in_order(other)
    if len(letters) != len(other_letters):
        return False
    for letter, other_letter in zip(letters, other_letters, strict=True):
        are_both_marked = not letter.isascii() and not other_letter.isascii()
        if are_both_marked and letter != other_letter:
            return True
    return False


def _letters_in_order(name: str) -> str:
    """Join a name's words in an order that does not depend on their diacritics."""
    return "".join(sorted(name_words(name), key=folded))


def differs_in_middle_names(written: Words, on_roster: Words) -> bool:
    """Tell whether two names agree, but that one has more words or has initials for some."""
    shorter, longer = sorted((written, on_roster), key=len)
    shared_words = [word for word in shorter if len(word) > 1 and word in longer]
    # Ben A. Smith is not Ann Smith: a longer name must hold two whole words of the roster's.
    least_shared = 2 if len(written) > len(on_roster) else 1
    if len(shorter) < 2 or len(shared_words) < least_shared:
        return False
    unpaired = [word for word in longer if word not in shared_words]
    for word in shorter:
        if word in shared_words:
            continue
        partners = [other for other in unpaired if _is_either_an_initial(word, other)]
        if not partners:
            return False
        unpaired.remove(partners[0])
    return True


def _is_either_an_initial(one: str, other: str) -> bool:
    return _is_initial_of(one, other) or _is_initial_of(other, one)


def _is_initial_of(letter: str, word: str) -> bool:
    return len(letter) == 1 and letter.isalpha() and word.startswith(letter)
