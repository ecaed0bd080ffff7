"""The teacher's tables: key.csv, and a blank grid for typing answers in."""

from collections.abc import Sequence

from sigsheet.assignments.assignment import Assignment, Handout, labels_in_order
from sigsheet.assignments.class_order import telling_details
from sigsheet.files.new_workbooks import workbook_bytes
from sigsheet.files.tables import csv_bytes
from sigsheet.language import say


def key_csv(assignment: Assignment) -> bytes:
    """Return the table of right answers, which is itself an answer file that scores 100 %.

    A sheet with no student goes by its code.
    """
    has_classes = any(student.school_class for student in assignment.students)
    rows = [["student", "sheet", "question", "answer"]]
    if has_classes:
        rows[0].append("class")
    for _, student, sheet in assignment.copies():
        class_cells = [student.school_class] if has_classes else []
        for label, _, part in sheet.questions():
            rows.append([student.name or sheet.code, sheet.code, label, part.answer, *class_cells])
    return csv_bytes(rows, assignment.lang)


def blank_grid(assignment: Assignment) -> bytes:
    """Return a workbook with a row for each handout and an empty column for each question.

    Every cell is text, so that a spreadsheet leaves the typed digits alone.
    """
    handouts = [copy.handout for copy in assignment.copies()]
    title = say(assignment.lang, "report.answers")
    return workbook_bytes({title: grid_rows(assignment, handouts)})


def grid_rows(assignment: Assignment, handouts: Sequence[Handout]) -> list[list[str]]:
    """Return the grid's headings, and an empty row for each of these handouts.

    There is a column for the class if any student has one, and for what parts namesakes in a class.
    """
    lang = assignment.lang
    details = telling_details(assignment.students)
    extra_columns = {}
    if any(student.school_class for student in assignment.students):
        extra_columns["assign.class-heading"] = {
            student: student.school_class for student in assignment.students
        }
    if ids := {student: student.id for student in details if student.id}:
        extra_columns["assign.id-heading"] = ids
    if addresses := {student: student.email for student in details if not student.id}:
        extra_columns["assign.email-heading"] = addresses
    headings = [say(lang, key) for key in ("report.student", "report.sheet", *extra_columns)]
    labels = _labels_on_any_sheet(assignment)
    rows = [[*headings, *labels]]
    student_by_handout = {copy.handout: copy.student for copy in assignment.all_copies()}
    for handout in handouts:
        student = student_by_handout[handout]
        extra_cells = [column.get(student, "") for column in extra_columns.values()]
        rows.append([student.name, handout.sheet, *extra_cells, *[""] * len(labels)])
    return rows


def _labels_on_any_sheet(assignment: Assignment) -> list[str]:
    """Return each part's label once, in the order of the questions."""
    labels = (label for sheet in assignment.sheets for label, _, _ in sheet.questions())
    return labels_in_order(labels)
