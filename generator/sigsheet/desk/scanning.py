"""Scans in the desk. The page has the pixels; where they belong is decided here."""

from pathlib import Path
from typing import TypedDict

from sigsheet import limits
from sigsheet.assignments.storage import FILE_NAME, read_assignment, read_head
from sigsheet.desk.caller import OUT, Caller
from sigsheet.files.archives import write_files
from sigsheet.jobs.scanning import DIGEST_SIGNS, marking_beside, printed_again
from sigsheet.scans import placing
from sigsheet.scans.pages import Page, with_owners
from sigsheet.scans.pixels import SETTINGS, PixelSettings
from sigsheet.scans.printouts import BOXES, printouts_bytes, read_printouts
from sigsheet.web.pile_data import PileData, pile_data, sheets_to_mark


class ScanSettings(TypedDict):
    """The constants and limits of reading scans, and the assignment whose pages are expected."""

    assignment: str
    pixels: PixelSettings
    digestSigns: int
    mostBytes: int
    mostPages: int


def settings(call: Caller) -> ScanSettings:
    """Return what the page's own work on pixels goes by."""
    assignment, _ = read_head(Path(), sheets_to_read=1)
    return {
        "assignment": assignment.id,
        "pixels": SETTINGS,
        "digestSigns": DIGEST_SIGNS,
        "mostBytes": limits.SCAN_BYTES,
        "mostPages": limits.SCAN_PAGES,
    }


def place(call: Caller, seen: list[placing.SeenCode], assignment: str) -> placing.Placement:
    """Tell from the codes in a picture which page it shows, and how that page lies."""
    return placing.place(seen, assignment, read_printouts(Path()))


def find_boxes(call: Caller) -> None:
    """Typeset the sheets again, and leave in `out` a boxes.json that has their boxes too."""
    printouts = read_printouts(Path()) | printed_again(read_assignment(Path()), call.platform)
    write_files(OUT, [(BOXES, printouts_bytes(printouts))])


def pile(call: Caller, pages: list[Page]) -> PileData:
    """Return what the marking screen shows of the assignment and these scanned pages."""
    assignment = read_assignment(Path())
    pages = with_owners(pages, assignment, read_printouts(Path()))
    sheets = sheets_to_mark(assignment, pages, marking_beside(Path(FILE_NAME), assignment))
    return pile_data(assignment, sheets, pages, call.lang)


CALLS = (settings, place, find_boxes, pile)
