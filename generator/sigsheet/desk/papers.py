"""Add to a printed assignment, and print some of its sheets again.

A call names a student by their index in the assignment's list, which only ever grows.
"""

from pathlib import Path
from typing import TypedDict

from sigsheet.assignments.storage import FILE_NAME, read_assignment
from sigsheet.classes.students import Student
from sigsheet.desk.caller import OUT, Caller, PageNote
from sigsheet.desk.summaries import AssignmentSummary, summary_of
from sigsheet.files.archives import write_files
from sigsheet.jobs.assigning import (
    SOME_WORKSHEETS,
    Assigned,
    adapt_sheets,
    add_students,
    print_some,
)
from sigsheet.scans.printouts import BOXES

_SENT = Path()  # The page sends the assignment's files to the working folder.


class AmendedAssignment(TypedDict):
    """An assignment after a change, and what the teacher should know of the new sheets."""

    summary: AssignmentSummary
    notes: list[PageNote]


class ListedQuestion(TypedDict):
    """One whole question of a student's sheet."""

    number: int
    title: str
    points: float


def add(caller: Caller, students: list[Student]) -> AmendedAssignment:
    """Give late students sheets."""
    return _amended(caller, add_students(_SENT, students, caller.platform))


def make_up(caller: Caller, student: int) -> AmendedAssignment:
    """Give a student a new sheet, whose result will replace their first."""
    students = [read_assignment(_SENT).students[student]]
    return _amended(caller, add_students(_SENT, students, caller.platform, make_up=True))


def adapt(
    caller: Caller, student: int, large_print: bool | None, left_off: list[int] | None
) -> AmendedAssignment:
    """Set a student's large print, or the questions that they are spared. None changes nothing."""
    students = [read_assignment(_SENT).students[student]]
    adapted = adapt_sheets(
        _SENT, students, caller.platform, large_print=large_print, left_off=left_off
    )
    return _amended(caller, adapted)


def sheets(caller: Caller, students: list[int]) -> None:
    """Leave in `out` a PDF of these students' sheets, and a boxes.json that has their boxes."""
    print_some(read_assignment(_SENT), students, _SENT, OUT, caller.platform)


def questions(caller: Caller, student: int) -> list[ListedQuestion]:
    """Return all the questions of a student's sheet, also those that are left off."""
    assignment = read_assignment(_SENT)
    code = assignment.students[student].sheet
    sheet = next(sheet for sheet in assignment.sheets if sheet.code == code)
    listed = []
    for number, problem in sheet.numbered_problems():
        points = sum(part.points for part in problem.parts)
        listed.append(ListedQuestion(number=number, title=problem.title, points=points))
    return listed


def _amended(caller: Caller, assigned: Assigned) -> AmendedAssignment:
    """Leave in `out` the changed assignment, its boxes and the PDF of the changed sheets."""
    names = [name for name in (FILE_NAME, BOXES, SOME_WORKSHEETS) if (_SENT / name).exists()]
    write_files(OUT, [(name, (_SENT / name).read_bytes()) for name in names])
    return {
        "summary": summary_of(assigned.assignment),
        "notes": [caller.note(warning) for warning in assigned.warnings],
    }


CALLS = (add, make_up, adapt, sheets, questions)
