"""Whose each scanned page is, and which pages are doubled or missing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sigsheet.assignments.assignment import Assignment
from sigsheet.scans.codes import handout_of
from sigsheet.scans.printouts import NAME_LINE, Printouts


@dataclass(frozen=True)
class Page:
    """One page of a pile, or one that the pile lacks. The desk stores these fields."""

    id: str  # names its pictures; the same page of the same file always has the same
    file: str
    number: int  # in the file, from 1
    # As a Placement's; or blank; or damaged, if there is no picture. `with_owners` adds doubled,
    # needs-name and missing.
    status: str
    printout: str = ""
    page: int = 0  # of the worksheet
    student: str = ""
    sheet: str = ""


def damaged_page(file: str, number: int = 0) -> Page:
    """Return the entry for a page that could not be opened, or with no number for a whole file."""
    return Page(id="", file=file, number=number, status="damaged")


def with_owners(pages: Sequence[Page], assignment: Assignment, printouts: Printouts) -> list[Page]:
    """Return the pages with their students, followed by the missing pages of each named student."""
    if not pages:
        return []
    copies = {copy.handout.number: copy for copy in assignment.all_copies()}
    met_before: set[tuple[int, int]] = set()
    owned = []
    for page in pages:
        if not page.printout or handout_of(page.printout) not in copies:
            owned.append(page)
            continue
        handout = handout_of(page.printout)
        _, student, sheet = copies[handout]
        page = replace(page, student=student.name, sheet=sheet.code)
        if page.status == "placed":
            is_repeated = (handout, page.page) in met_before
            met_before.add((handout, page.page))
            page = replace(page, status=_status_of_placed(page, printouts, is_repeated))
        owned.append(page)
    return [*owned, *_missing_pages(owned, assignment, printouts)]


def _status_of_placed(page: Page, printouts: Printouts, is_repeated: bool) -> str:
    """Return the status of a page whose codes were read. One with no answer box needs nothing."""
    has_answers = page.page in _pages_with_answers(page.printout, printouts)
    if not page.student:
        return "needs-name" if has_answers else "blank"
    if is_repeated and has_answers:
        return "doubled"
    return "placed"


def _pages_with_answers(printout: str, printouts: Printouts) -> set[int]:
    return {box.page for box in printouts[printout].boxes if box.label != NAME_LINE}


def _missing_pages(
    pages: list[Page], assignment: Assignment, printouts: Printouts
) -> Iterator[Page]:
    """Yield each page with answer boxes that a named student was given and that is not placed."""
    placed = [page for page in pages if page.status == "placed"]
    present = {(handout_of(page.printout), page.page) for page in placed}
    # Where a handout was printed twice, the printing that came back is the one that counts.
    printout_of = {handout_of(name): name for name in printouts}
    printout_of |= {handout_of(page.printout): page.printout for page in placed}
    for copy in assignment.copies():
        handout = copy.handout.number
        student = copy.student
        if not student.name or handout not in printout_of:
            continue
        printout = printout_of[handout]
        for number in sorted(_pages_with_answers(printout, printouts)):
            if (handout, number) not in present:
                yield Page(
                    id="",
                    file="",
                    number=0,
                    status="missing",
                    printout=printout,
                    page=number,
                    student=student.name,
                    sheet=student.sheet,
                )
