"""Read a class list: a plain list, a table with one name column or two, or a gradebook."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from sigsheet import limits
from sigsheet.classes.headings import (
    is_not_a_student,
    kind_of_heading,
    meaning_of,
    plain_words,
    role_of,
    some_of,
)
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.files.code_pages import decode_guessing
from sigsheet.files.decoding import read_bytes
from sigsheet.files.grids import Grid, Row, open_tabs, tabs_left_out
from sigsheet.files.tables import printable, read_grids

_HEADING_ROWS = 20
_NAME_ROLES = {"name", "first", "last"}


def read_roster(
    path: Path, encoding: str | None = None, lang: str = "en", tabs: Sequence[str] = ()
) -> tuple[list[Student], list[SigsheetError]]:
    """The students, and a note on everything that was guessed or left out."""
    pages = []

    def decoded(data: bytes) -> str:
        text, page = decode_guessing(data, encoding, lang)
        pages.append(page)
        return text

    grids = read_grids(str(path), read_bytes(path, limits.TABLE_BYTES), decoded)
    try:
        read = open_tabs(grids, tabs)
    except SigsheetError as error:
        raise error.at(path) from None
    if not tabs:  # each tab is most likely a class of its own
        read = [next((grid for grid in read if _heading_row(grid) is not None), read[0])]
    students, notes = [], tabs_left_out(str(path), grids, read)
    for grid in read:
        own, left_out = _students(_one_below_another(grid))
        students += own
        if own and _heading_row(grid) is None and max(map(_filled, grid.rows)) > 1:
            names = some_of([student.name for student in own], 3)
            notes.append(SigsheetError("assign.no-heading", names=names).at(grid.name))
        if left_out:
            note = SigsheetError(
                "tables.not-students", count=len(left_out), names=some_of(left_out)
            )
            notes.append(note.at(grid.name))
    if not students:
        raise SigsheetError("assign.empty-roster").at(path, 1)
    if len(students) > limits.SHEETS:
        raise SigsheetError("assign.too-many-sheets", limit=limits.SHEETS).at(path)
    accented = [student.name for student in students if not student.name.isascii()]
    if any(pages) and accented:
        notes.append(
            SigsheetError("assign.code-page", page=pages[0], names=some_of(accented, 3)).at(path)
        )
    if damaged := [student.name for student in students if "\ufffd" in student.name]:
        notes.append(SigsheetError("assign.damaged-names", names=some_of(damaged)).at(path))
    return students, notes


def _one_below_another(grid: Grid) -> Grid:
    """Of lists that stand side by side under the same headings, one long list."""
    start = _heading_row(grid)
    if start is None:
        return grid
    heading = [plain_words(cell) for cell in grid.rows[start][1]]
    first = next(cell for cell in heading if cell)
    edges = [index for index, cell in enumerate(heading) if cell == first]
    spans = list(zip(edges, [*edges[1:], None], strict=True))
    if len(spans) == 1 or not all(_is_heading((0, heading[a:b])) for a, b in spans):
        return grid
    rows = [(line, cells[a:b]) for a, b in spans for line, cells in grid.rows[start:]]
    return Grid(grid.name, [*grid.rows[:start], *(row for row in rows if _filled(row))])


def _students(grid: Grid) -> tuple[list[Student], list[str]]:
    """The students, and a few words of each row that is no student's or repeats one."""
    students, left_out, seen = [], [], set()
    for (line, cells), student in _rows(grid):
        is_repeat = student in seen and student and (student.id or student.email)
        is_a_rule = not any(sign.isalnum() for cell in cells for sign in cell)  # such as -----
        if student is None or is_repeat or is_a_rule or is_not_a_student(student.name):
            words = student.name if student else next(filter(None, cells))
            left_out.append(f"{line}: {printable(words[:40])}")
            continue
        if not student.name:
            raise SigsheetError("assign.no-name").at(grid.name, line)
        if len(student.name) > limits.NAME_LENGTH:
            raise SigsheetError("input.too-long", limit=limits.NAME_LENGTH).at(grid.name, line)
        seen.add(student)
        students.append(student)
    return students, left_out


