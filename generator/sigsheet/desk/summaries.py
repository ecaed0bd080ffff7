"""What the page keeps of an assignment."""

from typing import NotRequired, TypedDict

from sigsheet.assignments.assignment import Assignment
from sigsheet.classes.students import Student


class ListedStudent(TypedDict):
    """A student, with the code of their sheet."""

    name: str
    sheet: str
    school_class: NotRequired[str]
    uid: NotRequired[str]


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


def summary_of(assignment: Assignment) -> AssignmentSummary:
    labels = [label for sheet in assignment.sheets for label, _, _ in sheet.questions()]
    return {
        "id": assignment.id,
        "title": assignment.title,
        "lang": assignment.lang,
        "labels": list(dict.fromkeys(labels)),
        "students": [_listed(student) for student in assignment.students],
        "sheets": [{"code": sheet.code, "group": sheet.group} for sheet in assignment.sheets],
    }


def _listed(student: Student) -> ListedStudent:
    listed = ListedStudent(name=student.name, sheet=student.sheet)
    if student.school_class:
        listed["school_class"] = student.school_class
    if student.uid:
        listed["uid"] = student.uid
    return listed
