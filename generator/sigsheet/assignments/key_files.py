"""The teacher's tables: key.csv, and a blank grid for typing answers in."""

from sigsheet.assignments.assignment import Assignment
from sigsheet.files.new_workbooks import workbook_bytes
from sigsheet.files.tables import csv_bytes
from sigsheet.language import say


def key_csv(assignment: Assignment) -> bytes:
    """Return the table of right answers, which is itself an answer file that scores 100 %.

    A sheet with no student goes by its code.
    """
    rows = [("student", "sheet", "question", "answer")]
    for name, sheet in assignment.handouts():
        for label, _, part in sheet.questions():
            rows.append((name or sheet.code, sheet.code, label, part.answer))
    return csv_bytes(rows, assignment.lang)


def blank_grid(assignment: Assignment) -> bytes:
    """Return a workbook with a row for each handout and an empty column for each question.

    Every cell is text, so that a spreadsheet leaves the typed digits alone.
    """
    lang = assignment.lang
    labels = _labels_on_any_sheet(assignment)
    empty_cells = [""] * len(labels)
    rows = [[say(lang, "report.student"), say(lang, "report.sheet"), *labels]]
    for name, sheet in assignment.handouts():
        rows.append([name, sheet.code, *empty_cells])
    return workbook_bytes({say(lang, "report.answers"): rows})


def _labels_on_any_sheet(assignment: Assignment) -> list[str]:
    """Return each part's label once, in the order in which they first appear."""
    labels = (label for sheet in assignment.sheets for label, _, _ in sheet.questions())
    return list(dict.fromkeys(labels))
