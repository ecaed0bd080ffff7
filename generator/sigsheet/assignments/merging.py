"""Join two copies of one assignment, each of which may have gained papers after printing."""

from dataclasses import replace
from typing import NamedTuple

from sigsheet.assignments.assignment import LATE_HANDOUTS, Assignment, Handout
from sigsheet.classes.students import Student


class MergedAssignment(NamedTuple):
    """One copy of an assignment, with the papers that only another copy had."""

    assignment: Assignment
    added: int  # handouts
    differing: list[str]  # the students whose large print or shorter version was left as it is


def merged(ours: Assignment, theirs: Assignment) -> MergedAssignment | None:
    """Add their late students and make-ups to ours, whose students keep their places.

    Return None if the two are not copies of one printing, or give one handout to two students.
    """
    if not _are_one_printing(ours, theirs):
        return None
    students = list(ours.students)
    place_by_identity = {_identity(student): place for place, student in enumerate(students)}
    places = []
    differing = []
    for student in theirs.students:
        place = place_by_identity.get(_identity(student), len(students))
        places.append(place)
        if place == len(students):
            students.append(student)
            continue
        known = students[place]
        if (known.has_large_print, known.left_off) != (student.has_large_print, student.left_off):
            differing.append(known.name)
        students[place] = _with_make_ups(known, student)

    handouts = _merged_handouts(ours, theirs, places)
    if handouts is None:
        return None
    added = len(set(handouts) - set(ours.all_handouts))
    if not added:
        return MergedAssignment(ours, 0, differing)
    codes = {sheet.code for sheet in ours.sheets}
    sheets = ours.sheets + tuple(sheet for sheet in theirs.sheets if sheet.code not in codes)
    joined = replace(ours, sheets=sheets, students=tuple(students), handed_out=handouts)
    return MergedAssignment(joined, added, differing)


def _are_one_printing(ours: Assignment, theirs: Assignment) -> bool:
    """Tell whether two assignments were printed alike, and agree on each sheet that both have."""
    if (ours.id, ours.seed) != (theirs.id, theirs.seed):
        return False
    if _first_printing(ours) != _first_printing(theirs):
        return False
    our_sheets = {sheet.code: sheet for sheet in ours.sheets}
    return all(our_sheets.get(sheet.code, sheet) == sheet for sheet in theirs.sheets)


def _first_printing(assignment: Assignment) -> dict[int, str]:
    """Return the code of each handout of the first printing, by the handout's number."""
    handouts = assignment.all_handouts
    return {each.number: each.sheet for each in handouts if each.number not in LATE_HANDOUTS}


def _sheets_of(student: Student) -> tuple[str, ...]:
    return (*student.earlier_sheets, student.sheet)


def _identity(student: Student) -> tuple[str, str]:
    """Return a student's name and first sheet, which no later change alters."""
    return student.name, _sheets_of(student)[0]


def _with_make_ups(ours: Student, theirs: Student) -> Student:
    """Return our student with the later sheets that only their copy gave."""
    codes = tuple(dict.fromkeys(_sheets_of(ours) + _sheets_of(theirs)))
    return replace(ours, sheet=codes[-1], earlier_sheets=codes[:-1])


def _merged_handouts(
    ours: Assignment, theirs: Assignment, places: list[int]
) -> tuple[Handout, ...] | None:
    """Return the handouts of both, or None if one number stands for two different papers.

    `places` has the place in the joined list of each of their students.
    """
    by_number = {handout.number: handout for handout in ours.all_handouts}
    for handout in theirs.all_handouts:
        if handout.student is None:
            continue
        renumbered = replace(handout, student=places[handout.student])
        spare = replace(handout, student=None)
        if by_number.get(handout.number, spare) not in (spare, renumbered):
            return None
        by_number[handout.number] = renumbered
    return tuple(by_number.values())
