"""From the gradebook that Canvas or Moodle exported, a file that it imports with our points.

Only the columns that name a student are kept, so the import can change no other grade.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import isclose
from pathlib import Path
from typing import NamedTuple

from sigsheet import limits
from sigsheet.answers.roster_index import RosterIndex, Unmatched
from sigsheet.answers.submissions import Submission
from sigsheet.assignments.assignment import Assignment
from sigsheet.classes.headings import PERSON_ROLES, is_not_a_student, role_of, some_of
from sigsheet.classes.student_cells import student_by_roles
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.files.code_pages import decode_guessing
from sigsheet.files.decoding import read_bytes
from sigsheet.files.grids import open_tabs
from sigsheet.files.tables import csv_bytes, plain_number, read_grids, without_apostrophe
from sigsheet.grading.marks import Result
from sigsheet.grading.rulings import ruling_notes, rulings_on_class

FILE_NAME = "gradebook.csv"

_MOST_NAMED = 100  # students in one note
_TAG_LENGTH = 6  # characters of the assignment's id, which mark its column
_NO_GRADE = "-"  # in an exported cell
_EXCUSED_IN_CANVAS = "EX"  # Moodle's import has no such word
_POINTS_ROW = "Points Possible"
# Canvas takes a column with these words for a total, or for a course grade to override.
_RESERVED = re.compile(r"(Current|Final|Override) (?=Score|Points|Grade|Status)")
_PLATFORMS_NUMBERS = "en"  # both read a comma between cells and a decimal point in any language


class GradebookRow(NamedTuple):
    """One student's row of the exported file."""

    line: int
    cells: list[str]
    student: Student


@dataclass(frozen=True)
class Gradebook:
    """A gradebook as Canvas or Moodle exported it."""

    file: str
    heading: list[str]
    rows: list[GradebookRow]
    identity: list[int]  # the columns that name a student
    is_canvas: bool


class _RowMatch(NamedTuple):
    """A row of the gradebook that fits one of our students."""

    line: int
    student: Student
    is_exact: bool  # it fits by more than a similar name


def read_gradebook(path: Path, encoding: str | None, lang: str) -> Gradebook:
    """Read an exported gradebook. Refuse a file that names no student by an id or an address."""
    data = read_bytes(path, limits.TABLE_BYTES)
    grids = read_grids(str(path), data, lambda raw: decode_guessing(raw, encoding, lang)[0])
    lines = next((tab.rows for tab in open_tabs(grids, ()) if tab.rows), [(1, [""])])
    _, heading = lines[0]
    is_canvas = "Section" in heading and "ID" in heading[1:3]
    if is_canvas:
        identity = list(range(heading.index("Section") + 1))
    else:
        identity = [at for at, title in enumerate(heading) if role_of(title) in PERSON_ROLES]
    if not any(role_of(heading[at]) in ("id", "email") for at in identity):
        raise SigsheetError("lms.not-a-gradebook").at(path, 1)
    rows = []
    for line, exported in lines[1:]:
        cells = [without_apostrophe(cell) for cell in exported]
        cells += [""] * (len(heading) - len(cells))
        student = student_by_roles(cells, heading)
        if student and not is_not_a_student(student.name):
            rows.append(GradebookRow(line, cells, student))
    if not rows:
        raise SigsheetError("assign.empty-roster").at(path, 1)
    return Gradebook(str(path), heading, rows, identity, is_canvas)


def with_points(
    book: Gradebook, assignment: Assignment, results: Sequence[Result]
) -> tuple[bytes, list[SigsheetError]]:
    """Return the file to import, and a note on each kind of student whose points are not in it."""
    graded = [result for result in results if result.has_grade]
    result_at_line = _results_by_line(book, results)
    title, earlier_column = _column(book, assignment)
    most_points = max(result.out_of for result in graded or results)
    table: list[Sequence[str | float]] = [[*(book.heading[at] for at in book.identity), title]]
    if book.is_canvas:
        table.append([_POINTS_ROW, *[""] * (len(book.identity) - 1), most_points])
    for row in book.rows:
        result = result_at_line.get(row.line)
        points = _points_cell(row, result, earlier_column, most_points)
        if result and result.is_excused and book.is_canvas:
            points = _EXCUSED_IN_CANVAS
        table.append([*(row.cells[at] for at in book.identity), points])
    notes = _notes_on_left_out(book, graded, list(result_at_line.values()))
    notes += _notes_on_decisions(book, list(result_at_line.values()), most_points, assignment.lang)
    return csv_bytes(table, _PLATFORMS_NUMBERS), notes


