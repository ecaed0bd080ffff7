"""Change an assignment after printing: late students, make-ups, large print, shorter versions.

No change touches another student's sheet, code or handout. A late sheet depends on its student
and on no count, so two copies of an assignment that each gain a student do not clash.
"""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import chain
from typing import Literal, NamedTuple

from sigsheet import limits
from sigsheet.assignments import late_sheets
from sigsheet.assignments.assignment import LATE_HANDOUTS, Assignment, Handout, Worksheet
from sigsheet.assignments.class_order import are_confusable
from sigsheet.assignments.codes import new_code, tidy_code
from sigsheet.classes.names import name_words
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError, nearest
from sigsheet.files.tables import printable
from sigsheet.problems.scenes.draws import RandomStream

# Where a late sheet came from: the kept exercises, a group, the bank, a spare, or another sheet.
Origin = Literal["drawn", "group", "bank", "spare", "copy"]

_NAMESAKES_NUMBER = re.compile(r" \([0-9]+\)$")


class Addition(NamedTuple):
    """An assignment with one more handout."""

    assignment: Assignment
    student: int  # the index of the student who got it
    origin: Origin


class _LateSheet(NamedTuple):
    """A sheet for a late student or a make-up."""

    sheet: Worksheet
    origin: Origin


def find_student(assignment: Assignment, wanted: Student) -> int:
    """Return the index of the one student who is meant. The name may be an id or a sheet's code."""
    indexes = _indexes_of(assignment, wanted)
    exact = [index for index in indexes if assignment.students[index].name == wanted.name]
    indexes = exact or indexes
    if not indexes:
        for index, student in enumerate(assignment.students):
            if tidy_code(wanted.name) == student.sheet or wanted.name in _details_of(student):
                indexes.append(index)
    if not indexes:
        hint = nearest(wanted.name, [student.name for student in assignment.students])
        raise SigsheetError("assign.no-such-student", name=wanted.name, hint=hint)
    if len(indexes) > 1:
        students = [assignment.students[index] for index in indexes]
        listed = "; ".join(_described(student) for student in students)
        raise SigsheetError("assign.which-student", name=wanted.name, students=listed)
    return indexes[0]


def _details_of(student: Student) -> list[str]:
    return [detail for detail in (student.id, student.email) if detail]


def _described(student: Student) -> str:
    details = [student.name, student.school_class, *_details_of(student), student.sheet]
    return ", ".join(detail for detail in details if detail)


def _indexes_of(assignment: Assignment, wanted: Student) -> list[int]:
    """Return the index of each student who may be this one."""
    return [index for index, known in enumerate(assignment.students) if _may_be(known, wanted)]


def _may_be(known: Student, wanted: Student) -> bool:
    """Tell whether two records have one name, and nothing else that parts them."""
    if known.uid and wanted.uid:
        return known.uid == wanted.uid
    for field in ("school_class", "id", "email", "sheet"):
        values = {getattr(student, field).casefold() for student in (known, wanted)}
        if len(values - {""}) > 1:
            return False
    known_names = (known.name, _NAMESAKES_NUMBER.sub("", known.name))
    return name_words(wanted.name) in map(name_words, known_names)


def with_late_student(
    assignment: Assignment, student: Student, used_codes: Collection[str]
) -> Addition:
    """Add a student with a sheet. `used_codes` are of spares that someone has worked on."""
    student = _tidied(student, assignment)
    if _indexes_of(assignment, student):
        raise SigsheetError("assign.already-there", name=student.name)
    late = _smallest_group(assignment, used_codes) or _new_sheet(assignment, student, used_codes)
    student = _told_apart(replace(student, sheet=late.sheet.code), assignment.students)
    return _handed_out(assignment, len(assignment.students), student, late)


def with_make_up(assignment: Assignment, index: int, used_codes: Collection[str]) -> Addition:
    """Give a student a new sheet. Their earlier one can still be scanned and marked."""
    student = assignment.students[index]
    late = _new_sheet(assignment, student, used_codes)
    student = replace(student, sheet=late.sheet.code, earlier_sheets=student.all_sheets)
    return _handed_out(assignment, index, student, late)


def adapted(
    assignment: Assignment, index: int, large_print: bool | None, left_off: Sequence[int] | None
) -> Assignment:
    """Set a student's large print and the questions that they are spared. None changes nothing."""
    student = assignment.students[index]
    if large_print is not None:
        student = replace(student, has_large_print=large_print)
    if left_off is not None:
        sheet = next(sheet for sheet in assignment.sheets if sheet.code == student.sheet)
        count = len(sheet.problems)
        for number in left_off:
            if not 1 <= number <= count:
                raise SigsheetError("assign.no-such-question", number=number, last=count)
        if len(set(left_off)) == count:
            raise SigsheetError("assign.nothing-left")
        student = replace(student, left_off=tuple(sorted(set(left_off))))
    return replace(assignment, students=_with_student(assignment, index, student))


def _with_student(assignment: Assignment, index: int, student: Student) -> tuple[Student, ...]:
    return (*assignment.students[:index], student, *assignment.students[index + 1 :])