def _rows(grid: Grid) -> Iterator[tuple[Row, Student | None]]:
    """Every row but the headings and comments, with its student if it has one."""
    rows = [row for row in grid.rows if not row[1][0].startswith("# ")]
    start = _heading_row(Grid(grid.name, rows))
    if start is None:
        has_title = len(rows) > 2 and _filled(rows[0]) == 1 < min(map(_filled, rows[1:]))
        with_email = [index for index, row in enumerate(rows) if _email_in(row[1])]
        # Classroom's spreadsheet has rows of titles and points, and then addresses all the way.
        is_unbroken = len(with_email) > 1 and with_email[0] + len(with_email) == len(rows)
        is_gradebook = is_unbroken and any(is_not_a_student(row[1][0]) for row in rows)
        titles = with_email[0] if is_gradebook else int(has_title)
        for index, row in enumerate(rows):
            is_title = index < titles or _is_title(row)
            yield row, None if is_title else _by_looks(row[1])
        return
    yield from ((row, None) for row in rows[:start])
    heading = rows[start][1]
    for row, following in zip(rows[start + 1 :], [*rows[start + 2 :], None], strict=False):
        if _is_heading(row):  # of another class or section below the first
            heading = row[1]
            continue
        opens_section = (
            following and _is_heading(following) and _filled(row) == 1 < _filled(following)
        )
        yield row, None if opens_section or _is_title(row) else student_by_roles(row[1], heading)


def _heading_row(grid: Grid) -> int | None:
    """The first with the most known headings, so that a title such as "Students" does not pass."""
    counts = {}
    for index, (_, cells) in enumerate(grid.rows[:_HEADING_ROWS]):
        roles = [role for cell in cells if (role := role_of(cell))]
        if _NAME_ROLES.intersection(roles) and not cells[0].startswith("# "):
            counts[index] = len(roles)
    return max(counts, key=counts.__getitem__, default=None)


def _is_heading(row: Row) -> bool:
    roles = [role for cell in row[1] if (role := role_of(cell))]
    has_person = any("@" in cell or cell.isdigit() for cell in row[1])
    return (
        bool(_NAME_ROLES.intersection(roles))
        and len(roles) >= min(2, _filled(row))
        and not has_person
    )


def _is_title(row: Row) -> bool:
    """Such as "Class 2b"."""
    first, _, rest = next(filter(None, row[1])).partition(" ")
    return (
        _filled(row) == 1
        and meaning_of(first) == "title"
        and bool(re.search(r"[0-9]|\b[IVA-D]\b", rest))
    )


def _filled(row: Row) -> int:
    return sum(map(bool, row[1]))


def _clean(*words: str) -> str:
    return printable(" ".join(" ".join(words).replace("\u200b", "").replace("\ufeff", "").split()))


def student_by_roles(cells: list[str], heading: list[str]) -> Student | None:
    """None for a teacher, a student who has dropped the course, or a row with no one in it."""
    if len(heading) == 1:  # a list of "Surname, First name"
        return Student(_clean(", ".join(filter(None, cells))))
    # A column of real ids comes before one that may only number the rows.
    columns = sorted(
        zip(heading, cells, strict=False), key=lambda pair: bool(kind_of_heading(pair[0]))
    )

    def said(role: str) -> list[str]:
        return [cell for title, cell in columns if cell and role_of(title) == role]

    if "staff" in map(meaning_of, said("role")) or "yes" in map(meaning_of, said("dropped")):
        return None
    name, first, last, number = (
        "".join(said(role)[:1]) for role in ("name", "first", "last", "id")
    )
    email = max(said("email"), key=lambda cell: "@" in cell, default="")
    is_whole = name and not (first and last) and not (last and last not in name)
    name = _clean(name) if is_whole else _clean(first or name, last)
    has_id = any(
        role_of(title) == "id" and cell and kind_of_heading(title) != "counter"
        for title, cell in columns
    )
    if not (name or email or has_id):
        return None
    # Brightspace puts # before every id and user name.
    return Student(name, _clean(number).removeprefix("#"), _clean(email).removeprefix("#"))


def _email_in(cells: list[str]) -> str:
    return next((cell for cell in cells if re.fullmatch(r"[^\s@]+@[^\s@]+", cell)), "")


def _by_looks(cells: list[str]) -> Student:
    """The student in a row that has no headings to go by."""
    email = _email_in(cells)
    numbers = [cell for cell in cells if re.fullmatch(r"[A-Za-z]?[0-9]+\.?", cell)]
    words = [cell for cell in cells if cell and cell != email and cell not in numbers]
    # A later cell with a digit in it is a class or a mark, such as 9B or 80%.
    words[1:] = [cell for cell in words[1:] if not re.search("[0-9]", cell)]
    name = re.sub(r"^[0-9]{1,3}[.)] +", "", _clean(*words))
    return Student(
        name or email or "".join(numbers[:1]), max(numbers, key=len, default="").rstrip("."), email
    )
