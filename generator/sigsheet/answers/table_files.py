"""Read the tabs of a file of tables, or say why none holds answers."""

from collections.abc import Sequence

from sigsheet.answers.columns import (
    HEADING_ROWS,
    SENDER_ROLES,
    Columns,
    find_columns,
    read_heading,
)
from sigsheet.answers.intake import Intake, LeftOut, TableRead
from sigsheet.answers.labels import read_label
from sigsheet.answers.rows import read_rows
from sigsheet.answers.score_tables import has_score_headings, is_gradebook
from sigsheet.answers.settings import ReadingSettings
from sigsheet.answers.submissions import file_name
from sigsheet.classes.headings import role_of
from sigsheet.errors import SigsheetError
from sigsheet.files.grids import Grid, GridRow, open_tabs, tabs_left_out

_QUOTED_HEADING = 30  # characters of each heading that a message repeats


def read_tables(
    name: str, grids: list[Grid], wanted_tabs: Sequence[str], settings: ReadingSettings
) -> Intake:
    """Return the submissions in each wanted or visible tab that has a heading of answers."""
    opened = open_tabs(grids, wanted_tabs)
    answer_tables = []
    for grid in opened:
        columns = find_columns(grid, settings)
        if columns and not is_gradebook(grid):
            answer_tables.append((grid, columns))
    answer_grids = [grid for grid, _ in answer_tables]
    intake = Intake()
    for warning in tabs_left_out(name, grids, read=answer_grids or opened):
        intake.warnings.append(warning)
        intake.left_out.append(LeftOut(warning, kind="ignored"))
    if not answer_tables:
        _refuse_table(name, opened[0], settings, intake)
    for grid, columns in answer_tables:
        try:
            intake.extend(read_rows(grid, columns, settings))
        except SigsheetError as error:
            intake.leave_out_file(error.at(name))
        intake.tables.append(_describe_table(name, grid, columns))
    return intake


def _refuse_table(name: str, grid: Grid, settings: ReadingSettings, intake: Intake) -> None:
    """Leave out a table with no answers, but show its columns so that roles can be set by hand."""
    intake.leave_out_file(_why_no_answers(grid))
    if grid.rows:
        columns = read_heading(0, grid.rows[0].cells, settings)
        intake.tables.append(_describe_table(name, grid, columns))


def _describe_table(name: str, grid: Grid, columns: Columns) -> TableRead:
    roles = {index: role for role, indexes in columns.roles.items() for index in indexes}
    first_below = columns.heading_index + 1
    first_row = grid.rows[first_below].cells if first_below < len(grid.rows) else []
    return TableRead(file_name(name), columns.headings, first_row, roles | columns.questions)


def _why_no_answers(grid: Grid) -> SigsheetError:
    """Return the error for a table with no heading of answers, quoting its likeliest heading."""
    if not grid.rows:
        return SigsheetError("grading.empty-file").at(grid.name, 1)
    if is_gradebook(grid) or has_score_headings(grid):
        return SigsheetError("grading.scores").at(grid.name)
    heading = max(grid.rows[:HEADING_ROWS], key=_count_roles)
    has_questions = any(read_label(cell).label for cell in heading.cells)
    has_sender = any(role_of(cell) in SENDER_ROLES for cell in heading.cells)
    if has_questions and not has_sender:
        key = "grading.no-student-column"
    else:
        key = "grading.no-answer-columns"
    quoted = " | ".join(cell[:_QUOTED_HEADING] for cell in heading.cells)
    return SigsheetError(key, headings=quoted).at(grid.name, heading.line)


def _count_roles(row: GridRow) -> int:
    return sum(1 for cell in row.cells if role_of(cell))
