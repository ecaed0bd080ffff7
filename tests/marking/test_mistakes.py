"""Every known mistake is named. Each typed answer was worked out by hand, the wrong way."""

import pytest
from tests.classroom import drawn, spec_of

from sigsheet.language import catalogue
from sigsheet.problems.topics import TOPICS
from sigsheet.rules.loading import load_rules
from sigsheet.solving.mistakes.known import KNOWN_MISTAKES

SUM = "{a: 20.0 ± 0.3, b: 12.0 ± 0.4}"
WIDE = "{a: 20.0 ± 0.2, b: 12.0 ± 0.7}"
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
