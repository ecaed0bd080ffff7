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
SETTINGS = {field.name: get_args(field.type) for field in fields(RuleBook) if field.name != "name"}

BOOK_NAMES = tuple(sorted(file.stem for file in _BOOKS.glob("*.yml")))


def load_rules(rules: Rules | None, lang: str = "en", folder: Path = Path()) -> RuleBook:
    """With no `rules`, the language's usual book. A file's path starts from `folder`."""
    usual = language(known_language(lang)).rules
    if isinstance(rules, RuleBook):
        return rules
    if isinstance(rules, Mapping):
        return _overridden(rules, usual)
    if rules is None or rules in BOOK_NAMES:
        return _shipped(str(rules or usual))
    path = folder / str(rules)
    if path.suffix.lower() not in (".yml", ".yaml") and not path.is_file():
        raise not_one_of(rules, BOOK_NAMES)
    document = read_document(path)
    if not isinstance(document.data, dict):
        raise document.place(SigsheetError("input.wants-fields", name=path.name))
    return _overridden({"name": path.stem} | document.data, usual, document)


def is_rule_book(data: object) -> bool:
    return isinstance(data, dict) and ("base" in data or bool(data.keys() & SETTINGS.keys()))


@cache
def _shipped(name: str) -> RuleBook:
    settings = read_shipped(_BOOKS / f"{name}.yml")
    return RuleBook(name, **{key: _setting(key, text) for key, text in settings.items()})


def _overridden(
    settings: Mapping[str, object], usual: str, file: YamlDocument | None = None
) -> RuleBook:
    """The `base` book, or else the `usual` one, with these settings changed."""
    base, changes = usual, dict[str, Any]()
    for key, value in settings.items():
        name, text = str(key).replace("-", "_"), str(value)
        try:
            if name == "base":
                base = _one_of(text, BOOK_NAMES)
            elif name == "format":
                if text != str(FORMAT):
                    raise SigsheetError("input.newer-format", found=text, known=FORMAT)
            else:
                changes[name] = text if name == "name" else _setting(name, text)
        except SigsheetError as error:
            raise (file.place(error, key) if file else error) from None
    return replace(_shipped(base), **changes)


def _setting(name: str, text: str) -> Any:
    if name not in SETTINGS:
        known = ["base", *SETTINGS]
        hint = nearest(name, known)
        raise SigsheetError("input.unknown-field", name=name, known=", ".join(known), hint=hint)
    return _one_of(text, SETTINGS[name]) if SETTINGS[name] else _positive(name, text)


def _one_of(text: str, known: tuple[str, ...]) -> str:
    if text not in known:
        raise not_one_of(text, known)
    return text


def _positive(name: str, text: str) -> Decimal:
    value = read_number(text, "decimal").value
    if value <= 0:
        raise SigsheetError("input.bad-setting", name=name, example="0.5")
    return value
