"""Answer one call from a page, in JSON."""

import json
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from sigsheet.errors import SigsheetError
from sigsheet.jobs.platform import Platform
from sigsheet.language import catalogue

OUT = Path("out")


@dataclass(frozen=True)
class Caller:
    lang: str  # of the page, which may not be the worksheet's
    platform: Platform

    def told(self, error: SigsheetError, with_place: bool = True) -> str:
        """Where a message names an option of the command line, the desk has its own."""
        name = f"instead-{error.key.partition('.')[2]}"
        own = copy(error)
        own.key = f"desk.{name}" if name in catalogue(self.lang, "desk") else error.key
        own.file = error.file and Path(error.file).name
        return own.say(self.lang, with_place)


def answer(name: str, arguments: str, lang: str, platform: Platform) -> str:
    """`name` is a module of this package and a function in it, such as `making/preview`."""
    module, function = name.split("/")
    asked: Callable[..., Any] = getattr(import_module(f"sigsheet.desk.{module}"), function)
    call = Caller(lang, platform)
    OUT.mkdir(exist_ok=True)
    try:
        return json.dumps({"result": asked(call, **json.loads(arguments))})
    except SigsheetError as error:
        return json.dumps({"error": call.told(error)})
