"""Print messages, warnings and JSON for a command."""

import json
import re
import sys
from collections.abc import Sequence
from pathlib import Path

import click

from sigsheet.errors import SigsheetError
from sigsheet.language import say

BAD_INPUT = 2  # an exit status

_MOST_WARNINGS = 30  # about one screen
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def echo(text: str, *, err: bool = False) -> None:
    """Print a line with no control characters, so that a user's file cannot steer the terminal."""
    click.echo(_CONTROL_CHARACTER.sub("\ufffd", text), err=err)


def quoted(path: Path) -> str:
    """Return a path as it must stand in a command that the user may copy."""
    return f'"{path}"' if " " in str(path) else str(path)


def tell(lang: str, key: str, /, **values: object) -> None:
    """Print the sentence that `key` names in the catalogue `terminal.yml`."""
    echo(say(lang, f"terminal.{key}", **values))


def warn(errors: Sequence[SigsheetError], lang: str, most: int = _MOST_WARNINGS) -> None:
    """Print the first `most` messages to standard error, and say how many more there are."""
    for error in errors[:most]:
        echo(error.say(lang), err=True)
    if len(errors) > most:
        echo(say(lang, "terminal.and-more", count=len(errors) - most), err=True)


def print_json(data: object) -> None:
    """Print data as JSON, with escapes for letters beyond ASCII unless the output is Unicode."""
    is_unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    click.echo(json.dumps(data, ensure_ascii=not is_unicode, indent=2))
