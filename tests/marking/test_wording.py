"""Answers as people write them."""

from decimal import Decimal

import pytest

from sigsheet.marking.keys import ChoiceKey, QuantityKey
from sigsheet.problems.problem import KeyedPart
from sigsheet.rules.loading import load_rules

RIGHT = [
    ("pH 4.57", "4.57"),
    ("17 readings", "17"),
    ("3.60 3sf", "3.60"),
    ("3.60 m to 3 s.f.", "3.60 m"),
    ("four", "4"),
    ("Four sig figs.", "4"),
    ("It has 3 significant figures", "3"),
    ("3, because the leading zeros are not significant", "3"),
    ("about 3.6 g", "3.6 g"),
    ("3.6 g approx", "3.6 g"),
    ("Answer: 3.6 g", "3.6 g"),
    ("The force is about 3.6 N.", "3.6 N"),
    ("b) 3.6 g", "3.6 g"),
    ("3.6 [g/cm^3]", "3.6 g/cm^3"),
    ("negative 3.6 °C", "-3.6 °C"),
    ("1 h 30 min", "90 min"),
    ("1h 2min 5s", "3725 s"),
    ("5 ft 3 in", "63 in"),
    ("2 min 5.3 s", "125.3 s"),
    ("89.5 g ± 0.6 %", "(89.5 ± 0.5) g"),
    ("89.5 plus or minus 0.5 g", "(89.5 ± 0.5) g"),
    ("2.5x10-3", "2.5e-3"),
    ("2.5 times ten to the minus 3", "2.5e-3"),
    (r"2.5 \times 10^{-3}", "2.5e-3"),
    (r"$(7.8 \pm 0.2)\,\mathrm{g/cm^{3}}$", "(7.8 ± 0.2) g/cm^3"),
    (r"25.1^\circ\text{C}", "25.1 °C"),
    (r"\(4.2\ \frac{m}{s}\)", "4.2 m/s"),
    ("2.5*A", "2.5 A"),
    ("２．５０ ｋｇ", "2.50 kg"),
    ("m = 2.0 * 1.8 = 3.6 g", "3.6 g"),
    ("35.8/4.6 = 7.783 ≈ 7.8", "7.8"),
    ("3.618 -> 3.6", "3.6"),
    ("m = 2.0 × 1.8 = 3.6 g; u(m) = 0.1 g", "3.6(1) g"),
    ("12.5 counts per second", "12.5 1/s"),
    ("2 in", "2 in"),
    ("20.268 so 20.3", "20.3"),
    ("initial reading 4.10 mL", "4.10 mL"),
    ("2.9 per cent", "2.9 %"),
    ("n=2 (about 84 L)", "2"),
]
RIGHT_IN_POLISH = [
    ("trzy", "3"),
    ("zużyto 32,2 ml", "32,2 cm^3"),
    ("średnia 24,23 cm^3, niepewność 0,15 cm^3", "24,23(15) cm^3"),
    ("Dwie cyfry znaczące.", "2"),
    ("3,6 [g]", "3,6 g"),
    ("ok. 3,6 g", "3,6 g"),
    ("Odp.: 3,6 g", "3,6 g"),
    ("Gęstość wynosi około 7,8 g/cm3.", "7,8 g/cm^3"),
    ("2,5 razy 10 do -3", "2,5e-3"),
    ("1 m 25,5 cm", "125,5 cm"),
    (r"3{,}6\,\text{g}", "3,6 g"),
]
HEDGED = [
    "3.6 or 3.7",
    "3.7 or 3.6",
    "x = 3.7 or x = 3.6",
    "x = 3.7, x = 3.6",
    "x = 3.7 x = 3.6",
    "2 + 1.6",
    "it is not 3.6",
    "less than 3.6",
    "3.7 is 3.6",
    "half of it is 3.6",
    "minus 3.6",
    "3.6 because of this, or 3.7",
    "3 to 3.6",
    "3.6 thousand",
    "3.6 * x",
    "3.6 = 3.7",
    "the root of 3.6",
    "above 3.6",
    "do 3.6",
    "to nie jest 3.6",
]


@pytest.mark.parametrize(("typed", "key"), RIGHT)
def test_a_right_answer_in_everyday_wording_is_right(check, typed, key):
    assert check(typed, key).status == "correct"


@pytest.mark.parametrize(("typed", "key"), RIGHT_IN_POLISH)
def test_a_right_answer_in_polish_wording_is_right(check, typed, key):
    assert check(typed, key, rules="ptf", lang="pl").status == "correct"


@pytest.mark.parametrize("typed", HEDGED)
def test_a_hedge_earns_nothing(check, typed):
    assert check(typed, "3.6").score == 0


@pytest.mark.parametrize(
    ("typed", "key", "status"),
    [
        ("about 3.9 g", "3.6 g", "wrong"),
        ("m = 2.0 * 1.8 = 3.60 g", "3.6 g", "partial"),
        ("about four", "3.6", "review"),
        ("Answer - 3.6 g", "3.6 g", "review"),
        ("four hundred", "4", "review"),
        ("twenty one", "20", "review"),
        ("1 h 90 min", "150 min", "review"),
        ("1 kg 30 cm", "130 cm", "review"),
        ("89.5 g ± 6 %", "(89.5 ± 0.5) g", "review"),
        ("2.5x103", "2.5e3", "review"),
    ],
)
def test_wording_makes_no_other_answer_right(check, typed, key, status):
    assert check(typed, key).status == status


def status_of(mark_parts, typed, key):
    return mark_parts([typed], [KeyedPart(key, "")], load_rules("textbook"), "en")[0].status


def test_mixed_units_are_no_conversion(mark_parts):
    key = QuantityKey(Decimal(90), digits="exact", unit="min", unit_rule="asked")
    assert status_of(mark_parts, "1 h 30 min", key) == "review"


YES_OR_NO, KINDS = ("yes", "no"), ("a random error", "a systematic error", "precise, not accurate")


@pytest.mark.parametrize(
    ("typed", "options", "chosen"),
    [
        ("Yes, they agree", YES_OR_NO, 0),
        ("They do not agree.", YES_OR_NO, 1),
        ("No, because 9.81 is outside", YES_OR_NO, 1),
        ("Nie, nie są zgodne", ("tak", "nie"), 1),
        ("A, yes", YES_OR_NO, 0),
        ("Yes, they don't agree", YES_OR_NO, None),
        ("yes or no", YES_OR_NO, None),
        ("I don't know", YES_OR_NO, None),
        ("Option B", KINDS, 1),
        ("Odp.: B", KINDS, 1),
        ("B because it repeats", KINDS, 1),
        ("systematic", KINDS, 1),
        ("error", KINDS, None),
        ("not random", KINDS, None),
        ("accurate", KINDS, None),
        ("A or B", KINDS, None),
        ("A, B", KINDS, None),
        ("It is not B", KINDS, None),
    ],
)
def test_a_choice_in_words(mark_parts, typed, options, chosen):
    statuses = [status_of(mark_parts, typed, ChoiceKey(right, options)) for right in (0, 1)]
    assert (
        statuses == {0: ["correct", "wrong"], 1: ["wrong", "correct"], None: ["review"] * 2}[chosen]
    )
