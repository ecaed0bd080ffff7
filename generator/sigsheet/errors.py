"""The one error that input can cause."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple, Self

from sigsheet.language import LANGUAGES, say

_QUOTED_LENGTH = 300


class Phrase(NamedTuple):
    """A catalogue entry inside an error, put into words once the language is known."""

    key: str
    values: Mapping[str, object] | None = None


class SigsheetError(Exception):
    """Bad input. The message names the place and the cure, in the language `lang`."""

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
        """Name the place, unless a nearer one is known already."""
        if self.file is None:
            self.file, self.line = str(file), line
        return self

    def say(self, lang: str, with_place: bool = True) -> str:
        values = {name: _spoken(value, lang) for name, value in self.values.items()}
        message = say(lang, self.key, **values)
        if self.hint:
            message += " " + say(lang, "input.did-you-mean", word=self.hint)
        if self.file is None or not with_place:
            return message
        return f"{self.file}:{self.line}: {message}" if self.line else f"{self.file}: {message}"

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.key,), self.__dict__

    def __str__(self) -> str:
        return self.say(self.lang or "en")


def _spoken(value: object, lang: str) -> object:
    if isinstance(value, Phrase):
        return say(lang, value.key, **value.values or {})
    if isinstance(value, list):
        return "; ".join(str(_spoken(item, lang)) for item in value)
    if isinstance(value, str) and len(value) > _QUOTED_LENGTH:
        return value[:_QUOTED_LENGTH] + "…"
    return value


def with_others(errors: Sequence[SigsheetError]) -> SigsheetError:
    """The first error, which carries the rest for those who want them all."""
    first, *rest = (each for error in errors for each in (error, *error.others))
    for each in rest:
        each.others = []
    first.others = rest
    return first


def nearest(word: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    """The known word that a misspelt one was probably meant to be."""
    from difflib import get_close_matches

    by_case = {name.lower(): name for name in known}
    matches = get_close_matches(word[:100].lower(), by_case, n=1, cutoff=likeness)
    return by_case[matches[0]] if matches else None


def not_one_of(word: object, known: Iterable[str]) -> SigsheetError:
    names = list(known)
    hint = nearest(str(word), names)
    return SigsheetError("input.not-one-of", word=str(word), known=", ".join(names), hint=hint)


def known_language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise not_one_of(lang, LANGUAGES)
    return lang


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    """Errors raised inside are worded in this language."""
    known_language(lang)
    try:
        yield
    except SigsheetError as error:
        error.lang = error.lang or lang
        raise
