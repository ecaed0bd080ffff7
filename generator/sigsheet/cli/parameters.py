"""The options that several commands share, and the types of their values."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from sigsheet.errors import known_language
from sigsheet.language import LANGUAGES

F = TypeVar("F", bound=Callable[..., Any])

PATH = click.Path(path_type=Path)
PORT = click.IntRange(1, 65535)


def lang_option(default: str | None = "en") -> Callable[[F], F]:
    """Return the --lang option. With no default, a sheet's own language applies."""
    return click.option(
        "--lang",
        default=default,
        metavar="|".join(LANGUAGES),
        callback=_check_language,
        is_eager=True,
    )


def _check_language(_context: object, _option: object, lang: str | None) -> str | None:
    return known_language(lang) if lang else lang


rules_option = click.option("--rules", metavar="NAME|FILE")
paper_option = click.option("--paper", type=click.Choice(["a4", "letter"], case_sensitive=False))
json_option = click.option("--json", "as_json", is_flag=True)
no_pdf_option = click.option("--no-pdf", is_flag=True)
tab_option = click.option("--tab", "tabs", multiple=True, metavar="NAME")
encoding_option = click.option("--encoding", metavar="NAME")
class_option = click.option("--class", "school_class", default="", metavar="NAME")
