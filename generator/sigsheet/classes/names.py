"""When two spellings are one person's name."""

import re
import unicodedata

from sigsheet.language.letters import folded

Words = tuple[str, ...]

_APOSTROPHES = re.compile("['’ʼ`\u200b-\u200d]")


def name_words(name: str) -> Words:
    """The same in either order and any case. Diacritics and vowel signs stay."""
    text = _APOSTROPHES.sub("", unicodedata.normalize("NFKC", name[:500]).casefold())
    if text.isascii():
        return tuple(sorted(re.findall("[a-z0-9]+", text)))
    letters = (sign if unicodedata.category(sign)[0] in "LMN" else " " for sign in text)
    return tuple(sorted("".join(letters).split()))


def bare_words(name: str) -> Words:
    """As typed on a keyboard with no diacritics."""
    return tuple(sorted(map(folded, name_words(name))))


def run_together(name: str) -> set[str]:
    """As Canvas names a download: `kingrobert` for Robert King."""
    words = ["".join(bare_words(word)) for word in name.split()]
    return {"".join(words[at:] + words[:at]) for at in range(len(words)) if len(words) > 1}


def outline(name: str) -> Words:
    """With no marks of any script, so that names which only look alike are equal."""
    words = (
        "".join(s for s in word if unicodedata.category(s)[0] != "M") for word in bare_words(name)
    )
    return tuple(sorted(words))


def marks_differ(one: str, other: str) -> bool:
    """Of names with the same bare words: Hung may be Hùng with a mark left out, but Hưng is not."""
    first, second = ("".join(sorted(name_words(name), key=folded)) for name in (one, other))
    pairs = zip(first, second, strict=True) if len(first) == len(second) else ()
    return any(a != b and not (a.isascii() or b.isascii()) for a, b in pairs)


def differs_in_middle_names(written: Words, own: Words) -> bool:
    """Whether one has only more names than the other, or initials in place of some."""
    shorter, longer = sorted((written, own), key=len)
    whole = [word for word in shorter if len(word) > 1 and word in longer]
    # Ben A. Smith is not Ann Smith: a longer name must hold two whole words of the roster's.
    if len(shorter) < 2 or len(whole) < (2 if len(written) > len(own) else 1):
        return False
    left = [word for word in longer if word not in whole]
    for word in (word for word in shorter if word not in whole):
        twin = next(
            (each for each in left if _is_initial(word, each) or _is_initial(each, word)), ""
        )
        if not twin:
            return False
        left.remove(twin)
    return True


def _is_initial(letter: str, word: str) -> bool:
    return len(letter) == 1 and letter.isalpha() and word.startswith(letter)
