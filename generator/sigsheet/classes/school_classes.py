"""Tell which class each student of a list is in, from a column or from titles between the rows."""

import re
from dataclasses import replace
from typing import NamedTuple

from sigsheet.classes.headings import is_class_heading, some_of
from sigsheet.classes.roster_layout import ListRow, is_class_title
from sigsheet.classes.student_cells import tidy
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError

_LONGEST_CLASS_NAME = 80  # It has to fit beside the student's name on a sheet.
_FEWEST_TO_JUDGE_BY = 6  # Fewer students may well be in a class each.
_MOST_CLASSES_A_STUDENT = 0.8  # A column with more values than this names no classes.
_LOOKS_LIKE_A_CLASS = re.compile(r"[0-9]{1,2} ?[A-Za-z]{0,2}|[IVX]{1,4} ?[A-Ha-h]|[Pp][0-9]")
_BARE_NUMBER = re.compile(r"[0-9]{1,2}")


class StudentInRow(NamedTuple):
    """A student, with the row that they were read from."""

    student: Student
    row: ListRow


class _Column(NamedTuple):
    """A column that may name classes, with each student's cell in it."""

    heading: str
    cells: list[str]


def with_classes(
    listed: list[StudentInRow], *, is_for_review: bool
) -> tuple[list[Student], list[SigsheetError]]:
    """Return the students with their classes, and a note on whatever was doubtful.

    Where the teacher reviews the classes before they are used, more is proposed: a lone title or
    a column with no heading names a class, and a bare number gets its heading, as in "Period 2".
    """
    notes = []
    columns = []
    for column in _headed_columns(listed):
        if _has_a_value_for_each_student(column.cells):
            notes.append(SigsheetError("classes.not-classes", heading=column.heading))
        elif is_for_review:
            columns.append(_with_numbers_named(column))
        else:
            columns.append(column)
    class_names = _joined(columns)
    if not class_names:
        class_names = _titles(listed, fewest=1 if is_for_review else 2)
    if not class_names and is_for_review:
        class_names = _column_by_looks(listed)
    if not class_names:
        return [student for student, _ in listed], notes

    students = []
    for (student, row), class_name in zip(listed, class_names, strict=True):
        # With no headings, a class such as "2" was at first taken for an id.
        is_id_the_class = not row.heading and student.id == class_name
        student_id = "" if is_id_the_class else student.id
        school_class = class_name[:_LONGEST_CLASS_NAME]
        students.append(replace(student, id=student_id, school_class=school_class))
    without_class = [student.name for student in students if not student.school_class]
    if without_class:
        notes.append(SigsheetError("classes.without-class", names=some_of(without_class)))
    return students, notes


def _headed_columns(listed: list[StudentInRow]) -> list[_Column]:
    """Return each column that is headed as a class and is not empty."""
    cells_by_heading: dict[str, list[str]] = {}
    for index, (_, row) in enumerate(listed):
        for heading, cell in zip(row.heading, row.cells, strict=False):
            if not cell or not is_class_heading(heading):
                continue
            if heading not in cells_by_heading:
                cells_by_heading[heading] = [""] * len(listed)
            cells_by_heading[heading][index] = tidy(cell)
    return [_Column(heading, _spelt_alike(cells)) for heading, cells in cells_by_heading.items()]


def _spelt_alike(cells: list[str]) -> list[str]:
    """Give cells such as "1B" and "1 b" the spelling that comes first."""
    first_spellings: dict[str, str] = {}
    return [first_spellings.setdefault(cell.casefold().replace(" ", ""), cell) for cell in cells]


def _has_a_value_for_each_student(cells: list[str]) -> bool:
    return len(cells) >= _FEWEST_TO_JUDGE_BY and (
        len(set(cells)) > _MOST_CLASSES_A_STUDENT * len(cells)
    )


def _with_numbers_named(column: _Column) -> _Column:
    """Turn each cell such as "2" into "Period 2", by the first word of the column's heading."""
    word = column.heading.split()[0].capitalize()
    cells = [f"{word} {cell}" if _BARE_NUMBER.fullmatch(cell) else cell for cell in column.cells]
    return _Column(column.heading, cells)


def _joined(columns: list[_Column]) -> list[str]:
    """Name each student's class by the columns that part the students, or else by them all.

    A column that parts nobody further, such as a course beside its periods, is left out.
    """
    parting: list[list[str]] = []
    class_count = 1
    for column in columns:
        count_with_column = len(set(zip(*parting, column.cells, strict=True)))
        if count_with_column > class_count:
            parting.append(column.cells)
            class_count = count_with_column
    naming = parting or [column.cells for column in columns]
    return [tidy(*dict.fromkeys(cells)) for cells in zip(*naming, strict=True)]


def _titles(listed: list[StudentInRow], fewest: int) -> list[str]:
    """Return the title above each student, or nothing if the list has too few titles."""
    titles = [tidy(row.class_title).rstrip(":") for _, row in listed]
    return titles if len(set(titles) - {""}) >= fewest else []


def _column_by_looks(listed: list[StudentInRow]) -> list[str]:
    """Return the cells of a column with no heading that repeats values such as 9B, or nothing."""
    if any(row.heading for _, row in listed):
        return []
    for column in zip(*(row.cells for _, row in listed), strict=False):
        cells = _spelt_alike([tidy(cell) for cell in column])
        are_titles = all(is_class_title([cell]) for cell in cells)
        are_short_names = all(_LOOKS_LIKE_A_CLASS.fullmatch(cell) for cell in cells)
        is_repetitive = 2 * len(set(cells)) <= len(cells)
        if are_titles or (are_short_names and is_repetitive):
            return cells
    return []
