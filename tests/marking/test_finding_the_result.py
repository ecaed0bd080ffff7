"""Which number in an answer is its result, and what the verdict then says. In both markers."""

from dataclasses import replace
from decimal import Decimal

import pytest
from tests.marking.both_markers import outside, verdicts_in_both
from tests.marking.worded_answers import NOT_DEFINITE, RIGHT, RIGHT_IN_POLISH

from sigsheet.marking.keys import Carry, ChoiceKey, Mistake, QuantityKey, Tolerance, UnitKey
from sigsheet.problems.problem import KeyedPart
from sigsheet.rules.loading import load_rules


@pytest.fixture
def outcome(in_browser):
    def status_and_reasons(typed, key):
        (found,) = verdicts_in_both(in_browser, [(typed, key)])
        return " ".join((found.status, *found.reasons))

    return status_and_reasons


@pytest.mark.parametrize(("rows", "lang"), [(RIGHT, "en"), (RIGHT_IN_POLISH, "pl")])
def test_a_right_answer_among_other_words_and_numbers_is_correct(in_browser, rows, lang):
    assert outside({"correct"}, in_browser, rows, lang) == []


def test_an_answer_that_is_not_definite_goes_to_review(in_browser):
    assert outside({"review"}, in_browser, [(text, "3.6 g") for text in NOT_DEFINITE]) == []


@pytest.mark.parametrize(
    ("typed", "key", "wanted"),
    [
        ("1.7 s using g=9.81", "1.61 s", "wrong"),
        ("58.166 rounded to 58.1 cm", "58.2 cm", "wrong"),
        ("58.1 cm (58.166)", "58.2 cm", "wrong"),
        ("9.8 × 5.0 = 47 N", "49 N", "wrong"),
        ("1.95 s, so t = 1.61 s", "1.95 s", "review several-results"),
        ("1.61 s using g=9.81", "9.81", "review several-results"),
        ("1.61 s, g=9.81", "9.81", "review several-results"),
        ("using g=9.81", "9.81", "review unreadable"),
        ("m != 3.6 g", "3.6 g", "review not-definite unreadable"),
        ("3.6 g, 3.7 g", "3.6 g", "review several-results unreadable"),
        ("2.5 m/s to the left", "-2.5 m/s", "review sign"),
        ("49.6 cm with 0.4 cm error", "(49.6 ± 0.4) cm", "review several-results"),
        ("m = 69.2 g; u(m) = 0u58 g", "(69.2 ± 0.6) g", "review unreadable"),
        ("9.8 m/s sqaured", "9.8 m/s^2", "review unknown-unit"),
        ("1:30", "90 s", "review unreadable"),
        ("3/4", "0.75", "review unreadable"),
        ("0.75 Hz", "4.7 rad/s", "wrong wrong-unit"),  # only revolutions convert to both
        ("4.7 rad/s", "0.75 Hz", "wrong wrong-unit"),
        ("1 1/2 in", "1.50 in", "partial too-few-digits"),
        ('22.9"', "22.9 g", "wrong wrong-unit"),
        ("-1 h 30 min", "-90 min", "correct"),
    ],
)
def test_what_is_left_aside_never_decides_in_silence(outcome, typed, key, wanted):
    assert outcome(typed, key) == wanted


FIGURES = QuantityKey(Decimal(3), digits="exact", counts="figures")
PLACES = replace(FIGURES, counts="places")
ORDER = QuantityKey(Decimal(3), also=(Decimal("1e3"),), digits="exact")
UNCERTAINTY = QuantityKey(Decimal("3.8"), is_uncertainty=True, unit="mg")
STYLE = QuantityKey(Decimal(5), digits="exact", unit="kg", strict_style=True)


@pytest.mark.parametrize(
    ("typed", "key", "wanted"),
    [
        ("3 decimal places", FIGURES, "wrong places-for-figures"),
        ("3 miejsca po przecinku", FIGURES, "wrong places-for-figures"),
        ("3 s.f.", PLACES, "wrong figures-for-places"),
        ("3 cyfry znaczące", PLACES, "wrong figures-for-places"),
        ("3 (decimal places)", FIGURES, "wrong places-for-figures"),
        ("3 d.p.", PLACES, "correct"),
        ("3 digits", FIGURES, "correct"),
        ("3 sf (5 decimal places)", FIGURES, "correct"),
        ("3, not counting the decimal places", FIGURES, "correct"),
        ("0.00450, 3 sig figs", FIGURES, "correct"),
        ("3 decimal places", replace(FIGURES, counts=""), "correct"),
        ("10^3 L", ORDER, "correct"),
        ("about 10³ litres", ORDER, "correct"),
        ("10^3 L", replace(ORDER, power_unit="L"), "correct"),
        ("10^3 dm^3", replace(ORDER, power_unit="L"), "correct"),
        ("10^3 mL", replace(ORDER, power_unit="L"), "review unreadable"),
        ("10^3 kg", replace(ORDER, power_unit="L"), "review unreadable"),
        ("3 decimal places", "3 s.f.", "wrong places-for-figures"),
        ("3 s.f.", "3 d.p.", "wrong figures-for-places"),
        ("3 sig figs", "3 s.f.", "correct"),
        ("745 mmHg", QuantityKey(Decimal(745), unit="Torr", unit_rule="named"), "correct"),
        ("10^4 L", ORDER, "wrong"),
        ("10^-1", QuantityKey(Decimal(-1), digits="exact"), "correct"),
        ("10^3", QuantityKey(Decimal(1000), digits="exact"), "correct"),
        ("10^3", FIGURES, "wrong"),
        ("m = 304.2 mg, u(m) = 3.8 mg", UNCERTAINTY, "correct"),
        ("(304.2 ± 3.8) mg", UNCERTAINTY, "correct"),
        ("(304.2 ± 5.1) mg", UNCERTAINTY, "wrong"),
        ("m != 5 kg", STYLE, "review not-definite unreadable"),
    ],
)
def test_the_key_says_what_kind_of_number_is_asked_for(outcome, typed, key, wanted):
    assert outcome(typed, key) == wanted


