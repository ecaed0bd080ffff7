"""Tell, once they are marked, that the cells of a table were scores and not answers."""

import re
from collections.abc import Sequence

from sigsheet.grading.marks import Mark

_SCORE = re.compile(r"[0-9]{1,2}(?:[.,][0-9]{1,2})?")
_FEWEST_CELLS = 4
_MOST_POINTS = 10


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
