"""Find a rule book by name, in a file or in a mapping."""

from collections.abc import Mapping
from dataclasses import fields, replace
from decimal import Decimal
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any, get_args

from sigsheet.errors import SigsheetError, known_language, nearest, not_one_of
from sigsheet.files.documents import YamlDocument, read_document
from sigsheet.language import language, read_shipped
from sigsheet.numbers.typed_numbers import read_number
from sigsheet.rules.book import RuleBook

FORMAT = 1
Rules = str | PathLike[str] | Mapping[str, object] | RuleBook

_BOOKS = Path(__file__).parent / "books"
# The values that each setting may take. One with none listed takes any positive number.
SETTINGS = {field.name: get_args(field.type) for field in fields(RuleBook) if field.name != "name"}

BOOK_NAMES = tuple(sorted(file.stem for file in _BOOKS.glob("*.yml")))


def load_rules(rules: Rules | None, lang: str = "en", folder: Path = Path()) -> RuleBook:
    """Return the rule book that a name, a file or a mapping of settings stands for.

    With no `rules`, return the language's usual book. A file's path starts from `folder`.
    """
    usual = language(known_language(lang)).rules
    if isinstance(rules, RuleBook):
        return rules
    if isinstance(rules, Mapping):
        return _overridden(rules, usual)
    if rules is None or rules in BOOK_NAMES:
        return _shipped_book(str(rules or usual))
    path = folder / str(rules)
    if path.suffix.lower() not in (".yml", ".yaml") and not path.is_file():
        raise not_one_of(rules, BOOK_NAMES)
    document = read_document(path)
    if not isinstance(document.data, dict):
        raise document.place(SigsheetError("input.wants-fields", name=path.name))
    return _overridden({"name": path.stem} | document.data, usual, document)


def is_rule_book(data: object) -> bool:
    """Return whether a YAML file's data is a rule book, as against an exercise or a sheet."""
    return isinstance(data, dict) and ("base" in data or bool(data.keys() & SETTINGS.keys()))


@cache
def _shipped_book(name: str) -> RuleBook:
    settings = read_shipped(_BOOKS / f"{name}.yml")
    return RuleBook(name, **{key: _read_setting(key, text) for key, text in settings.items()})


def _overridden(
    settings: Mapping[str, object], usual: str, file: YamlDocument | None = None
) -> RuleBook:
    """Return the `base` book, or else the `usual` one, with these settings changed.

    If the settings come from a `file`, an error names its place there.
    """
    base = usual
    changes: dict[str, Any] = {}
    for key, value in settings.items():
        name = str(key).replace("-", "_")
        text = str(value)
        try:
            if name == "base":
                base = _one_of(text, BOOK_NAMES)
            elif name == "format":
                _check_format(text)
            elif name == "name":
                changes[name] = text
            else:
                changes[name] = _read_setting(name, text)
        except SigsheetError as error:
            placed_error = file.place(error, key) if file else error
            raise placed_error from None
    return replace(_shipped_book(base), **changes)


def _check_format(text: str) -> None:
    if text != str(FORMAT):
        raise SigsheetError("input.newer-format", found=text, known=FORMAT)


def _read_setting(name: str, text: str) -> Any:
    """Return a setting's value from its text. Refuse an unknown setting or value."""
    if name not in SETTINGS:
        known = ["base", *SETTINGS]
        hint = nearest(name, known)
        raise SigsheetError("input.unknown-field", name=name, known=", ".join(known), hint=hint)
    return _one_of(text, SETTINGS[name]) if SETTINGS[name] else _read_positive_number(name, text)


def _one_of(text: str, known: tuple[str, ...]) -> str:
    """Return the text if it is among the known values, and refuse it if not."""
    if text not in known:
        raise not_one_of(text, known)
    return text


def _read_positive_number(name: str, text: str) -> Decimal:
    value = read_number(text, "decimal").value
    if value <= 0:
        raise SigsheetError("input.bad-setting", name=name, example="0.5")
    return value
