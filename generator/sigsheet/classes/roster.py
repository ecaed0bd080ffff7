"""Read a class list: a plain list, a table with one name column or two, or a gradebook."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from sigsheet import limits
from sigsheet.classes.headings import is_class_heading, is_not_a_student, some_of
from sigsheet.classes.roster_layout import (
    ListRow,
    count_filled,
    first_filled,
    index_of_heading,
    is_class_title,
    rows_with_students,
)
from sigsheet.classes.school_classes import StudentInRow, with_classes
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.files.code_pages import decode_guessing
from sigsheet.files.decoding import read_bytes
from sigsheet.files.grids import Grid, open_tabs, tabs_left_out
from sigsheet.files.tables import printable, read_grids

_SAMPLE_NAMES = 3  # enough for a teacher to see whether the names were read rightly
_QUOTED_ROW_LENGTH = 40  # enough to recognise a row that was left out
_SHORTEST_LASTING_ID = 3  # characters; a place in a register has one or two
_UNREADABLE_SIGN = "\ufffd"


def read_roster(
    path: Path,
    encoding: str | None = None,
    lang: str = "en",
    tabs: Sequence[str] = (),
    *,
    is_for_review: bool = False,
) -> tuple[list[Student], list[SigsheetError]]:
    """Return the students in a file, and a note on everything that was guessed or left out.

    `is_for_review` says that the teacher will see the classes before they are used. Then every
    tab with a list is read, and classes are proposed on weaker signs.
    """
    guessed_pages = []

    def decode_noting_page(data: bytes) -> str:
        decoded = decode_guessing(data, encoding, lang)
        guessed_pages.append(decoded.guessed_page)
        return decoded.text

    grids = read_grids(str(path), read_bytes(path, limits.TABLE_BYTES), decode_noting_page)
    chosen_grids = _choose_tabs(grids, tabs, path, takes_all=is_for_review)
    students = []
    notes = tabs_left_out(str(path), grids, chosen_grids)
    for grid in chosen_grids:
        listed, rows_left_out = _read_students(grid)
        students_in_grid, class_notes = with_classes(listed, is_for_review=is_for_review)
        if len(chosen_grids) > 1:
            students_in_grid = _in_class_of_tab(students_in_grid, grid.tab)
        if is_for_review:  # The titles are shown as the classes' names.
            rows_left_out = [row for row in rows_left_out if not is_class_title(row.cells)]
        students += students_in_grid
        notes += _notes_on_grid(grid, students_in_grid, rows_left_out)
        notes += [note.at(grid.name) for note in class_notes]
    if not students:
        raise SigsheetError("assign.empty-roster").at(path, 1)
    if len(students) > limits.SHEETS:
        raise SigsheetError("assign.too-many-sheets", limit=limits.SHEETS).at(path)
    notes += [note.at(path) for note in _notes_on_letters(students, guessed_pages)]
    return students, notes


def _choose_tabs(
    grids: list[Grid], tabs: Sequence[str], path: Path, *, takes_all: bool
) -> list[Grid]:
    """Return the tabs that the teacher named, or else the first or all of those with a list."""
    try:
        open_grids = open_tabs(grids, tabs)
    except SigsheetError as error:
        raise error.at(path) from None
    if tabs:
        return open_grids
    with_headings = [grid for grid in open_grids if index_of_heading(grid.rows) is not None]
    with_rows = [grid for grid in open_grids if grid.rows]
    lists = with_headings or with_rows
    # Each tab is most likely a class of its own, which may not be meant to get this sheet.
    return lists if takes_all else lists[:1]


def _in_class_of_tab(students: list[Student], tab: str) -> list[Student]:
    """Put a tab's students into a class named after it, unless the tab parts them into several.

    A column with one value in the whole tab may be a course that all the tabs share.
    """
    if len({student.school_class for student in students}) > 1:
        return students
    return [replace(student, school_class=printable(tab.strip())) for student in students]


def _read_students(grid: Grid) -> tuple[list[StudentInRow], list[ListRow]]:
    """Return a tab's students, and each row that is no student's or repeats one."""
    listed = []
    rows_left_out = []
    seen: set[Student] = set()
    for row in rows_with_students(grid.rows):
        student = row.student
        if student is None or _is_left_out(_identity(student, row), row.cells, seen):
            rows_left_out.append(row)
            continue
        if not student.name:
            raise SigsheetError("assign.no-name").at(grid.name, row.line)
        if len(student.name) > limits.NAME_LENGTH:
            raise SigsheetError("input.too-long", limit=limits.NAME_LENGTH).at(grid.name, row.line)
        seen.add(_identity(student, row))
        listed.append(StudentInRow(student, row))
    return listed, rows_left_out


def _identity(student: Student, row: ListRow) -> Student:
    """Return what two rows must share to be one student's.

    A short id may be a place in the register, which namesakes in two classes can share.
    """
    if student.email or len(student.id) >= _SHORTEST_LASTING_ID:
        return student
    columns = zip(row.heading, row.cells, strict=False)
    class_cells = [cell for heading, cell in columns if is_class_heading(heading)]
    return replace(student, school_class=" ".join([row.class_title, *class_cells]))


def _is_left_out(student: Student, cells: list[str], seen: set[Student]) -> bool:
    """Tell whether a row repeats a student, is a line such as -----, or is a gradebook's total."""
    # Without an id or an address, two rows with one name may be two students.
    is_repeat = student in seen and bool(student.id or student.email)
    has_letter_or_digit = any(sign.isalnum() for sign in "".join(cells))
    return is_repeat or not has_letter_or_digit or is_not_a_student(student.name)


def _notes_on_grid(
    grid: Grid, students: list[Student], rows_left_out: list[ListRow]
) -> list[SigsheetError]:
    """Return notes on columns that were read with no headings, and on rows that were left out."""
    notes = []
    has_several_columns = any(count_filled(cells) > 1 for _, cells in grid.rows)
    if students and has_several_columns and index_of_heading(grid.rows) is None:
        names = some_of([student.name for student in students], _SAMPLE_NAMES)
        notes.append(SigsheetError("assign.no-heading", names=names))
    if rows_left_out:
        names = some_of([_quoted(row) for row in rows_left_out])
        notes.append(SigsheetError("tables.not-students", count=len(rows_left_out), names=names))
    return [note.at(grid.name) for note in notes]


def _quoted(row: ListRow) -> str:
    """Return a row's number and its first few words."""
    words = row.student.name if row.student else first_filled(row.cells)
    return f"{row.line}: {printable(words[:_QUOTED_ROW_LENGTH])}"


def _notes_on_letters(students: list[Student], guessed_pages: list[str]) -> list[SigsheetError]:
    """Return notes on names that depend on a guessed code page, or have unreadable letters."""
    notes = []
    accented = [student.name for student in students if not student.name.isascii()]
    if any(guessed_pages) and accented:
        names = some_of(accented, _SAMPLE_NAMES)
        notes.append(SigsheetError("assign.code-page", page=guessed_pages[0], names=names))
    damaged = [student.name for student in students if _UNREADABLE_SIGN in student.name]
    if damaged:
        notes.append(SigsheetError("assign.damaged-names", names=some_of(damaged)))
    return notes
