"""The teacher's tables: key.csv, and a blank grid for typing answers in."""

from sigsheet.assignments.assignment import Assignment
from sigsheet.files.new_workbooks import workbook_bytes
from sigsheet.files.tables import csv_bytes
from sigsheet.language import say


def key_csv(assignment: Assignment) -> bytes:
    """Itself an answer file that scores 100 %. A sheet with no student goes by its code."""
    rows = [
        (name or sheet.code, sheet.code, label, part.answer)
        for name, sheet in assignment.handouts()
        for label, _, part in sheet.questions()
    ]
    return csv_bytes([("student", "sheet", "question", "answer"), *rows], assignment.lang)


def blank_grid(assignment: Assignment) -> bytes:
    """Every cell is text, so that a spreadsheet leaves the typed digits alone."""
    labels = list(dict.fromkeys(q[0] for sheet in assignment.sheets for q in sheet.questions()))
    heading = [say(assignment.lang, f"report.{word}") for word in ("student", "sheet")]
    rows = ([name, sheet.code, *[""] * len(labels)] for name, sheet in assignment.handouts())
    return workbook_bytes({say(assignment.lang, "report.answers"): [[*heading, *labels], *rows]})
