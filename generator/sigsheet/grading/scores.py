"""Tell, once they are marked, that the cells of a table were scores and not answers."""

import re
from collections.abc import Sequence

from sigsheet.grading.marks import Mark

_SCORE = re.compile(r"[0-9]{1,2}(?:[.,][0-9]{1,2})?")
_FEWEST_CELLS = 4  # fewer could look like scores by chance
_MOST_POINTS = 10  # a platform may give a question other points than ours, but hardly more
_SCORE_STEP = 0.5  # such other points come in halves
_USUAL_SCORES = (0, 1, 2)  # these and full marks are what most cells of a gradebook hold
_LEAST_USUAL_SHARE = 0.5
_MOST_RIGHT_SHARE = 0.25  # a score is the right answer only by chance


def could_be_score(text: str) -> bool:
    """Tell whether a text is a small number with no unit, and two decimals at most."""
    return bool(_SCORE.fullmatch(text))


def look_like_scores(marks: Sequence[Mark]) -> bool:
    """Tell whether answers are within the points, mostly usual scores, and seldom right.

    Each of them must be a text that `could_be_score`.
    """
    if len(marks) < _FEWEST_CELLS:
        return False
    usual_count = 0
    right_count = 0
    for mark in marks:
        value = float(mark.typed.replace(",", "."))
        fits_other_points = value <= _MOST_POINTS and value % _SCORE_STEP == 0
        if value > mark.part.points and not fits_other_points:
            return False
        if value in _USUAL_SCORES or value == mark.part.points:
            usual_count += 1
        if mark.score > 0:
            right_count += 1
    are_mostly_usual = usual_count >= _LEAST_USUAL_SHARE * len(marks)
    return are_mostly_usual and right_count < _MOST_RIGHT_SHARE * len(marks)
