"""What depends on the language in a spec's givens and questions: symbols, units and the comma."""

import re
from collections.abc import Iterator
from typing import Any

from sigsheet.language import LANGUAGES, catalogue
from sigsheet.numbers.typed_numbers import UNCLEAR_COMMA, comma_in

# These hold an author's words, which keep all their languages and all their commas.
_TEXT_FIELDS = ("title", "text", "words", "table", "picture", "prompt", "explain", "options")
# These hold one symbol or unit, which may be written once for each language.
_NOTATION_FIELDS = ("symbol", "unit", "to")


def is_by_language(data: object) -> bool:
    """Say whether the data is a value for each of some languages, such as {en: V, pl: U}."""
    return isinstance(data, dict) and bool(data) and data.keys() <= set(LANGUAGES)


def in_language(data: Any, lang: str, has_decimal_comma: bool) -> Any:
    """Return a spec's data with one language's choice in place of each {en: V, pl: U}.

    With `has_decimal_comma`, an unclear number such as 2,064 becomes 2.064. Texts stay whole.
    """
    if isinstance(data, str):
        return re.sub(UNCLEAR_COMMA, r"\1.\2", data) if has_decimal_comma else data
    if isinstance(data, list):
        return [in_language(item, lang, has_decimal_comma) for item in data]
    return {
        name: _field_in_language(name, value, lang, has_decimal_comma)
        for name, value in data.items()
    }


def _field_in_language(name: str, value: Any, lang: str, has_decimal_comma: bool) -> Any:
    """Return the value of the field called `name`, as `in_language` leaves it."""
    if name in _TEXT_FIELDS:
        return value
    if name == "given" and isinstance(value, dict):
        # Its keys are an author's names, so a given called "text" is no text.
        return {key: in_language(given, lang, has_decimal_comma) for key, given in value.items()}
    if name in _NOTATION_FIELDS and is_by_language(value):
        first_choice = next(iter(value.values()))
        value = value.get(lang) or first_choice
    return in_language(value, lang, has_decimal_comma)


def has_decimal_comma(data: dict[str, Any]) -> bool:
    """Say whether the spec is written only in languages that have a decimal comma."""
    languages = languages_of(data)
    return bool(languages) and all(comma_in(lang) == "decimal" for lang in languages)


def languages_of(data: dict[str, Any]) -> set[str]:
    """Return the language that the spec names, or else each one that its words show."""
    if data.get("lang") in LANGUAGES:
        return {data["lang"]}
    return set(_languages_shown_by(data, is_text=False))


def _languages_shown_by(data: object, is_text: bool) -> Iterator[str]:
    """Yield each language that the data has a value for, or whose common words its texts use."""
    if isinstance(data, str) and is_text:
        words = set(re.findall(r"\w+", data.lower()))
        for lang in LANGUAGES:
            common_words = catalogue(lang, "answer-words")["common"].split(", ")
            if not words.isdisjoint(common_words):
                yield lang
    elif isinstance(data, list):
        for item in data:
            yield from _languages_shown_by(item, is_text)
    elif isinstance(data, dict) and is_by_language(data):
        yield from data
    elif isinstance(data, dict):
        for name, value in data.items():
            yield from _languages_shown_by(value, is_text=is_text or name in _TEXT_FIELDS)
