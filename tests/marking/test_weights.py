"""Where the task is an uncertainty, the value alone earns a third at most."""

import pytest
from tests.classroom import BOOKS, drawn, spec_of

import sigsheet
from sigsheet.marking.checking import read_key
from sigsheet.marking.keys import Weights
from sigsheet.marking.marker import mark
from sigsheet.marking.weights import weights_for, with_own_weights
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.problem import KeyedPart
from sigsheet.problems.specs.bank import bank, find_spec
from sigsheet.rules.loading import load_rules

TOPICS = ("propagation", "series", "statistics", "reporting", "accuracy", "lab")


def score(typed, part, book="textbook"):
    return mark(typed, part.key, load_rules(book), "en", part.weights).score


def is_reading(part):
    return part.key.resolution or any("half a division" in step.text for step in part.steps)


def sum_part(settings=""):
    """Return the question whose answer is (32.0 ± 0.5) g."""
    given = "{a: (20.0 ± 0.3) g, b: (12.0 ± 0.4) g}"
    spec = spec_of(f"text: T\ngiven: {given}\nfind: {{formula: a + b, {settings}}}")
    return drawn(spec)[0].parts[0]


@pytest.mark.parametrize("book", BOOKS)
def test_no_uncertainty_or_a_wrong_one_earns_a_third_at_most(book):
    problems = [drawn(spec, 1, book)[0] for topic in TOPICS for spec in bank(topic)]
    parts = [part for problem in problems for part in problem.parts]
    parts = [x for x in parts if getattr(x.key, "uncertainty", None) and not is_reading(x)]
    assert len(parts) > 20
    for part in parts:
        value = f"{part.key.value:e} {part.key.unit}"
        wrong = f"{part.key.uncertainty * 20:e} {part.key.unit}"
        for typed in (value, f"{value} ± {wrong}", f"x = {value}; u(x) = {wrong}"):
            assert score(typed, part, book) <= 1 / 3, typed


@pytest.mark.parametrize(
    ("settings", "typed", "share"),
    [
        ("", "32.0 g", 3.5 / 10.5),
        ("", "32.0 ± 0.5", 9.5 / 10.5),
        ("", "(32.00 ± 0.5) g", 8.5 / 10.5),
        ("weights: {unit: 0}", "32.0 ± 0.5", 1),
        ("weights: {unit: 3}", "32.0 g", 5.5 / 18.5),
        ("weights: {uncertainty: 4}", "32.0 g", 5 / 9),
        ("weights: {value: 3, unit: 2}", "32.0 g", 7 / 9),
    ],
)
def test_the_uncertainty_leads_unless_the_teacher_weighs_it_or_the_value(settings, typed, share):
    assert score(typed, sum_part(settings)) == pytest.approx(share)


def test_a_part_stored_without_weights_keeps_the_usual_ones():
    stored = KeyedPart(sum_part().key, "")
    assert score("32.0 g", stored) == pytest.approx(5 / 7)
    changed = Scoring.model_validate({"weights": {"unit": "3"}}).applied_to(stored)
    assert changed.weights == Weights(unit=3)


def test_reading_an_instrument_is_mostly_about_the_value():
    (part,) = drawn(find_spec("read-digital-balance"))[0].parts
    assert score(f"{part.key.value} g", part) == pytest.approx(5 / 7)


def test_check_scores_as_a_new_assignment_does():
    assert sigsheet.check("32.0 g", "(32.0 ± 0.5) g").score == pytest.approx(1 / 3)


@pytest.mark.parametrize(
    ("costs", "typed", "score"),
    [
        ({"unit_cost": 0}, "5.70", 1),
        ({"unit_cost": 0}, "5.7 m/s", 3 / 5),  # as with no setting, since its unit is right
        ({"unit_cost": 0}, "5.7", 3 / 5),
        ({"digits_cost": 0.5}, "5.7 m/s", 4 / 5),
        ({"digits_cost": 0.5}, "5.70", 4 / 5),
        ({"digits_cost": 3, "unit_cost": 3}, "5.7", 0),
    ],
)
def test_the_cost_of_one_fault_changes_no_other(mark_parts, costs, typed, score):
    key, rules = read_key("5.70 m/s", None, "textbook", "en")
    part = KeyedPart(key, "5.70 m/s", weights=with_own_weights(weights_for(key, rules), costs))
    (verdict,) = mark_parts([typed], [part], rules, "en")
    assert verdict.score == pytest.approx(score)


def test_a_cost_leaves_the_weights_of_a_question_on_uncertainty():
    key, rules = read_key("(5.70 ± 0.04) m/s", None, "textbook", "en")
    weights = with_own_weights(weights_for(key, rules), {"unit_cost": 0})
    assert (weights.value, weights.uncertainty, weights.unit) == (0.5, 2 * (0.5 + 2 + 1), 1)
