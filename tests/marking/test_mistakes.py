"""Every known mistake is named. Each typed answer was worked out by hand, the wrong way."""

import re
from decimal import Decimal

import pytest
from tests.classroom import drawn, spec_of

from sigsheet.language import catalogue
from sigsheet.marking.marker import mark
from sigsheet.problems.specs.bank import find_spec
from sigsheet.problems.topics import TOPICS
from sigsheet.rules.loading import load_rules
from sigsheet.solving.mistakes.known import KNOWN_MISTAKES

SUM = "{a: 20.0 ± 0.3, b: 12.0 ± 0.4}"
WIDE = "{a: 20.0 ± 0.2, b: 12.0 ± 0.7}"
SIDES = "{a: 12.0 ± 0.3, b: 5.0 ± 0.2}"
DECAY = "{d: {x: {name: t, values: [0, 1, 2, 3]}, y: {name: U, values: [8.00, 4.85, 2.94, 1.79]}}}"
LINE = "{s: 5.0, d: {x: {name: c, values: [2, 4, 6, 8]}, y: {name: A, values: [4, 6, 8, 10]}}}"
METER = (
    "{x: {instrument: meter, shows: v, resolution: 0.5, range: 15, unit: V, accuracy_class: 2.5}}"
)
DISPLAY = (
    "{x: {instrument: display, shows: v, resolution: 0.01, unit: V, per_cent: 0.5, counts: 2}}"
)


@pytest.fixture
def verdicts(mark_parts):
    def of(given, parts, *answers, rules="textbook"):
        spec = spec_of(f"level: advanced\ntext: T\ngiven: {given}\nparts: [{parts}]")
        return mark_parts(answers, drawn(spec, rules=rules)[0].parts, load_rules(rules), "en")

    return of


