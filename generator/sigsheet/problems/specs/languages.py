"""What depends on the language in a spec's givens and questions: symbols, units and the comma."""

import re
from collections.abc import Iterator
from typing import Any

from sigsheet.language import LANGUAGES, catalogue
from sigsheet.numbers.typed_numbers import UNCLEAR_COMMA, comma_in

_TEXTS = ("title", "text", "words", "table", "picture", "prompt", "explain", "options")


def is_by_language(data: object) -> bool:
    return isinstance(data, dict) and bool(data) and data.keys() <= set(LANGUAGES)


def in_language(data: Any, lang: str, has_decimal_comma: bool) -> Any:
    """A spec's data with each {en: V, pl: U} settled, and 2,064 made clear. Texts stay whole."""
    if isinstance(data, str):
        return re.sub(UNCLEAR_COMMA, r"\1.\2", data) if has_decimal_comma else data
    if isinstance(data, list):
        return [in_language(each, lang, has_decimal_comma) for each in data]
    settled = {}
    for name, value in data.items():
        own = value
        if name in ("symbol", "unit", "to") and is_by_language(value):
            own = value.get(lang) or next(iter(value.values()))
        if name == "given" and isinstance(own, dict):  # its keys are names, not fields
            own = {key: in_language(each, lang, has_decimal_comma) for key, each in own.items()}
        elif name not in _TEXTS:
            own = in_language(own, lang, has_decimal_comma)
        settled[name] = own
    return settled


def has_decimal_comma(data: dict[str, Any]) -> bool:
    """Whether the spec says, or its words show, that it is only in a language that has one."""
    languages = languages_of(data)
    return bool(languages) and all(comma_in(lang) == "decimal" for lang in languages)


def languages_of(data: dict[str, Any]) -> set[str]:
    """Return the language that the spec names, or else each one that its words show."""
    return {data["lang"]} if data.get("lang") in LANGUAGES else set(_languages_of(data))


def _languages_of(data: object, is_text: bool = False) -> Iterator[str]:
    if isinstance(data, str) and is_text:
        words = set(re.findall(r"\w+", data.lower()))
        common = {lang: catalogue(lang, "answer-words")["common"].split(", ") for lang in LANGUAGES}
        yield from (lang for lang in LANGUAGES if not words.isdisjoint(common[lang]))
    elif isinstance(data, list):
        for each in data:
            yield from _languages_of(each, is_text)
    elif isinstance(data, dict) and is_by_language(data):
        yield from data
    elif isinstance(data, dict):
        for name, each in data.items():
            yield from _languages_of(each, is_text or name in _TEXTS)
