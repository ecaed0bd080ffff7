"""No draw of the bank lets the mistake that a question is about pass for its answer."""

import numpy
import pytest
from tests.classroom import BOOKS, drawn
from tests.problems.printed import numbers_in, rows_in

from sigsheet.marking.marker import mark
from sigsheet.problems.generating import draw_problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import bank, find_spec
from sigsheet.rules.loading import load_rules

# These give the right number itself where the grid's squares are worth the same on both axes, and
# where a reading lies next to a numbered mark.
HARMLESS = {"squares-counted", "counted-wrong-way", "wrong-division"}


@pytest.mark.parametrize(
    "spec", [*bank("graphs"), *bank("instruments"), *bank("estimates")], ids=lambda spec: spec.id
)
def test_a_tolerance_covers_no_known_mistake(spec):
    for book in BOOKS:
        for index in range(3):
            draw = draw_problem(spec, load_rules(book), "en", RandomStream(book, spec.id, index))
            for asked in draw.scene.earlier:
                if getattr(asked.part.key, "tolerance", None):
                    assert {code for code, passes in asked.invited if passes} <= HARMLESS


def test_a_calibration_that_ignores_the_intercept_is_wrong():
    for problem in drawn(find_spec("calibration-line"), 60):
        (part,) = problem.parts
        x, y = (numpy.array(row, dtype=float) for row in rows_in(problem.tables[0]))
        sample = float(numbers_in(part.prompt)[-1])
        slopes = (numpy.polyfit(x, y, 1)[0], x @ y / (x @ x), y[-1] / x[-1])
        for slope in slopes:
            for figures in (2, 3):
                typed = f"{sample / slope:.{figures}g} mg/L"
                assert mark(typed, part.key, load_rules("textbook"), "en").status == "wrong"