@pytest.mark.parametrize(
    ("given", "find", "typed", "reason"),
    [
        ("{x: 2.468}", "{round: x, figures: 2}", "2.4", "truncated"),
        ("{x: 2.449}", "{round: x, figures: 2}", "2.5", "rounded-twice"),
        ("{x: 2.45}", "{round: x, figures: 2}", "2.4", "other-tie-rule"),
        ("{x: 12.3456}", "{round: x, figures: 3}", "12.346", "places-for-figures"),
        ("{x: 12.3456}", "{round: x, places: 3}", "12.3", "figures-for-places"),
        ("{x: 2.468}", "{round: x, figures: 2}", "2.468", "copied"),
        ("{x: 3.197}", "{round: x, figures: 3}", "3.2", "trailing-zeros-dropped"),
        ("{x: 0.00520}", "{count: x}", "5", "leading-zeros-counted"),
        ("{x: 0.00520}", "{count: x}", "2", "trailing-zeros-dropped"),
        ("{a: 0.052, b: 1.237}", "a * b", "0.0643", "leading-zeros-counted"),
        ("{a: 9.8, b: 4.57}", "a + b", "14", "product-rule-on-sum"),
        ("{a: 12.7, b: 2.34}", "a / b", "5.4", "sum-rule-on-product"),
        ("{a: 5.146, b: 5.01, c: 30.00}", "(a - b) * c", "4.2", "rounded-too-early"),
        ("{a: 2.137}", "3 * a", "6", "exact-number-counted"),
        ("{a: 3.2e-4}", "-log(a)", "3.5", "characteristic-counted"),
        ("{a: 25.0}", "log(a)", "3.219", "ln-for-log"),
        (SUM, "a * b", "240.0 ± 0.7", "absolute-added-in-product"),
        (WIDE, "a - b", "8.0 ± 0.5", "errors-subtracted"),
        (SUM, "a + b", "32.0 ± 0.7", "linear-for-quadrature"),
        (SUM, "{formula: a + b, method: worst-case}", "32.0 ± 0.5", "quadrature-for-linear"),
        ("{a: 2.00 ± 0.02}", "a^3", "8.00 ± 0.08", "exponent-forgotten"),
        ("{a: {value: 2.00, limit: 0.06}}", "2 * a", "4.00 ± 0.12", "root-3-forgotten"),
        ("{x: 2.5 m^2}", "{convert: x, to: cm^2}", "2.5e2 cm2", "prefix-not-raised"),
        ("{x: 36 km/h}", "{convert: x, to: m/s}", "130 m/s", "factor-inverted"),
        ("{x: 36 km/h}", "{convert: x, to: m/s}", "36 km/h", "other-unit"),
        (
            "{x: {value: 5.00 °C, difference: true}}",
            "{convert: x, to: K}",
            "278.15 K",
            "offset-on-difference",
        ),
        ("{x: 0.0520}", "{scientific: x}", "52.0e-3", "not-scientific"),
        (SIDES, "a * b", "60.00 ± 0.06", "uncertainties-multiplied"),
        (SIDES, "a / b", "2.4 ± 1.5", "uncertainties-multiplied"),
        ("{a: 8.0 ± 0.3}", "a^2", "64.00 ± 0.09", "uncertainty-raised"),
        ("{a: 8.0 ± 0.3}", "a^2", "64.0 ± 0.6", "absolute-times-exponent"),
        ("{a: 8.0 ± 0.3}", "a^2", "64.0 ± 0.3", "uncertainty-unchanged"),
        (SUM, "a + b", "32.00 ± 0.25", "squares-not-rooted"),
        (SUM, "a + b", "32.0 ± 1.2", "relative-added-in-sum"),
        ("{a: 20.0 ± 0.6}", "log(a)", "1.30 ± 0.03", "ln-10-forgotten"),
        ("{v: 6.22400 ± 0.02971}", "v", "6.22 ± 0.02", "truncated"),
        ("{p: 10.47}", "10^(-p)", "3.0e10", "exponent-sign-lost"),
        ("{p: 2.40}", "exp(-p)", "0.0040", "other-base"),
        ("{x: 4.21 kg}", "{convert: x, to: oz}", "9.28 oz", "link-skipped"),
        ("{x: 72.0 km/h}", "{convert: x, to: m/s}", "1200 m/s", "link-skipped"),
        ("{x: 98.6 °F}", "{convert: x, to: °C}", "209.5 °C", "scale-wrong-way"),
        ("{x: 98.6 °F}", "{convert: x, to: °C}", "72.6 °C", "scale-formula"),
        ("{x: -12.40 °C}", "{convert: x, to: K}", "285.55 K", "minus-ignored"),
        ("{x: 8.020e12}", "{count: x}", "6", "power-counted"),
        ("{x: 20.50}", "{count: x}", "2", "no-zeros-counted"),
        ("{x: 96200}", "{count: x, want: most}", "3", "doubtful-zeros-left-out"),
        ("{x: 6678123}", "{round: x, figures: 3}", "668", "place-zeros-dropped"),
        ("{x: 9.9962}", "{round: x, figures: 3}", "9.99", "truncated"),
        ("{a: 12.34, b: 1.2, c: 3.14}", "a + b + c", "16.6", "truncated"),
        ("{a: 12.011, b: 1.008}", "2 * a + 6 * b", "13.019", "counts-ignored"),
        (DECAY, "{line: d, plot: ln y}", "0.49", "sign"),
        (DECAY, "{line: d, plot: ln y}", "-0.22", "ln-for-log"),
        (LINE, "{line: d, want: x, at: s}", "4.0", "forced-through-origin"),
        (LINE, "{line: d, want: intercept}", "0", "forced-through-origin"),
        ("{}", "{prefix: m, on: g}", "-6", "other-prefix"),
    ],
)
def test_the_mistake_is_named(verdicts, given, find, typed, reason):
    (verdict,) = verdicts(given, find, typed)
    assert verdict.reasons[0] == reason
    assert verdict.status != "correct"


def test_a_guard_digit_in_each_step_is_right_too(verdicts):
    # Exactly, 1.549² = 2.399401 and 2.399401 × 1.021 = 2.44979 → 2.4; with 1.55 × 1.55 × 1.02, 2.5.
    given, formula = "{a: 1.549, b: 1.549, c: 1.021, d: 1.0}", "a * b * c * d"
    statuses = [verdicts(given, formula, typed)[0].status for typed in ("2.4", "2.5", "2.6")]
    assert statuses == ["correct", "correct", "wrong"]


def test_at_least_takes_more_figures_but_not_fewer(verdicts):
    find = "{formula: a / 3, at_least: 3}"
    statuses = [
        verdicts("{a: 2.0}", find, typed)[0].status for typed in ("0.667", "0.66667", "0.67")
    ]
    assert statuses == ["correct", "correct", "partial"]


