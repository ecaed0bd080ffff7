"""What every call has: the page that made it, a folder for new files, and a way to word faults."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypedDict

from sigsheet.errors import SigsheetError
from sigsheet.grading.desk_wording import in_desk_words
from sigsheet.jobs.platform import Platform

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
        """Return the error in the page's language, with its key in the catalogues as its code."""
        return {"code": error.key, "message": in_desk_words(error, self.lang, with_place)}
