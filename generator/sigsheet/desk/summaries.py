"""What the page keeps of an assignment."""

from typing import NotRequired, TypedDict

from sigsheet.assignments.assignment import Assignment, labels_in_order
from sigsheet.assignments.class_order import telling_details
from sigsheet.classes.students import Student


class ListedStudent(TypedDict):
    """A student, with the code of their sheet."""

    name: str
    sheet: str
    school_class: NotRequired[str]
    uid: NotRequired[str]
    detail: NotRequired[str]  # the id or address that tells them from a namesake in their class
    earlier_sheets: NotRequired[list[str]]  # They had these before a make-up.
    left_off: NotRequired[list[int]]  # the questions that their shorter version lacks
    has_large_print: NotRequired[bool]


class ListedSheet(TypedDict):
    """A sheet's code, with the letter of its group if it has one."""

    code: str
    group: str


class AssignmentSummary(TypedDict):
    """What the page keeps of an assignment, so as to show it before Python has loaded."""

    id: str
    title: str
    lang: str
    labels: list[str]
    students: list[ListedStudent]
    sheets: list[ListedSheet]
    isFollowUp: NotRequired[bool]


def summary_of(assignment: Assignment) -> AssignmentSummary:
    labels = [label for sheet in assignment.sheets for label, _, _ in sheet.questions()]
    details = telling_details(assignment.students)
    summary: AssignmentSummary = {
        "id": assignment.id,
        "title": assignment.title,
        "lang": assignment.lang,
        "labels": labels_in_order(labels),
        "students": [_listed(student, details.get(student, "")) for student in assignment.students],
        "sheets": [{"code": sheet.code, "group": sheet.group} for sheet in assignment.sheets],
    }
    if assignment.follows:
        summary["isFollowUp"] = True
    return summary


def _listed(student: Student, detail: str) -> ListedStudent:
    listed = ListedStudent(name=student.name, sheet=student.sheet)
    if student.school_class:
        listed["school_class"] = student.school_class
    if student.uid:
        listed["uid"] = student.uid
    if detail:
        listed["detail"] = detail
    if student.earlier_sheets:
        listed["earlier_sheets"] = list(student.earlier_sheets)
    if student.left_off:
        listed["left_off"] = list(student.left_off)
    if student.has_large_print:
        listed["has_large_print"] = True
    return listed
