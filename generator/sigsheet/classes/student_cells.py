"""Find a student's name, id and email address in one row of a class list."""

import re
from collections import defaultdict

from sigsheet.classes.headings import kind_of_heading, meaning_of, role_of
from sigsheet.classes.students import Student
from sigsheet.files.tables import printable

_EMAIL_ADDRESS = re.compile(r"[^\s@]+@[^\s@]+")
_ID_OR_ROW_NUMBER = re.compile(r"[A-Za-z]?[0-9]+\.?")
_NUMBER_BEFORE_A_NAME = re.compile(r"^[0-9]{1,3}[.)] +")


def student_by_roles(cells: list[str], heading: list[str]) -> Student | None:
    """Return the student in a row, going by the headings of its columns.

    Return None for a teacher, a student who has dropped the course, or a row with no one in it.
    """
    if len(heading) == 1:  # A list of "Surname, First name" was cut at its commas.
        return Student(tidy(", ".join(cell for cell in cells if cell)))
    # A column of real ids comes before one that may only number the rows.
    columns = sorted(
        zip(heading, cells, strict=False), key=lambda column: bool(kind_of_heading(column[0]))
    )
    cells_by_role: dict[str, list[str]] = defaultdict(list)
    has_id = False
    for title, cell in columns:
        if not cell:
            continue
        role = role_of(title)
        cells_by_role[role].append(cell)
        if role == "id" and kind_of_heading(title) != "counter":
            has_id = True

    is_staff = any(meaning_of(cell) == "staff" for cell in cells_by_role["role"])
    has_dropped = any(meaning_of(cell) == "yes" for cell in cells_by_role["dropped"])
    if is_staff or has_dropped:
        return None
    name = _full_name(
        name=_first_or_empty(cells_by_role["name"]),
        first_name=_first_or_empty(cells_by_role["first"]),
        last_name=_first_or_empty(cells_by_role["last"]),
    )
    # A user name serves where there is no address.
    email = max(cells_by_role["email"], key=lambda cell: "@" in cell, default="")
    if not (name or email or has_id):
        return None
    student_id = _first_or_empty(cells_by_role["id"])
    # Brightspace puts # before every id and user name.
    return Student(name, tidy(student_id).removeprefix("#"), tidy(email).removeprefix("#"))


def _full_name(*, name: str, first_name: str, last_name: str) -> str:
    """Join a name from its columns. Beside a surname, "Name" may hold only the first name."""
    if first_name and last_name:
        return tidy(first_name, last_name)
    if name and last_name in name:  # This holds too where there is no last name.
        return tidy(name)
    return tidy(first_name or name, last_name)


def student_by_looks(cells: list[str]) -> Student:
    """Return the student in a row that has no headings, going by what each cell looks like."""
    email = email_in(cells)
    numbers = [cell for cell in cells if _ID_OR_ROW_NUMBER.fullmatch(cell)]
    texts = [cell for cell in cells if cell and cell != email and cell not in numbers]
    # A later cell with a digit in it is a class or a mark, such as 9B or 80%.
    later_names = [cell for cell in texts[1:] if not re.search("[0-9]", cell)]
    name = _NUMBER_BEFORE_A_NAME.sub("", tidy(_first_or_empty(texts), *later_names))
    student_id = max(numbers, key=len, default="").rstrip(".")
    return Student(name or email or _first_or_empty(numbers), student_id, email)


def email_in(cells: list[str]) -> str:
    """Return the first cell that is an email address, or else ""."""
    return _first_or_empty([cell for cell in cells if _EMAIL_ADDRESS.fullmatch(cell)])


def _first_or_empty(cells: list[str]) -> str:
    return cells[0] if cells else ""


def tidy(*texts: str) -> str:
    """Join texts with single spaces, without invisible or unprintable characters."""
    joined = " ".join(texts).replace("\u200b", "").replace("\ufeff", "")
    return printable(" ".join(joined.split()))
