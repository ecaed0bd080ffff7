"""The tables of results: grades, marks, and the rows that were not graded."""

from collections.abc import Iterator
from pathlib import Path

from sigsheet import limits
from sigsheet.answers.intake import LeftOut
from sigsheet.assignments.assignment import Assignment
from sigsheet.classes.headings import some_of
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes
from sigsheet.files.tables import read_grids
from sigsheet.grading.desk_wording import in_desk_words
from sigsheet.grading.marks import Result, by_class
from sigsheet.grading.result_files import clipped
from sigsheet.grading.rulings import ruling_notes
from sigsheet.language import catalogue, say

Cells = list[str | float | None]

ANSWER_COLUMNS = ("student", "sheet", "question", "typed")  # a table of single marks begins so

_GRADE_COLUMNS = ("student", "sheet", "score", "out_of", "percent", "to_review")
_SCORE_INDEX = _GRADE_COLUMNS.index("score")


def grade_rows(results: list[Result], assignment: Assignment) -> Iterator[Cells]:
    """Yield the heading of grades.csv, and a row for each student."""
    results = _in_class_order(results)
    optional = _optional_columns(results, assignment)
    yield [*_GRADE_COLUMNS, *optional]
    for index, result in enumerate(results):
        yield [
            result.student.name,
            result.sheet.code,
            result.score if result.marks else None,
            result.out_of,
            result.percent if result.has_grade else None,
            result.to_review,
            *(column[index] for column in optional.values()),
        ]


def _in_class_order(results: list[Result]) -> list[Result]:
    """Return the results class by class, so that a late student stands with their classmates."""
    return [result for classmates in by_class(results).values() for result in classmates]


def _optional_columns(results: list[Result], assignment: Assignment) -> dict[str, list[str]]:
    """Return the further columns of grades.csv in which some student has something."""
    columns = {
        "grade": [result.grade(assignment) for result in results],
        "id": [result.student.id for result in results],
        "email": [result.student.email for result in results],
        "class": [result.student.school_class for result in results],
        "note": [_note_on(result, assignment.lang) for result in results],
    }
    return {heading: cells for heading, cells in columns.items() if any(cells)}


def _note_on(result: Result, lang: str) -> str:
    """Return what one who reads a student's total must know of it."""
    if result.is_excused:
        return say(lang, "report.status-excused")
    if result.is_missing:
        return say(lang, "report.missing")
    notes = [say(lang, "report.provisional")] if result.to_review else []
    return "; ".join(notes + ruling_notes(result.rulings, lang))


def spoken_headings(names: Cells, lang: str) -> Cells:
    """Translate the names of columns for a workbook, which people read.

    A CSV file keeps the names that programs rely on.
    """
    return [catalogue(lang, "report")["columns"][name] for name in names]


def mark_rows(results: list[Result]) -> Iterator[Cells]:
    """Yield the heading of marks.csv, and a row for each answer of each student."""
    has_classes = _has_classes(results)
    class_heading = ["class"] if has_classes else []
    yield [*ANSWER_COLUMNS, "expected", "status", "score", "reasons", *class_heading]
    for result in _in_class_order(results):
        class_cell = [result.student.school_class] if has_classes else []
        for mark in result.marks:
            yield [
                result.student.name,
                result.sheet.code,
                mark.label,
                clipped(mark.typed),
                mark.part.answer,
                mark.status,
                mark.score,
                " ".join(mark.reasons),
                *class_cell,
            ]


def _has_classes(results: list[Result]) -> bool:
    return any(result.student.school_class for result in results)


def answer_rows(results: list[Result], labels: list[str], lang: str) -> Iterator[Cells]:
    """Yield a heading, and for each student a row of every answer with its score beside it."""
    student, sheet, score = spoken_headings(["student", "sheet", "score"], lang)
    has_classes = _has_classes(results)
    headings: Cells = [student, sheet]
    if has_classes:
        headings += spoken_headings(["class"], lang)
    for label in labels:
        headings += [label, f"{label} [{score}]"]
    yield headings
    for result in _in_class_order(results):
        mark_by_label = {mark.label: mark for mark in result.marks}
        cells: Cells = [result.student.name, result.sheet.code]
        if has_classes:
            cells.append(result.student.school_class)
        for label in labels:
            mark = mark_by_label.get(label)
            if mark and mark.status in ("dropped", "excused"):
                cells += (clipped(mark.typed), say(lang, f"report.status-{mark.status}"))
            elif mark:
                cells += (clipped(mark.typed), mark.score)
            else:
                cells += (None, None)
        yield cells


def left_out_rows(left_out: list[LeftOut], lang: str, is_at_desk: bool) -> Iterator[Cells]:
    """Yield the heading of not-graded.csv, and a row for each line or file that was left out."""
    yield ["file", "row", "status", "reason"]
    for left in left_out:
        if is_at_desk:
            reason = in_desk_words(left.error, lang, with_place=False)
        else:
            reason = left.error.say(lang, with_place=False)
        lines = left.lines or (left.error.line,)
        for line in lines:
            yield [left.error.file, line, left.kind, reason]


def no_longer_graded(path: Path, results: list[Result]) -> list[SigsheetError]:
    """Return a warning if the earlier grades at `path` score students who are now missing."""
    missing = {
        result.student.name for result in results if result.is_missing and not result.former_student
    }
    if not missing or not path.is_file():
        return []
    try:
        grid = read_grids(str(path), read_bytes(path, limits.TABLE_BYTES))[0]
    except SigsheetError:
        return []
    names = []
    for row in grid.rows:
        name = row.cells[0]
        had_score = len(row.cells) > _SCORE_INDEX and row.cells[_SCORE_INDEX] != ""
        if name in missing and had_score:
            names.append(name)
    if not names:
        return []
    return [SigsheetError("grading.graded-before", names=some_of(names)).at(path)]
