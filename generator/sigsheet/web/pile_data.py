"""What the marking screen shows of a pile of paper, in the desk and in the page of `scan`.

The scripts' types are made from these records: run `make types` after changing one.
"""

from collections.abc import Sequence
from typing import NotRequired, TypedDict

from sigsheet.answers.teacher_marks import FORMAT, seal_of
from sigsheet.assignments.assignment import Assignment, Worksheet, question_of
from sigsheet.grading.rescoring import MarkingFields, rescored
from sigsheet.marking.keys import Key
from sigsheet.notation.mathml import as_html
from sigsheet.scans.pages import Page
from sigsheet.scans.pixels import SETTINGS
from sigsheet.web.content import question_html

_MOST_SHEETS = 600  # Of a larger assignment, the screen has only the scanned sheets.


class PilePart(TypedDict):
    """One part of a sheet. It has no key here if that follows from each student's readings."""

    label: str
    problemNumber: int
    questionHtml: str
    promptHtml: str
    keyHtml: str
    unit: str
    isTable: bool
    points: float


class PileSheet(TypedDict):
    """One worksheet, with its parts in order."""

    group: str
    isNameless: bool  # whether no student has it, or had it before a make-up
    parts: list[PilePart]


class PileStudent(TypedDict):
    """A student on the roster, with the code of their sheet."""

    name: str
    sheet: str
    schoolClass: str  # "" unless the assignment has several classes
    allSheets: list[str]  # the code of their first sheet, and then that of each make-up
    leftOff: NotRequired[list[int]]  # the questions that their shorter version lacks


class PileData(TypedDict):
    """An assignment's sheets and scanned pages, and what the file of marks must say of it."""

    format: int
    assignment: str
    seal: str
    students: list[PileStudent]
    replaced: list[PileStudent]  # the papers that a make-up has replaced, and that have no scan
    sheets: dict[str, PileSheet]
    pages: list[Page]
    emptyBoxInk: float


def sheets_to_mark(
    assignment: Assignment, pages: Sequence[Page], marking: MarkingFields
) -> list[Worksheet]:
    """Return the sheets that the screen offers, with the teacher's changes to their marking."""
    sheets = list(assignment.sheets)
    if len(sheets) > _MOST_SHEETS:
        scanned_codes = {page.sheet for page in pages if page.id}
        scanned = [sheet for sheet in sheets if sheet.code in scanned_codes]
        sheets = scanned or sheets[:_MOST_SHEETS]
    if marking.changes_keys:
        return [rescored(sheet, marking) for sheet in sheets]
    return sheets


def pile_data(
    assignment: Assignment, sheets: Sequence[Worksheet], pages: Sequence[Page], lang: str
) -> PileData:
    """Return the screen's data. It holds the keys and the seal, so it is only for the teacher."""
    codes = {sheet.code for sheet in sheets}
    scanned = {(page.student, page.sheet) for page in pages if page.id}
    students = []
    replaced = []
    named_codes = set()
    for paper in _papers(assignment):
        if paper["sheet"] not in codes:
            continue
        named_codes.add(paper["sheet"])
        is_latest = paper["sheet"] == paper["allSheets"][-1]
        if is_latest or (paper["name"], paper["sheet"]) in scanned:
            students.append(paper)
        else:
            replaced.append(paper)
    return {
        "format": FORMAT,
        "assignment": assignment.id,
        "seal": seal_of(assignment),
        "students": students,
        "replaced": replaced,
        "sheets": {
            sheet.code: _pile_sheet(sheet, lang, is_nameless=sheet.code not in named_codes)
            for sheet in sheets
        },
        "pages": list(pages),
        "emptyBoxInk": SETTINGS.empty_box_ink,
    }


def _papers(assignment: Assignment) -> list[PileStudent]:
    """Return every paper that was printed with a name, even if a make-up has replaced it."""
    has_several_classes = len({student.school_class for student in assignment.students}) > 1
    papers = []
    for _, student, sheet in assignment.all_copies():
        if not student.name:
            continue
        paper = PileStudent(
            name=student.name,
            sheet=sheet.code,
            schoolClass=student.school_class if has_several_classes else "",
            allSheets=list(student.all_sheets),
        )
        if student.left_off:
            paper["leftOff"] = list(student.left_off)
        papers.append(paper)
    return papers


def _pile_sheet(sheet: Worksheet, lang: str, *, is_nameless: bool) -> PileSheet:
    """Return what the cards of one sheet show."""
    parts: list[PilePart] = []
    for label, problem, part in sheet.questions():
        parts.append(
            {
                "label": label,
                "problemNumber": int(question_of(label)),
                "questionHtml": question_html(problem, part, lang),
                "promptHtml": as_html(part.prompt),
                "keyHtml": as_html(part.shown) if problem.has_fixed_keys else "",
                "unit": _unit_of(part.key),
                "isTable": part.key.kind == "readings" and part.key.count > 1,
                "points": part.points,
            }
        )
    return {"group": sheet.group, "isNameless": is_nameless, "parts": parts}


def _unit_of(key: Key) -> str:
    """Return the unit that is added to a number which the teacher types alone, or ""."""
    if key.kind == "readings" and len(key.columns) == 1:
        return key.columns[0].unit
    return key.unit if key.kind == "quantity" else ""
