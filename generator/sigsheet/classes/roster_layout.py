"""Tell which rows of a class list are titles, which are headings and which are students."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from sigsheet.classes.headings import (
    is_class_heading,
    is_not_a_student,
    meaning_of,
    plain_words,
    role_of,
)
from sigsheet.classes.student_cells import email_in, student_by_looks, student_by_roles
from sigsheet.classes.students import Student
from sigsheet.files.grids import GridRow

_ROWS_SEARCHED_FOR_A_HEADING = 20  # A school system's export may have many title rows.
_NAME_ROLES = {"name", "first", "last"}
_CLASS_NUMBER_OR_LETTER = re.compile(r"[0-9]|\b[IVA-D]\b")


class ListRow(NamedTuple):
    """A row of a class list, with its student if it has one."""

    line: int
    cells: list[str]
    student: Student | None
    heading: list[str]  # It is empty in a list that has no headings.
    class_title: str  # the last title such as "Class 2b" in or above this row


class _ReadRow(NamedTuple):
    """A row, with its student if it has one and the headings that it was read by."""

    row: GridRow
    student: Student | None
    heading: list[str]


def rows_with_students(rows: list[GridRow]) -> Iterator[ListRow]:
    """Yield every row but the headings and comments."""
    class_title = ""
    for (line, cells), student, heading in _read_rows(rows):
        if is_class_title(cells):
            class_title = first_filled(cells)
        yield ListRow(line, cells, student, heading, class_title)


def _read_rows(rows: list[GridRow]) -> Iterator[_ReadRow]:
    rows = _stack_lists(rows)
    rows = [row for row in rows if not _is_comment(_cells_of(row))]
    heading_index = index_of_heading(rows)
    if heading_index is None:
        yield from _rows_without_heading(rows)
        return
    for title in rows[:heading_index]:
        yield _ReadRow(title, None, [])
    yield from _rows_under_heading(rows[heading_index + 1 :], _cells_of(rows[heading_index]))


def index_of_heading(rows: list[GridRow]) -> int | None:
    """Return the index of the row of headings, or None if no row names a column of names.

    It is the first with the most known headings, so that a title such as "Students" does not pass.
    """
    best_index = None
    most_roles = 0
    for index, (_, cells) in enumerate(rows[:_ROWS_SEARCHED_FOR_A_HEADING]):
        roles = _roles_in(cells)
        if _NAME_ROLES.intersection(roles) and not _is_comment(cells) and len(roles) > most_roles:
            best_index = index
            most_roles = len(roles)
    return best_index


def count_filled(cells: list[str]) -> int:
    return sum(1 for cell in cells if cell)


def first_filled(cells: list[str]) -> str:
    return next(cell for cell in cells if cell)


def _stack_lists(rows: list[GridRow]) -> list[GridRow]:
    """Put lists that stand side by side under the same headings one below another."""
    heading_index = index_of_heading(rows)
    if heading_index is None:
        return rows
    heading = [plain_words(cell) for cell in _cells_of(rows[heading_index])]
    lists = _columns_of_each_list(heading)
    if len(lists) == 1 or not all(_is_heading(heading[columns]) for columns in lists):
        return rows
    stacked = rows[:heading_index]
    for columns in lists:
        for line, cells in rows[heading_index:]:
            if any(cells[columns]):
                stacked.append(GridRow(line, cells[columns]))
    return stacked


def _columns_of_each_list(heading: list[str]) -> list[slice]:
    """Cut the columns wherever the first heading comes again."""
    first_title = first_filled(heading)
    starts = [index for index, title in enumerate(heading) if title == first_title]
    ends = [*starts[1:], None]
    return [slice(start, end) for start, end in zip(starts, ends, strict=True)]


def _rows_without_heading(rows: list[GridRow]) -> Iterator[_ReadRow]:
    """Yield each row of a list that has no headings, with its student unless it is a title."""
    title_count = _count_titles_at_top([cells for _, cells in rows])
    for index, row in enumerate(rows):
        cells = _cells_of(row)
        if index < title_count or is_class_title(cells):
            yield _ReadRow(row, None, [])
        else:
            yield _ReadRow(row, student_by_looks(cells), [])


def _count_titles_at_top(table: list[list[str]]) -> int:
    """Count the rows above the first student, in a list that has no headings."""
    # Google Classroom's spreadsheet has rows of titles and points, and then addresses all the way.
    with_email = [index for index, cells in enumerate(table) if email_in(cells)]
    has_emails_to_the_end = len(with_email) > 1 and with_email[0] + len(with_email) == len(table)
    if has_emails_to_the_end and any(is_not_a_student(cells[0]) for cells in table):
        return with_email[0]
    # A lone cell is a title if two or more rows follow, and each of them is wider.
    widths = [count_filled(cells) for cells in table]
    if len(widths) > 2 and widths[0] == 1 and min(widths[1:]) > 1:
        return 1
    return 0


def _rows_under_heading(rows: list[GridRow], heading: list[str]) -> Iterator[_ReadRow]:
    """Yield each row with its student if it has one. Another class may bring its own heading."""
    for index, row in enumerate(rows):
        cells = _cells_of(row)
        is_last = index == len(rows) - 1
        next_cells = [] if is_last else _cells_of(rows[index + 1])
        if _is_heading(cells):
            heading = cells
        elif _is_title_above_heading(cells, next_cells) or is_class_title(cells):
            yield _ReadRow(row, None, heading)
        else:
            yield _ReadRow(row, student_by_roles(cells, heading), heading)


def _is_heading(cells: list[str]) -> bool:
    """Tell whether a row has headings, one of them for names, and no student's address or id."""
    roles = _roles_in(cells)
    if not _NAME_ROLES.intersection(roles):
        return False
    if len(roles) == 1 and count_filled(cells) > 1:  # A student's surname may be Last.
        return False
    return not any("@" in cell or cell.isdigit() for cell in cells)


def _is_title_above_heading(cells: list[str], next_cells: list[str]) -> bool:
    return count_filled(cells) == 1 and count_filled(next_cells) > 1 and _is_heading(next_cells)


def is_class_title(cells: list[str]) -> bool:
    """Tell whether a row is one cell such as "Class 2b"."""
    if count_filled(cells) != 1:
        return False
    first_word, _, rest = first_filled(cells).partition(" ")
    return meaning_of(first_word) == "title" and bool(_CLASS_NUMBER_OR_LETTER.search(rest))


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("# ")


def _roles_in(cells: list[str]) -> list[str]:
    """Return the role of each cell that is a known heading."""
    roles = [role_of(cell) for cell in cells]
    roles += ["class" for cell in cells if is_class_heading(cell)]
    return [role for role in roles if role]


def _cells_of(row: GridRow) -> list[str]:
    _, cells = row
    return cells
