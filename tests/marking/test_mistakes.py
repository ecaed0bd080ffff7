"""Every known mistake is named. Each typed answer was worked out by hand, the wrong way."""

import pytest
from tests.classroom import drawn, spec_of

from sigsheet.marking.marker import mark_parts
from sigsheet.rules.loading import load_rules

SUM = "{a: 20.0 ± 0.3, b: 12.0 ± 0.4}"
WIDE = "{a: 20.0 ± 0.2, b: 12.0 ± 0.7}"
METER = (
    "{x: {instrument: meter, shows: v, resolution: 0.5, range: 15, unit: V, accuracy_class: 2.5}}"
)
DISPLAY = (
    "{x: {instrument: display, shows: v, resolution: 0.01, unit: V, per_cent: 0.5, counts: 2}}"
)


def verdicts(given, parts, *answers, rules="textbook"):
    spec = spec_of(f"level: advanced\ntext: T\ngiven: {given}\nparts: [{parts}]")
    return mark_parts(answers, drawn(spec, rules=rules)[0].parts, load_rules(rules), "en")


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
def test_the_mistake_is_named(given, find, typed, reason):
    (verdict,) = verdicts(given, find, typed)
    assert verdict.reasons[0] == reason
    assert verdict.status != "correct"


def test_a_guard_digit_in_each_step_is_right_too():
    # Exactly, 1.549² = 2.399401 and 2.399401 × 1.021 = 2.44979 → 2.4; with 1.55 × 1.55 × 1.02, 2.5.
    given, formula = "{a: 1.549, b: 1.549, c: 1.021, d: 1.0}", "a * b * c * d"
    statuses = [verdicts(given, formula, typed)[0].status for typed in ("2.4", "2.5", "2.6")]
    assert statuses == ["correct", "correct", "wrong"]


def test_at_least_takes_more_figures_but_not_fewer():
    find = "{formula: a / 3, at_least: 3}"
    statuses = [
        verdicts("{a: 2.0}", find, typed)[0].status for typed in ("0.667", "0.66667", "0.67")
    ]
    assert statuses == ["correct", "correct", "partial"]


def test_a_resolution_is_never_padded():
    assert verdicts("{m: (35.8 ± 0.1) g}", "m", "(35.80 ± 0.10) g")[0].status == "partial"


@pytest.mark.parametrize(
    ("meter", "volts", "answers"),
    [
        (METER, "6.5 V", ("6.5 V", "0.375 V", "0.22 V")),
        (DISPLAY, "6.03 V", ("6.03 V", "0.050 V", "0.029 V")),
    ],
)
def test_the_accuracy_of_meters(meter, volts, answers):
    parts = ", ".join(f"{{read: x, want: {want}}}" for want in ("value", "limit", "standard"))
    found = verdicts(f"{{v: {volts}, {meter[1:]}", parts, *answers, rules="ptf")
    assert [(each.status, each.reasons) for each in found] == [("correct", ())] * 3


@pytest.mark.parametrize(("table", "letter"), [("450", "A"), ("400", "B")])
def test_agreement_allows_two_standard_uncertainties(table, letter):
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
def test_an_error_is_carried_forward_unless_it_is_trivial_or_absurd(answers, scores):
    assert [each.score for each in verdicts(LAB, LAB_PARTS, *answers)] == scores


def test_an_unrounded_result_is_not_taken_for_another_mistake():
    # 9.8 + 4.57 = 14.37, which also rounds to 14, the result by the rule for products.
    assert verdicts("{a: 9.8, b: 4.57}", "a + b", "14.37")[0].reasons == ("too-many-digits",)
