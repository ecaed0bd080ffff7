"""Scans in the desk. The page has the pixels; where they belong is decided here."""

from pathlib import Path
from typing import TypedDict

from sigsheet import limits
from sigsheet.assignments.storage import read_assignment, read_head
from sigsheet.desk.caller import OUT, Caller
from sigsheet.jobs.scanning import printed_again
from sigsheet.scans import pages as scanned
from sigsheet.scans import pixels, placing
from sigsheet.scans.printouts import BOXES, printouts_bytes, read_printouts
from sigsheet.web.marking_page import marking_page


class ScanSettings(TypedDict):
    """The constants of the work on pixels, and the assignment whose pages are expected."""

    assignment: str
    longerSide: int
    dark: float
    blank: float
    mostBytes: int
    mostPages: int


def settings(call: Caller) -> ScanSettings:
    """What the page's own work on pixels goes by."""
    return {
        "assignment": read_head(Path(), 1)[0].id,
        "longerSide": pixels.LONGER_SIDE,
        "dark": pixels.DARK,
        "blank": scanned.BLANK,
        "mostBytes": limits.SCAN_BYTES,
        "mostPages": limits.SCAN_PAGES,
    }


def place(call: Caller, seen: list[placing.Seen], assignment: str) -> placing.Placement:
    return placing.place(seen, assignment, read_printouts(Path()))


def find_boxes(call: Caller) -> None:
    """For sheets whose boxes.json did not come with the assignment."""
    known = read_printouts(Path()) | printed_again(read_assignment(Path()), call.platform)
    (OUT / BOXES).parent.mkdir()
    (OUT / BOXES).write_bytes(printouts_bytes(known))


def page(call: Caller, pages: list[scanned.Page]) -> str:
    assignment = read_assignment(Path())
    return marking_page(assignment, scanned.with_owners(pages, assignment, read_printouts(Path())))
