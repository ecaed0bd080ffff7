"""Sentences for people: a folder for each language, a catalogue for each area.

`say("pl", "solving.round-figures", count=3)` reads `round-figures` from `pl/solving.yml`. An entry
takes values as `$name`. One with plural forms (`one`, `few`, `many`, `other`) picks by `count`.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_FOLDER = Path(__file__).parent
_PLACEHOLDER = re.compile(r"\$(?:([a-z_]+)|\{([a-z_]+)\})")
_SIGN_IN_A_NUMBER = re.compile(r"(?<=[0-9]) ([×·±→]) (?=[0-9])")  # no line should end there

LANGUAGES = tuple(sorted(file.parent.name for file in _FOLDER.glob("*/language.yml")))


@dataclass(frozen=True)
class Language:
    """The settings of one language, as its `language.yml` gives them."""

    name: str
    decimal_mark: str
    times: str
    csv_separator: str
    code_page: str  # in which Windows saves this language's text
    rules: str
    functions: dict[str, str]  # those that are printed under another name
    plurals: dict[str, str]  # CLDR's rule for each form but `other`


def read_shipped(path: Path) -> Any:
    """Read one of our own YAML files, with every scalar as text."""
    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@cache
def catalogue(lang: str, area: str) -> dict[str, Any]:
    """Return the entries of one language for one area, such as `reasons`."""
    return dict(read_shipped(_FOLDER / lang / f"{area}.yml"))


def meanings(area: str, section: str, spelling: Callable[[str], str]) -> dict[str, str]:
    """Return what each word in a catalogue's section stands for, in every language.

    `spelling` puts a word into the form in which it will be looked up, such as lower case.
    """
    meaning_of = {}
    for lang in LANGUAGES:
        for meaning, words in catalogue(lang, area)[section].items():
            for word in words.split(", "):
                meaning_of[spelling(word)] = meaning
    return meaning_of


def answer_words(kind: str) -> set[str]:
    """Return the words of this kind in `answer-words.yml`, from every language."""
    words = set()
    for lang in LANGUAGES:
        words.update(catalogue(lang, "answer-words").get(kind, "").split(", "))
    return words - {""}


def any_word(kind: str) -> str:
    """Return a pattern for any word of this kind in `answer-words.yml`, in any language."""
    alphabetical = sorted(answer_words(kind))
    longest_first = sorted(alphabetical, key=len, reverse=True)
    # Not re.escape: the browser refuses an escaped space or hyphen.
    return "|".join(re.sub(r"([.?+*()\[\]/])", r"\\\1", word) for word in longest_first)


@cache
def language(lang: str) -> Language:
    """Return the settings of the language with this code."""
    return Language(**catalogue(lang, "language"))


def say(lang: str, key: str, /, **values: object) -> str:
    """Return the sentence with the key `area.name` in this language, with its values put in."""
    template = _template(lang, key)
    if isinstance(template, dict):
        template = template.get(_plural_form(lang, values["count"])) or template["other"]
    return template % values


@cache
def _template(lang: str, key: str) -> str | dict[str, str]:
    """Return an entry ready for `%`, or one template for each of its plural forms."""
    area, name = key.split(".", 1)
    entry = catalogue(lang, area)[name]
    if isinstance(entry, dict):
        return {form: _as_format(text) for form, text in entry.items()}
    return _as_format(entry)


def _as_format(text: str) -> str:
    """Turn each `$name` into `%(name)s`, and keep a sign on the line of its two numbers."""
    text = _SIGN_IN_A_NUMBER.sub("\u00a0\\1\u00a0", text)
    text = text.replace("%", "%%")
    return _PLACEHOLDER.sub(lambda match: f"%({match[1] or match[2]})s", text)


@cache
def _plural_form(lang: str, count: int) -> str:
    """Return the name of the plural form that goes with this count, such as `few`."""
    from babel.plural import PluralRule  # slow to load, and marking one answer needs no plural

    return PluralRule(language(lang).plurals)(count)
