"""From the gradebook that Canvas or Moodle exported, a file that it imports with our points.

Only the columns that name a student are kept, so the import can change no other grade.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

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
from sigsheet.files.tables import csv_bytes, read_grids, without_apostrophe
from sigsheet.grading.marks import Result

FILE_NAME = "gradebook.csv"

_MOST_NAMED = 100
_POINTS_ROW = "Points Possible"
# Canvas takes a column with these words for a total, or for a course grade to override.
_RESERVED = re.compile(r"(Current|Final|Override) (?=Score|Points|Grade|Status)")
_PLATFORMS_NUMBERS = "en"  # both read a comma between cells and a decimal point in any language


@dataclass(frozen=True)
class Gradebook:
    file: str
    heading: list[str]
    rows: list[tuple[int, list[str], Student]]  # each with its line
    identity: list[int]  # the columns that name a student
    is_canvas: bool


def read_gradebook(path: Path, encoding: str | None, lang: str) -> Gradebook:
    data = read_bytes(path, limits.TABLE_BYTES)
    grids = read_grids(str(path), data, lambda raw: decode_guessing(raw, encoding, lang)[0])
    (_, heading), *rest = next((x.rows for x in open_tabs(grids, ()) if x.rows), [(1, [""])])
    is_canvas = "Section" in heading and "ID" in heading[1:3]
    named = [at for at, title in enumerate(heading) if role_of(title) in PERSON_ROLES]
    identity = list(range(heading.index("Section") + 1)) if is_canvas else named
    if not {"id", "email"} & {role_of(heading[at]) for at in identity}:
        raise SigsheetError("lms.not-a-gradebook").at(path, 1)
    rows = []
    for line, cells in rest:
        own = [*map(without_apostrophe, cells), *[""] * (len(heading) - len(cells))]
        student = student_by_roles(own, heading)
        if student and not is_not_a_student(student.name):
            rows.append((line, own, student))
    if not rows:
        raise SigsheetError("assign.empty-roster").at(path, 1)
    return Gradebook(str(path), heading, rows, identity, is_canvas)


def with_points(
    book: Gradebook, assignment: Assignment, results: Sequence[Result]
) -> tuple[bytes, list[SigsheetError]]:
    """The file, and a note on each kind of student whose points are not in it."""
    graded = [each for each in results if each.marks]
    owners = _owners(book, results)
    title, earlier = _column(book, assignment)
    most = max(each.out_of for each in graded)
    table: list[Sequence[str | float]] = [[*(book.heading[at] for at in book.identity), title]]
    if book.is_canvas:
        table.append([_POINTS_ROW, *[""] * (len(book.identity) - 1), most])
    for line, cells, _ in book.rows:
        result = owners.get(line)
        # An empty cell would wipe out a grade that the teacher has entered on the platform.
        points: str | float = "" if earlier is None or cells[earlier] == "-" else cells[earlier]
        if result and result.marks and not result.to_review:
            points = result.score * most / result.out_of if result.out_of else 0
        table.append([*(cells[at] for at in book.identity), points])
    placed = {id(each) for each in owners.values()}
    left_out = {
        "lms.held-back": [x.student.name for x in graded if x.to_review and id(x) in placed],
        "lms.not-in-gradebook": [x.student.name for x in graded if id(x) not in placed],
    }
    notes = [
        SigsheetError(key, names=some_of(names, _MOST_NAMED)).at(book.file)
        for key, names in left_out.items()
        if names
    ]
    return csv_bytes(table, _PLATFORMS_NUMBERS), notes


def _column(book: Gradebook, assignment: Assignment) -> tuple[str, int | None]:
    """Its heading, and where the gradebook has it already.

    Canvas writes into any assignment that has the same title, or whose number ends the heading in
    round brackets. A tag of our own keeps it from both.
    """
    tag = f"[{assignment.id[:6]}]"
    earlier = next((at for at, title in enumerate(book.heading) if tag in title), None)
    if earlier is not None and book.is_canvas:
        return book.heading[earlier], earlier
    title = _RESERVED.sub(r"\1-", " ".join(assignment.title.split()))
    return f"{title} {tag}", earlier


def _owners(book: Gradebook, results: Sequence[Result]) -> dict[int, Result]:
    """By line. A student who fits two rows, and a row that fits two students, are left out."""
    by_student = {each.student: each for each in results}
    roster = RosterIndex(list(by_student))
    lines = defaultdict(list)
    for line, student, is_exact in _matches(book, roster):
        lines[student].append((is_exact, line))
    owners = {}
    for student, own in lines.items():
        best = [line for is_exact, line in own if is_exact == max(own)[0]]
        if len(best) == 1:
            owners[best[0]] = by_student[student]
    return owners


def _matches(book: Gradebook, roster: RosterIndex) -> Iterator[tuple[int, Student, bool]]:
    """Each row that fits one student, and whether by more than a like name."""
    rows = [Submission(book.file, [line]) for line, _, _ in book.rows]
    for row, (_, _, student) in zip(rows, book.rows, strict=True):
        for role, text in (("name", student.name), ("id", student.id), ("email", student.email)):
            row.add_detail(role, text)
    roster.drop_foreign_ids(rows)
    for row in rows:
        texts = row.details("name", "id", "email")
        try:
            people = roster.students_fitting(row, texts)
        except Unmatched:
            continue
        if len(people) == 1:
            yield row.lines[0], people.pop(), any(map(roster.students_called, texts))
