"""Tell scores from answers by their headings. Graded as answers, scores would give everyone 0 %."""

import re

from sigsheet.classes.headings import (
    heading_words,
    kind_of_heading,
    meaning_of,
    plain_words,
    role_of,
)
from sigsheet.files.grids import Grid
from sigsheet.language.letters import folded

_FIRST_ROWS = 6  # a gradebook shows what it is within them
_MOODLE_SCORE = re.compile(r"[^\W\d]{1,8}\.? ?[0-9]+ ?/ ?[0-9]+(?:[.,][0-9]+)?")  # Q. 1 /1.00
# The places in a folded heading where a word such as "score" may stand.
_WORD_IN_BRACKETS = re.compile(r"\[([^][]+)\]$")  # … [Score]
_WORD_AFTER_NUMBER = re.compile(r"[a-z. ]*[0-9]+[a-z]?[ _(]+([a-z]+)\.?\)?")  # Q1 score
_WORDS_IN_FRONT = re.compile(r"([a-z ]+?) ?(?:[-–—/]|(?:q ?)?[0-9])")  # Points - …


def is_score_heading(heading: str) -> bool:
    """Tell whether a column holds a quiz's own points or feedback for a question."""
    text = folded(" ".join(heading.split()))
    matches = (
        _WORD_IN_BRACKETS.search(text),
        _WORD_AFTER_NUMBER.fullmatch(text),
        _WORDS_IN_FRONT.match(text),
    )
    for match in matches:
        if match and plain_words(match[1]) in heading_words("extras"):
            return True
    return bool(_MOODLE_SCORE.fullmatch(heading))


def is_gradebook(grid: Grid) -> bool:
    """Tell a gradebook by its row of points possible, which no file of answers has."""
    return any(meaning_of(row.cells[0]) == "points" for row in grid.rows[1:_FIRST_ROWS])


def has_score_headings(grid: Grid) -> bool:
    """Tell whether the headings of a table with no column of answers say that it holds scores."""
    for row in grid.rows[:_FIRST_ROWS]:
        for cell in row.cells:
            if _MOODLE_SCORE.fullmatch(cell) or kind_of_heading(cell) == "gradebook":
                return True
        without_role = [cell for cell in row.cells if cell and not role_of(cell)]
        if without_role and all(is_score_heading(cell) for cell in without_role):
            return True
    return False
