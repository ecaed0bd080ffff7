"""A tolerance is set to be kind, so it must never cost a right answer its mark."""

from decimal import Decimal

import pytest

from sigsheet.answers.answer import JudgedAnswer, TypedAnswer
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.grading.sheet_marking import mark_sheet
from sigsheet.marking.keys import QuantityKey, Tolerance
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.problem import KeyedPart, KeyedProblem
from sigsheet.rules.loading import load_rules

# A slope's uncertainty as a graph gives it: 0.18, right from 0.10 to 0.26, and printed as 0.2.
FROM_A_GRAPH = KeyedPart(
    QuantityKey(Decimal("0.18"), digits="exact", tolerance=Tolerance(Decimal("0.08"), "absolute")),
    "0.2",
)


def status(answer, tolerance, is_own):
    part = Scoring(tolerance=tolerance).applied_to(FROM_A_GRAPH, is_own)
    sheet = KeyedSheet("ABC", (KeyedProblem(topic="graphs", title="", parts=(part, part)),))
    quiz = Assignment("id", "Quiz", "en", load_rules("gum"), seed=1, sheets=())
    given = JudgedAnswer("right") if answer == "tick" else TypedAnswer(answer)
    return mark_sheet({"1a": given}, sheet, quiz)[0].status


@pytest.mark.parametrize(
    ("answer", "tolerance", "expected"),
    [
        ("0.25", "1 digit", "correct"),
        ("0.10", "2%", "correct"),
        ("0.27", "1 digit", "wrong"),
        ("0.27", "50%", "correct"),  # 0.09 to 0.27
    ],
)
def test_a_tolerance_for_the_whole_sheet_only_widens_a_graphs_range(answer, tolerance, expected):
    assert status(answer, tolerance, is_own=False) == expected


@pytest.mark.parametrize(
    ("answer", "expected"),
    [("0.25", "wrong"), ("0.19", "correct"), ("0.2", "correct"), ("tick", "correct")],
)
def test_a_questions_own_tolerance_narrows_it_but_the_key_and_a_tick_stay_right(answer, expected):
    assert status(answer, "1 digit", is_own=True) == expected
