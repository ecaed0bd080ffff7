"""The options that commands share, and what they print."""

import json
import re
import sys
import unicodedata
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from sigsheet.errors import SigsheetError, known_language
from sigsheet.language import LANGUAGES, say
from sigsheet.language.letters import PLAIN_LETTERS

F = TypeVar("F", bound=Callable[..., Any])

BAD_INPUT = 2  # an exit status
PATH = click.Path(path_type=Path)

_SPELLED = {
    "±": "+/-",
    "×": "x",
    "·": "*",
    "−": "-",
    "–": "-",
    "≈": "~",
    "→": "->",
    "√": "sqrt",
    "µ": "u",
    "Ω": "ohm",
    "°": "deg",
    **PLAIN_LETTERS,
    **{letter.upper(): plain.upper() for letter, plain in PLAIN_LETTERS.items()},
    "“": '"',
    "”": '"',
    "„": '"',
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"


def spell_out(error: UnicodeError) -> tuple[str, int]:
    """A console that lacks ± or ³ gets +/- or ^3, and never an error."""
    assert isinstance(error, UnicodeEncodeError)
    sign, before = error.object[error.start], error.object[: error.start][-1:]
    caret = "^" if sign in _RAISED and not (before and before in _RAISED) else ""
    bare = "".join(_SPELLED.get(each, each) for each in unicodedata.normalize("NFKD", sign))
    plain = _SPELLED.get(sign) or bare.encode("ascii", "ignore").decode()
    if not plain and not unicodedata.combining(sign):
        plain = "?"
    return caret + plain, error.start + 1


def _known_language(_context: object, _option: object, lang: str | None) -> str | None:
    return lang and known_language(lang)


def lang_option(default: str | None = "en") -> Callable[[F], F]:
    return click.option(
        "--lang",
        default=default,
        metavar="|".join(LANGUAGES),
        callback=_known_language,
        is_eager=True,
    )


rules_option = click.option("--rules", metavar="NAME|FILE")
paper_option = click.option("--paper", type=click.Choice(["a4", "letter"], case_sensitive=False))
json_option = click.option("--json", "as_json", is_flag=True)
no_pdf_option = click.option("--no-pdf", is_flag=True)
tab_option = click.option("--tab", "tabs", multiple=True, metavar="NAME")
encoding_option = click.option("--encoding", metavar="NAME")


def echo(text: str, err: bool = False) -> None:
    """Text from a user's file cannot steer the terminal."""
    click.echo(re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f]", "\ufffd", text), err=err)


def quoted(path: Path) -> str:
    """For a command that the user may copy."""
    return f'"{path}"' if " " in str(path) else str(path)


def tell(lang: str, key: str, /, **values: object) -> None:
    echo(say(lang, f"terminal.{key}", **values))


def warn(errors: Sequence[SigsheetError], lang: str, most: int = 30) -> None:
    for error in errors[:most]:
        echo(error.say(lang), err=True)
    if len(errors) > most:
        echo(say(lang, "terminal.and-more", count=len(errors) - most), err=True)


def print_json(data: object) -> None:
    is_unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    click.echo(json.dumps(data, ensure_ascii=not is_unicode, indent=2))
