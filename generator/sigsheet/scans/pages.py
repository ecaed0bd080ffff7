"""Whose each scanned page is, and which pages are doubled or missing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sigsheet.assignments.assignment import Assignment
from sigsheet.scans.codes import handout_of
from sigsheet.scans.printouts import NAME_LINE, Printouts

EMPTY = 0.003  # the share of dark pixels that dust and noise can make
BLANK = 0.0001  # the same, of a whole page


@dataclass(frozen=True)
class Page:
    id: str  # names its pictures; the same page of the same file always has the same
    file: str
    number: int  # in the file, from 1
    # As a Placement's; or damaged, if there is no picture. Then also doubled, needs-name, blank
    # and missing.
    status: str
    printout: str = ""
    page: int = 0  # of the worksheet
    student: str = ""
    sheet: str = ""


def with_owners(pages: Sequence[Page], assignment: Assignment, printouts: Printouts) -> list[Page]:
    """In their order, followed by the missing pages of every named student."""
    handouts, seen, owned = list(assignment.handouts()), set(), []
    for page in pages:
        handout = handout_of(page.printout) if page.printout else len(handouts)
        if handout >= len(handouts):
            owned.append(page)
            continue
        name, sheet = handouts[handout]
        status = page.status
        if status == "placed":
            has_answers = page.page in _pages_with_answers(page.printout, printouts)
            if not name:
                status = "needs-name" if has_answers else "blank"
            elif (handout, page.page) in seen and has_answers:
                status = "doubled"
            seen.add((handout, page.page))
        owned.append(replace(page, status=status, student=name, sheet=sheet.code))
    return [*owned, *_missing(owned, assignment, printouts)] if pages else []


def _pages_with_answers(printout: str, printouts: Printouts) -> set[int]:
    return {box.page for box in printouts[printout].boxes if box.label != NAME_LINE}


def _missing(pages: list[Page], assignment: Assignment, printouts: Printouts) -> Iterator[Page]:
    placed = [each for each in pages if each.status == "placed"]
    found = {(handout_of(each.printout), each.page) for each in placed}
    used = {handout_of(name): name for name in (*printouts, *(each.printout for each in placed))}
    for handout, student in enumerate(assignment.students):
        for page in (
            sorted(_pages_with_answers(used[handout], printouts)) if handout in used else ()
        ):
            if (handout, page) not in found:
                yield Page("", "", 0, "missing", used[handout], page, student.name, student.sheet)
