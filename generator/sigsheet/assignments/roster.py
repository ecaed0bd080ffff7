"""Read a class list: a table with one name column or two, or a plain list."""

import re
from itertools import pairwise
from pathlib import Path

from sigsheet import limits
from sigsheet.assignments.assignment import Student
from sigsheet.assignments.headings import PERSON_ROLES, role_of
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes, unicode_encoding
from sigsheet.files.tables import Grid, Row, decode_best, is_zip, printable, read_grids

_HEADING_ROWS = 20
_OWN_LETTERS = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"


def read_roster(
    path: Path, encoding: str | None = None
) -> tuple[list[Student], list[SigsheetError]]:
    """The students, and any warnings."""
    data = read_bytes(path, limits.TABLE_BYTES)
    grids = read_grids(str(path), data, lambda raw: decode_best(raw, encoding, _likeness_to_names))
    grid = next((each for each in grids if _heading(each)), grids[0])
    students = _students(grid)
    if not students:
        raise SigsheetError("assign.empty-roster").at(path, 1)
    if len(students) > limits.SHEETS:
        raise SigsheetError("assign.too-many-sheets", limit=limits.SHEETS).at(path)
    is_guess = not (encoding or is_zip(data) or unicode_encoding(data))
    names = (student.name for student in students if not student.name.isascii())
    odd = next((n for n in names if any(not (c.isascii() or c in _OWN_LETTERS) for c in n)), "")
    return students, [
        SigsheetError("assign.code-page", name=odd).at(path)
    ] if is_guess and odd else []


def _likeness_to_names(text: str) -> float:
    """The wrong code page leaves signs inside words, or capitals after small letters."""
    odd = sum(not (sign.isascii() or sign.isalpha() or sign in "\u00a0’–") for sign in text)
    return -odd - sum(a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(text))


def _heading(grid: Grid) -> tuple[int, list[str]] | None:
    """The row with the most known headings, so that a title such as "Students" does not pass."""
    found = [
        (at, [role_of(cell) for cell in cells])
        for at, (_, cells) in enumerate(grid.rows[:_HEADING_ROWS])
    ]
    found = [(at, roles) for at, roles in found if grid.rows[at][1][0][:2] != "# "]
    named = [(at, roles) for at, roles in found if {"name", "first", "last"} & set(roles)]
    return max(named, key=lambda row: (sum(map(bool, row[1])), row[0]), default=None)


def _students(grid: Grid) -> list[Student]:
    heading = _heading(grid)
    rows = [row for row in grid.rows[heading[0] + 1 if heading else 0 :] if row[1][0][:2] != "# "]
    if not heading and len(rows) > 2 and _filled(rows[0]) == 1 < min(map(_filled, rows[1:])):
        rows = rows[1:]  # a title above a table
    students, seen = [], set()
    for line, cells in rows:
        student = _by_roles(cells, heading[1]) if heading else _by_looks(cells)
        if role_of(student.name) == "total":
            continue
        if not student.name:
            raise SigsheetError("assign.no-name").at(grid.name, line)
        if len(student.name) > limits.NAME_LENGTH:
            raise SigsheetError("input.too-long", limit=limits.NAME_LENGTH).at(grid.name, line)
        if student.id and student in seen:
            raise SigsheetError("assign.student-twice", name=student.name).at(grid.name, line)
        seen.add(student)
        students.append(student)
    return students


def _filled(row: Row) -> int:
    return sum(map(bool, row[1]))


def _clean(*words: str) -> str:
    return printable(" ".join(" ".join(words).replace("\u200b", "").replace("\ufeff", "").split()))


def _by_roles(cells: list[str], roles: list[str]) -> Student:
    own = dict(reversed(list(zip(roles, cells, strict=False))))
    name, first, last, number, email = (own.get(role, "") for role in PERSON_ROLES)
    if len(roles) == 1:  # a list of "Surname, First name"
        return Student(_clean(", ".join(filter(None, cells))))
    is_whole = name and not (first and last) and not (last and last not in name)
    return Student(
        _clean(name) if is_whole else _clean(first or name, last), _clean(number), _clean(email)
    )


def _by_looks(cells: list[str]) -> Student:
    email = next((cell for cell in cells if re.fullmatch(r"[^\s@]+@[^\s@]+", cell)), "")
    numbers = [cell for cell in cells if re.fullmatch(r"[A-Za-z]?[0-9]+\.?", cell)]
    words = [cell for cell in cells if cell != email and cell not in numbers]
    name = re.sub(r"^[0-9]{1,3}[.)] +", "", _clean(*words))
    return Student(
        name or email or "".join(numbers[:1]), max(numbers, key=len, default="").rstrip("."), email
    )
