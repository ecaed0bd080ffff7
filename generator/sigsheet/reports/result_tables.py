"""The tables of results: grades, marks, and the rows that were not graded."""

from collections.abc import Iterator
from pathlib import Path

from sigsheet import limits
from sigsheet.answers.submissions import LeftOut
from sigsheet.assignments.assignment import Assignment
from sigsheet.classes.headings import some_of
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes
from sigsheet.files.tables import read_grids
from sigsheet.grading.marks import Result
from sigsheet.grading.result_files import clipped
from sigsheet.language import catalogue, say

Cells = list[str | float | None]


def grade_rows(results: list[Result], assignment: Assignment) -> Iterator[Cells]:
    """The last four columns appear only where they have something to say."""
    missing, provisional = (
        say(assignment.lang, f"report.{word}") for word in ("missing", "provisional")
    )
    extras = {
        "grade": [result.grade(assignment) if result.marks else "" for result in results],
        "id": [result.student.id for result in results],
        "email": [result.student.email for result in results],
        "note": [
            missing if not each.marks else provisional if each.to_review else "" for each in results
        ],
    }
    extras = {name: column for name, column in extras.items() if any(column)}
    yield ["student", "sheet", "score", "out_of", "percent", "to_review", *extras]
    for index, result in enumerate(results):
        score, percent = (result.score, result.percent) if result.marks else (None, None)
        cells: Cells = [result.student.name, result.sheet.code, score, result.out_of, percent]
        yield [*cells, result.to_review, *(column[index] for column in extras.values())]


def spoken_headings(names: Cells, lang: str) -> Cells:
    """For a workbook, which people read. A CSV file keeps the names that programs rely on."""
    return [catalogue(lang, "report")["columns"][name] for name in names]


def mark_rows(results: list[Result]) -> Iterator[Cells]:
    yield ["student", "sheet", "question", "typed", "expected", "status", "score", "reasons"]
    for result in results:
        for mark in result.marks:
            cells: Cells = [result.student.name, result.sheet.code, mark.label, clipped(mark.typed)]
            yield [*cells, mark.part.answer, mark.status, mark.score, " ".join(mark.reasons)]


def answer_rows(results: list[Result], labels: list[str], lang: str) -> Iterator[Cells]:
    """A row for each student: every typed answer, with its score beside it."""
    student, sheet, score = spoken_headings(["student", "sheet", "score"], lang)
    yield [student, sheet, *(each for label in labels for each in (label, f"{label} [{score}]"))]
    for result in results:
        marks = {mark.label: mark for mark in result.marks}
        cells: Cells = [result.student.name, result.sheet.code]
        for mark in map(marks.get, labels):
            cells += (clipped(mark.typed), mark.score) if mark else (None, None)
        yield cells


def left_out_rows(left_out: list[LeftOut], lang: str) -> Iterator[Cells]:
    yield ["file", "row", "status", "reason"]
    for each in left_out:
        reason = each.error.say(lang, with_place=False)
        for line in each.lines or (each.error.line,):
            yield [each.error.file, line, each.kind, reason]


def no_longer_graded(path: Path, results: list[Result]) -> list[SigsheetError]:
    """A warning if the earlier grades at `path` had students who are now missing."""
    missing = {result.student.name for result in results if not result.marks}
    if not missing or not path.is_file():
        return []
    try:
        rows = read_grids(str(path), read_bytes(path, limits.TABLE_BYTES))[0].rows
    except SigsheetError:
        return []
    names = [cells[0] for _, cells in rows if cells[0] in missing and any(cells[2:3])]
    error = SigsheetError("grading.graded-before", names=some_of(names))
    return [error.at(path)] if names else []
