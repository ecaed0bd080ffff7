"""Tell a table of scores by its headings. Graded as answers, it would give everyone 0 %."""

from sigsheet.answers.columns import is_moodle_score, is_score
from sigsheet.classes.headings import kind_of_heading, meaning_of, role_of
from sigsheet.files.grids import Grid

_FIRST_ROWS = 6


def is_gradebook(grid: Grid) -> bool:
    """By its row of points possible, which no file of answers has."""
    rows = (cells for _, cells in grid.rows[1:_FIRST_ROWS])
    return any(meaning_of(cells[0]) == "points" for cells in rows)


def has_score_headings(grid: Grid) -> bool:
    """Of a table with no column of answers: whether its headings say that it holds scores."""
    for _, cells in grid.rows[:_FIRST_ROWS]:
        if any(is_moodle_score(cell) or kind_of_heading(cell) == "gradebook" for cell in cells):
            return True
        unknown = [cell for cell in cells if cell and not role_of(cell)]
        if unknown and all(map(is_score, unknown)):
            return True
    return False
