"""The one error that input can cause."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple, Self

from sigsheet.language import LANGUAGES, say

_QUOTED_LENGTH = 300  # A message quotes no more of the user's text, so that it stays readable.
_COMPARED_LENGTH = 100  # No known word is as long, and comparing a long text is slow.


class Phrase(NamedTuple):
    """A catalogue entry inside an error, put into words once the language is known."""

    key: str
    values: Mapping[str, object] | None = None


class SigsheetError(Exception):
    """Bad input. The message names the place and the cure, in the language `lang`.

    `key` names a catalogue entry and `values` fill it in. `hint` is the word that was likely meant.
    A warning or a note is one of these too, which is returned and not raised.
    """

    def __init__(self, key: str, /, *, hint: str | None = None, **values: object) -> None:
        super().__init__(key)
        self.key = key
        self.values = values
        self.hint = hint
        self.file: str | None = None
        self.line: int | None = None
        self.route: tuple[str | int, ...] = ()  # to the value in a YAML file
        self.others: list[SigsheetError] = []  # found in the same file
        self.lang: str | None = None  # English, unless something nearer the user says

    def at(self, file: object, line: int | None = None) -> Self:
        """Name the place, unless a nearer one is known already, and return the error itself."""
        if self.file is None:
            self.file = str(file)
            self.line = line
        return self

    def say(self, lang: str, with_place: bool = True) -> str:
        """Return the message in a language, by default after its file and line."""
        values = {name: _in_words(value, lang) for name, value in self.values.items()}
        message = say(lang, self.key, **values)
        if self.hint:
            message += " " + say(lang, "input.did-you-mean", word=self.hint)
        if self.file is None or not with_place:
            return message
        if self.line:
            return f"{self.file}:{self.line}: {message}"
        return f"{self.file}: {message}"

    def __reduce__(self) -> tuple[object, ...]:
        """Keep every attribute when the error is pickled, on its way from another process."""
        return type(self), (self.key,), self.__dict__

    def __str__(self) -> str:
        return self.say(self.lang or "en")


def _in_words(value: object, lang: str) -> object:
    """Return one of an error's values as it goes into the message."""
    if isinstance(value, Phrase):
        return say(lang, value.key, **(value.values or {}))
    if isinstance(value, list):
        return "; ".join(str(_in_words(item, lang)) for item in value)
    if isinstance(value, str) and len(value) > _QUOTED_LENGTH:
        return value[:_QUOTED_LENGTH] + "…"
    return value


def with_others(errors: Sequence[SigsheetError]) -> SigsheetError:
    """Return the first error, with all the rest in its `others` for those who want them."""
    all_errors = []
    for error in errors:
        all_errors += [error, *error.others]
    first, *rest = all_errors
    for error in rest:
        error.others = []
    first.others = rest
    return first


def nearest(word: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    """Return the known word that a misspelt one was probably meant to be, or None.

    The two must have at least this `likeness`, on a scale from 0 to 1.
    """
    from difflib import get_close_matches  # Only a command that goes wrong waits for it to load.

    by_lower_case = {name.lower(): name for name in known}
    misspelt = word[:_COMPARED_LENGTH].lower()
    matches = get_close_matches(misspelt, by_lower_case, n=1, cutoff=likeness)
    return by_lower_case[matches[0]] if matches else None


def not_one_of(word: object, known: Iterable[str]) -> SigsheetError:
    """Return the error for a word that is not among the choices, with a hint at the nearest."""
    names = list(known)
    hint = nearest(str(word), names)
    return SigsheetError("input.not-one-of", word=str(word), known=", ".join(names), hint=hint)


def known_language(lang: str) -> str:
    """Return a language's code as it is, and refuse one for which there are no catalogues."""
    if lang not in LANGUAGES:
        raise not_one_of(lang, LANGUAGES)
    return lang


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    """Word any error raised inside the block in this language, unless it has one already."""
    known_language(lang)
    try:
        yield
    except SigsheetError as error:
        error.lang = error.lang or lang
        raise