def _points_cell(
    row: GradebookRow, result: Result | None, earlier_column: int | None, most_points: float
) -> str | float:
    """Return the student's points out of `most_points`, if they are final."""
    if result and result.has_grade and not result.to_review:
        return result.score * most_points / result.out_of
    # An empty cell would wipe out a grade that the teacher has entered on the platform.
    if earlier_column is None or row.cells[earlier_column] == _NO_GRADE:
        return ""
    return row.cells[earlier_column]


def _notes_on_left_out(
    book: Gradebook, graded: Sequence[Result], with_rows: Sequence[Result]
) -> list[SigsheetError]:
    """Return a note on the students whose marks await review, and one on those with no row."""
    placed = {id(result) for result in with_rows}
    held_back = []
    with_no_row = []
    for result in graded:
        if id(result) not in placed:
            with_no_row.append(result.student.name)
        elif result.to_review:
            held_back.append(result.student.name)
    left_out = {"lms.held-back": held_back, "lms.not-in-gradebook": with_no_row}
    return [
        SigsheetError(key, names=some_of(names, _MOST_NAMED)).at(book.file)
        for key, names in left_out.items()
        if names
    ]


def _notes_on_decisions(
    book: Gradebook, results: Sequence[Result], most_points: float, lang: str
) -> list[SigsheetError]:
    """Say who is excused, whose points are scaled, and which questions were dropped or given."""
    notes = []
    excused = [result.student.name for result in results if result.is_excused]
    if excused:
        key = "grading.gradebook-excused" if book.is_canvas else "grading.gradebook-excuse-by-hand"
        notes.append(SigsheetError(key, names=some_of(excused, _MOST_NAMED)))
    graded = [result for result in results if result.has_grade]
    scaled = [result.student.name for result in graded if not isclose(result.out_of, most_points)]
    if scaled:
        names = some_of(scaled, _MOST_NAMED)
        points = plain_number(most_points, lang)
        notes.append(SigsheetError("grading.gradebook-scaled", points=points, names=names))
    rulings = ruling_notes(rulings_on_class(results), lang)
    if rulings:
        notes.append(SigsheetError("grading.gradebook-rulings", rulings=rulings))
    return [note.at(book.file) for note in notes]


def _column(book: Gradebook, assignment: Assignment) -> tuple[str, int | None]:
    """Return the heading of our column, and its index if the gradebook has it already.

    Canvas writes into any assignment that has the same title, or whose number ends the heading in
    round brackets. A tag of our own keeps it from both.
    """
    tag = f"[{assignment.id[:_TAG_LENGTH]}]"
    earlier = next((at for at, title in enumerate(book.heading) if tag in title), None)
    if earlier is not None and book.is_canvas:
        return book.heading[earlier], earlier
    title = _RESERVED.sub(r"\1-", " ".join(assignment.title.split()))
    return f"{title} {tag}", earlier


def _results_by_line(book: Gradebook, results: Sequence[Result]) -> dict[int, Result]:
    """Return the result that belongs to each line of the gradebook.

    A student who fits two rows equally well, and a row that fits two students, are left out.
    """
    by_student = {result.student: result for result in results}
    matches_of_student = defaultdict(list)
    for match in _matches(book, RosterIndex(list(by_student))):
        matches_of_student[match.student].append(match)
    by_line = {}
    for student, matches in matches_of_student.items():
        best = [match for match in matches if match.is_exact] or matches
        if len(best) == 1:
            by_line[best[0].line] = by_student[student]
    return by_line


def _matches(book: Gradebook, roster: RosterIndex) -> Iterator[_RowMatch]:
    """Yield each row that fits exactly one student of the roster."""
    rows = []
    for line, _, student in book.rows:
        row = Submission(book.file, [line])
        row.add_detail("name", student.name)
        row.add_detail("id", student.id)
        row.add_detail("email", student.email)
        rows.append(row)
    roster.drop_foreign_ids(rows)
    for row in rows:
        texts = row.details("name", "id", "email")
        try:
            people = roster.students_fitting(row, texts)
        except Unmatched:
            continue
        if len(people) == 1:
            is_exact = any(roster.students_called(text) for text in texts)
            yield _RowMatch(row.lines[0], people.pop(), is_exact)
