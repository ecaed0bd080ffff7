"""What every call has: the page that made it, a folder for new files, and a way to word faults."""

from copy import copy
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypedDict

from sigsheet.errors import SigsheetError
from sigsheet.jobs.platform import Platform
from sigsheet.language import catalogue

OUT = Path("out")  # The page is sent every file that a call leaves in this folder.

# A rule book's name, or its settings as in a sheet's file, or None for the language's usual book.
RulesChoice = str | dict[str, Any] | None


class PageNote(TypedDict):
    """A fault, refusal or note. A script shows `message`, and decides by `code` alone."""

    code: str
    message: str


@dataclass(frozen=True)
class Caller:
    """The page that made a call."""

    lang: str  # The page's language, which may not be the worksheet's.
    platform: Platform

    def note(self, error: SigsheetError, *, with_place: bool = True) -> PageNote:
        """Return the error in the page's language, with its key in the catalogues as its code.

        Where a message names an option of the command line, the desk has a wording of its own.
        """
        reworded = copy(error)
        desk_wording = f"instead-{error.key.partition('.')[2]}"
        if desk_wording in catalogue(self.lang, "desk"):
            reworded.key = f"desk.{desk_wording}"
        if error.file:
            reworded.file = Path(error.file).name
        return {"code": error.key, "message": reworded.say(self.lang, with_place)}