def test_a_wrong_value_is_told_before_a_missing_unit(outcome):
    key = QuantityKey(Decimal("3.7"), unit="g", mistakes=(Mistake("truncated", Decimal("3.6")),))
    assert outcome("5.1", key) == "wrong wrong-value missing-unit"
    assert outcome("3.6", key) == "wrong truncated missing-unit"
    assert outcome("5.1 g", key) == "wrong"


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("30 m", "correct"),
        ("33 m", "correct"),
        ("3300 cm", "correct"),
        ("32.972 so 30 m", "correct"),
        ("32.972 m", "partial not-an-estimate"),
        ("33.0 m", "partial not-an-estimate"),
        ("52.972 m", "wrong"),
    ],
)
def test_an_estimate_has_two_figures_at_most(outcome, typed, wanted):
    tolerance = Tolerance(Decimal(10), "absolute")
    key = QuantityKey(
        Decimal("3e1"), digits="exact", tolerance=tolerance, unit="m", is_estimate=True
    )
    assert outcome(typed, key) == wanted


@pytest.mark.parametrize(
    ("lang", "sentence"),
    [
        ("en", "The number that limits the digits here is 4.6 mL."),
        ("pl", "O liczbie cyfr decyduje tutaj 4.6 mL."),
    ],
)
def test_a_fault_of_digits_names_the_number_that_limits_them(in_browser, lang, sentence):
    key = QuantityKey(Decimal("7.8"), unrounded=Decimal("7.7826"), limited_by="4.6 mL")
    rows = [(typed, key) for typed in ("7,78", "8", "7,8", "5,1")]
    is_named = [sentence in each.message for each in verdicts_in_both(in_browser, rows, lang)]
    assert is_named == [True, True, False, False]


def test_an_error_is_carried_forward_from_an_answer_in_words(mark_parts):
    time = QuantityKey(Decimal("1.6"), unit="s")
    twice = QuantityKey(Decimal("3.2"), unit="s", carry=Carry(["*", "2", ["value", 0]]))
    parts = [KeyedPart(time, ""), KeyedPart(twice, "")]
    verdicts = mark_parts(["1.9 s using g = 10", "3.8 s"], parts, load_rules("textbook"), "en")
    assert [each.reasons for each in verdicts] == [(), ("carried-forward",)]


YES_OR_NO = ("yes", "no")
KINDS = ("a random error", "a systematic error", "a mistake in reading")
TRENDS = ("T is proportional to t", "T changes linearly with t, but is not proportional to it")
GRAPHS = ("T against l²", "T² against l")


@pytest.mark.parametrize(
    ("typed", "options", "chosen"),
    [
        ("Yes because the difference is not significant", YES_OR_NO, 0),
        ("A, the difference is less than 100", YES_OR_NO, 0),
        ("yes for k = 2", YES_OR_NO, 0),
        ("No, they disagree", YES_OR_NO, 1),
        ("they are not inconsistent", YES_OR_NO, None),
        ("not yes", YES_OR_NO, None),
        ("yes maybe no", YES_OR_NO, None),
        ("A, they don't agree", YES_OR_NO, None),
        ("yes for k = 2, no for k = 1", YES_OR_NO, None),
        ("B - it repeats every time", KINDS, 1),
        ("B (0.45 %)", KINDS, 1),
        ("A is correct", KINDS, 0),
        ("systematic, I think", KINDS, 1),
        ("A (systematic)", KINDS, None),
        ("not option B", KINDS, None),
        ("the wrong answer is B", KINDS, None),
        ("B, maybe A", KINDS, None),
        ("B - wrong", KINDS, None),
        ("B - it shouldn't have a comma", KINDS, 1),
        ("B - nie powinno być przecinka", KINDS, 1),
        ("B - it is not the right one", KINDS, None),
        ("B - definitely not", KINDS, None),
        ("B, not systematic", KINDS, None),
        ("A, it cannot be accepted", YES_OR_NO, None),
        ("b) linear but not proportional", TRENDS, 1),
        ("a) linear but not proportional", TRENDS, None),
        ("b) not linear", TRENDS, None),
        ("B (T squared against l)", GRAPHS, 1),
        ("A (T squared against l)", GRAPHS, None),
        ("A (plot T squared against l)", GRAPHS, None),
    ],
)
def test_a_choice_with_a_remark(in_browser, typed, options, chosen):
    rows = [(typed, ChoiceKey(right, options)) for right in (0, 1)]
    wanted = {0: ["correct", "wrong"], 1: ["wrong", "correct"], None: ["review", "review"]}
    assert [each.status for each in verdicts_in_both(in_browser, rows)] == wanted[chosen]


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("N, because F = ma", "correct"),
        ("N for m = kg", "correct"),
        ("[F] != N", "review not-definite"),
        ("N maybe J", "review unknown-unit"),
    ],
)
def test_a_unit_with_a_remark(outcome, typed, wanted):
    assert outcome(typed, UnitKey("N")) == wanted