@pytest.mark.parametrize(
    ("given", "rules", "typed", "status"),
    [
        ("(35.8 ± 0.1) g", "textbook", "(35.800 ± 0.100) g", "partial"),
        ("(42.0 ± 0.5) g", "ptf", "42.00(50) g", "correct"),  # the sheet says "two figures"
        ("(40.712 ± 0.973) g", "textbook", "(40.7 ± 1.0) g", "correct"),
        ("(40.712 ± 0.973) g", "textbook", "(41 ± 1) g", "correct"),
        ("(40.712 ± 0.873) g", "textbook", "(40.7 ± 1.0) g", "partial"),
    ],
)
def test_an_uncertainty_that_follows_the_printed_rule_is_right(
    verdicts, given, rules, typed, status
):
    assert verdicts(f"{{m: {given}}}", "m", typed, rules=rules)[0].status == status


@pytest.mark.parametrize(
    ("settings", "typed", "score", "reason"),
    [
        ("", "2.47", 0, "not-rounded-enough"),
        ("", "2", 0, "rounded-too-far"),
        (", weights: {value: 1, digits: 3}", "2.47", 0.25, "too-many-digits"),
    ],
)
def test_a_rounding_is_all_or_nothing_unless_the_value_has_a_weight(
    verdicts, settings, typed, score, reason
):
    (verdict,) = verdicts("{x: 2.468}", f"{{round: x, figures: 2{settings}}}", typed)
    assert (verdict.score, verdict.reasons[-1]) == (score, reason)


@pytest.mark.parametrize(
    ("typed", "outcome"),
    [
        ("12.34567 ± 0.02364", "wrong copied"),
        ("12.3457 ± 0.0236", "wrong not-rounded-enough"),
        ("12.34567 ± 0.02", "partial places-differ"),
    ],
)
def test_rounding_half_of_a_raw_result_is_not_called_copying(verdicts, typed, outcome):
    (verdict,) = verdicts("{v: 12.34567 ± 0.02364}", "v", typed)
    assert " ".join((verdict.status, *verdict.reasons)) == outcome


@pytest.mark.parametrize(
    ("find", "typed", "outcome"),
    [
        ("{relative: x}", "0.0003", "partial other-unit"),
        ("{relative: x}", "0.03 %", "correct"),
        # 7 / 20000 is 0.035 %, and 0.03 % would be no upper bound.
        ("{relative: x, quick: true}", "0.04 %", "correct"),
        ("{relative: x, quick: true}", "0.03 %", "wrong bound-rounded-down"),
    ],
)
def test_a_per_cent_and_a_bound_are_given_as_asked(verdicts, find, typed, outcome):
    (verdict,) = verdicts("{x: 23456 ± 7}", find, typed)
    assert " ".join((verdict.status, *verdict.reasons)) == outcome


def test_no_mistake_is_named_where_two_give_the_same_answer(verdicts):
    given = (
        "{a: {value: 20.0, limit: 0.6}, b: {value: 12.0, limit: 0.6}, c: {value: 5.0, limit: 0.6}}"
    )
    # Added, 3 × 0.6/√3 = 1.04. In quadrature with no √3, 0.6 × √3 = 1.04 too.
    assert verdicts(given, "a + b + c", "37.0 ± 1.0")[0].reasons == ("wrong-uncertainty",)


def test_the_table_value_copied_as_a_result_earns_nothing(verdicts):
    given, parts = "{a: 4.912 ± 0.021, t: 9.8}", "{formula: 2 * a, name: g}, {agree: [g, t]}"
    scores = [verdicts(given, parts, typed, "")[0].score for typed in ("9.8", "9.8 ± 0.1", "9.82")]
    assert scores == [0, 0, pytest.approx(2.5 / 9.5)]


@pytest.mark.parametrize("typed", ["s", "second", "s (second)", "sekunda [s]", "s - second"])
def test_a_symbol_may_have_its_name_beside_it(verdicts, typed):
    assert verdicts("{}", "{si_unit: s}", typed)[0].score == 1


def test_a_decimal_comma_is_no_slip_of_style(mark_parts):
    (problem,) = drawn(spec_of("find: {writing: unit-case, want: rewrite}"))
    typed = problem.parts[0].answer.replace(".", ",")
    assert mark_parts([typed], problem.parts, load_rules("textbook"), "en")[0].score == 1


