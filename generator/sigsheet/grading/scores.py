"""Tell a file of scores from a file of answers. Graded as answers, it would give everyone 0 %."""

import re
from collections.abc import Sequence

from sigsheet.assignments.headings import kind_of_heading, meaning_of, role_of
from sigsheet.files.grids import Grid
from sigsheet.grading.columns import is_moodle_score, is_score
from sigsheet.grading.marks import Mark

_FIRST_ROWS = 6
_SCORE = re.compile(r"[0-9]{1,2}(?:[.,][0-9]{1,2})?")
_FEWEST_CELLS = 4
_MOST_POINTS = 10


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


def could_be_score(text: str) -> bool:
    return bool(_SCORE.fullmatch(text))


def look_like_scores(marks: Sequence[Mark]) -> bool:
    """Of cells that could be scores: they are within the points, mostly round, and seldom right."""
    values = [(float(mark.typed.replace(",", ".")), mark.part.points) for mark in marks]
    in_range = all(v <= points or (v <= _MOST_POINTS and 2 * v % 1 == 0) for v, points in values)
    round_ones = sum(value in (0, 1, 2, points) for value, points in values)
    right = sum(mark.score > 0 for mark in marks)
    count = len(marks)
    return count >= _FEWEST_CELLS and in_range and 2 * round_ones >= count and 4 * right < count