def _tidied(student: Student, assignment: Assignment) -> Student:
    """Refuse a name that cannot be one, and spell the class as the assignment does.

    A student with no class joins the assignment's class, if it has just one.
    """
    name = " ".join(student.name.split())
    school_class = " ".join(student.school_class.split())
    is_too_long = max(len(name), len(school_class)) > limits.NAME_LENGTH
    if not name_words(name) or is_too_long:
        raise SigsheetError("assign.bad-name", limit=limits.NAME_LENGTH)
    classes = {known.school_class for known in assignment.students}
    for known_class in sorted(classes):
        is_only_class = len(classes) == 1 and not school_class
        if is_only_class or known_class.casefold() == school_class.casefold():
            school_class = known_class
    return replace(student, name=printable(name), school_class=printable(school_class), sheet="")


def _told_apart(student: Student, others: Sequence[Student]) -> Student:
    """Add a number to a late student's name if they could be taken for another."""
    unnumbered = [replace(other, name=_NAMESAKES_NUMBER.sub("", other.name)) for other in others]
    if not any(are_confusable(student, other) for other in unnumbered):
        return student
    number = 1 + sum(other.name == student.name for other in unnumbered)
    while any(other.name == f"{student.name} ({number})" for other in others):
        number += 1
    return replace(student, name=f"{student.name} ({number})")


def _smallest_group(assignment: Assignment, used_codes: Collection[str]) -> _LateSheet | None:
    """Return the sheet of the group with the fewest students, or None if there are no groups."""
    if not assignment.was_made_for_a_roster:
        return None  # A group's only named student would be taken for all who have its code.
    sizes = Counter(student.sheet for student in assignment.students)
    groups = []
    for sheet in assignment.first_sheets:
        is_taken_by_a_stranger = not sizes[sheet.code] and sheet.code in used_codes
        if (sheet.group or sizes[sheet.code] > 1) and not is_taken_by_a_stranger:
            groups.append(sheet)
    if not groups:
        return None
    return _LateSheet(min(groups, key=lambda sheet: sizes[sheet.code]), "group")


def _new_sheet(assignment: Assignment, student: Student, used_codes: Collection[str]) -> _LateSheet:
    """Return a sheet that nobody else holds, from the best source that there is."""
    own_codes = student.all_sheets if student.sheet else ()
    who = (name_words(student.name), student.school_class, student.id, student.email)
    stream = RandomStream(assignment.id, "late", who, len(own_codes))
    taken_codes = {sheet.code for sheet in assignment.sheets}
    code = new_code(stream, len(assignment.sheets[0].code), taken_codes)
    own_sheets = [sheet for sheet in assignment.sheets if sheet.code in own_codes]
    seen = [problem for sheet in own_sheets for problem in sheet.problems]

    models = assignment.first_sheets
    if own_sheets:  # In a follow-up, each student has exercises of their own.
        exercises = late_sheets.exercises_of(own_sheets[0])
        alike = [sheet for sheet in models if late_sheets.exercises_of(sheet) == exercises]
        models = alike or own_sheets

    if problems := late_sheets.from_recipe(assignment, code, seen):
        drawn = Worksheet(code, problems)
        if not own_sheets or late_sheets.exercises_of(drawn) == late_sheets.exercises_of(models[0]):
            return _LateSheet(drawn, "drawn")
    if problems := late_sheets.from_bank(assignment, models, code, seen):
        return _LateSheet(Worksheet(code, problems), "bank")
    if spare := _unused_spare(assignment, used_codes):
        return _LateSheet(spare, "spare")
    own_problems = [sheet.problems for sheet in own_sheets]
    unseen = [sheet for sheet in models if sheet.problems not in own_problems]
    original = stream.choice(unseen or models)
    return _LateSheet(Worksheet(code, original.problems), "copy")


def _unused_spare(assignment: Assignment, used_codes: Collection[str]) -> Worksheet | None:
    """Return the last free spare, since a teacher hands out those on top first."""
    if not assignment.was_made_for_a_roster:
        return None  # Its nameless sheets are the class's own.
    nameless = {handout.sheet for handout in assignment.all_handouts if handout.student is None}
    for sheet in reversed(assignment.sheets):
        if sheet.code in nameless and sheet.code not in used_codes:
            return sheet
    return None


def _handed_out(assignment: Assignment, index: int, student: Student, late: _LateSheet) -> Addition:
    """Record that the student at `index` has a sheet. A spare keeps the number of its handout."""
    code = late.sheet.code
    handouts = list(assignment.all_handouts)
    for place, handout in enumerate(handouts):
        if handout.sheet == code and handout.student is None:
            handouts[place] = replace(handout, student=index)
            break
    else:
        handouts.append(Handout(_free_number(assignment, student), code, index))
    sheets = assignment.sheets
    if all(sheet.code != code for sheet in sheets):
        sheets = (*sheets, late.sheet)
    students = _with_student(assignment, index, student)
    amended = replace(assignment, sheets=sheets, students=students, handed_out=tuple(handouts))
    return Addition(amended, index, late.origin)


def _free_number(assignment: Assignment, student: Student) -> int:
    """Return the number for the corner codes of a late handout."""
    taken_numbers = {handout.number for handout in assignment.all_handouts}
    stream = RandomStream(assignment.id, "handout", name_words(student.name), student.sheet)
    start = stream.below(len(LATE_HANDOUTS))
    for number in chain(LATE_HANDOUTS[start:], LATE_HANDOUTS[:start]):
        if number not in taken_numbers:
            return number
    raise SigsheetError("assign.too-many-sheets", limit=len(LATE_HANDOUTS))