@pytest.mark.parametrize(
    ("meter", "volts", "answers"),
    [
        (METER, "6.5 V", ("6.5 V", "0.375 V", "0.22 V")),
        (DISPLAY, "6.03 V", ("6.03 V", "0.050 V", "0.029 V")),
    ],
)
def test_the_accuracy_of_meters(verdicts, meter, volts, answers):
    parts = ", ".join(f"{{read: x, want: {want}}}" for want in ("value", "limit", "standard"))
    found = verdicts(f"{{v: {volts}, {meter[1:]}", parts, *answers, rules="ptf")
    assert [(each.status, each.reasons) for each in found] == [("correct", ())] * 3


@pytest.mark.parametrize(("table", "letter"), [("450", "A"), ("400", "B")])
def test_agreement_allows_two_standard_uncertainties(verdicts, table, letter):
    assert (
        verdicts(f"{{c: 479 ± 23, t: {table}}}", "{agree: [c, t]}", letter)[0].status == "correct"
    )


LAB = "{a: (2.00 ± 0.02) cm, m: 64.0 g, t: 8.0 g/cm^3}"
LAB_PARTS = "{formula: a^3, name: V}, {formula: m / V, name: rho}, {agree: [rho, t]}"


@pytest.mark.parametrize(
    ("answers", "scores"),
    [
        (("(8.0 ± 0.2) cm3", "(8.0 ± 0.2) g/cm3", "yes"), [1, 1, 1]),
        (("(4.00 ± 0.08) cm3", "(16.0 ± 0.3) g/cm3", "no"), [0, 1, 1]),
        (("(4000 ± 80) mm3", "(1.60 ± 0.03)e4 kg/m3", "B"), [0, 1, 1]),
        (("(4.00 ± 0.08) cm3", "(8.0 ± 0.2) g/cm3", "yes"), [0, 1, 1]),
        (("(4.00 ± 0.08) cm3", "(12.0 ± 0.3) g/cm3", ""), [0, 0, 0]),
        (("(1.00 ± 0.02) cm3", "(64.0 ± 1.3) g/cm3", ""), [0, 0, 0]),
        (("(800 ± 20) cm3", "(0.080 ± 0.002) g/cm3", "no"), [0, 0, 0]),
        (("0 cm3", "0 g/cm3", "no"), [0, 0, 0]),
        (("", "(8.0 ± 0.2) g/cm3", "yes"), [0, 1, 1]),
    ],
)
def test_an_error_is_carried_forward_unless_it_is_trivial_or_absurd(verdicts, answers, scores):
    assert [each.score for each in verdicts(LAB, LAB_PARTS, *answers)] == scores


def test_an_unrounded_result_is_not_taken_for_another_mistake(verdicts):
    # 9.8 + 4.57 = 14.37, which also rounds to 14, the result by the rule for products.
    assert verdicts("{a: 9.8, b: 4.57}", "a + b", "14.37")[0].reasons == ("too-many-digits",)


def test_every_known_mistake_has_its_sentences_and_a_lesson():
    assert KNOWN_MISTAKES.keys() <= catalogue("en", "reasons").keys()
    assert {mistake.lesson for mistake in KNOWN_MISTAKES.values()} <= TOPICS.keys()
    named = {code for topic in TOPICS.values() for code in (*topic.about, *topic.explains)}
    assert named <= catalogue("en", "reasons").keys()


@pytest.mark.parametrize(
    ("typed", "reason"),
    [("20.0 ± 0.1 s", "periods-not-divided"), ("2.0 ± 0.1 s", "spread-not-divided")],
)
def test_ten_periods_timed_ten_times_are_not_mistaken_for_a_sum(verdicts, typed, reason):
    readings = ", ".join(["19.7", "20.3"] * 5)  # their mean is 20.0 s, and s/√n is 0.1 s
    given = f"{{t: {{readings: [{readings}], unit: s}}}}"
    assert verdicts(given, "{mean: t, divide_by: 10}", typed)[0].reasons[0] == reason


def test_mistakes_with_a_histogram_are_named():
    rules = load_rules("textbook")
    (problem,) = drawn(find_spec("read-a-histogram"))
    count, share, mean = problem.parts
    heights = [int(each) for each in re.findall("[0-9]+", count.steps[0].maths)[:-1]]
    first = (len(heights) - 3) // 2
    cases = [
        (count, max(heights), "tallest-bar"),
        (share, f"{sum(heights[first : first + 3])} %", "count-for-share"),
        (mean, f"{mean.key.value - Decimal('0.05')} s", "edges-for-middles"),
    ]
    for part, typed, reason in cases:
        assert mark(str(typed), part.key, rules, "en").reasons[0] == reason
