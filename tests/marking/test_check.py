import pytest
from hypothesis import given
from hypothesis import strategies as st

import sigsheet

STATUSES = {"correct", "partial", "wrong", "blank", "review"}


@pytest.mark.parametrize(
    ("typed", "key", "outcome"),
    [
        ("v = 7,20", "7.20", "correct"),
        ("720e-2", "7.20", "correct"),
        ("7.20.", "7.20", "correct"),
        ("7.204", "7.20", "partial too-many-digits"),
        ("7.2", "7.20", "partial too-few-digits"),
        ("7.2", "7.24", "partial too-few-digits"),
        ("7", "7.24", "wrong"),
        ("7.206", "7.20", "wrong"),
        ("7", "7.000", "partial too-few-digits"),
        ("9.6", "1.0e1", "wrong"),
        ("10", "1.0e1", "correct"),
        ("1200", "1.23e3", "partial too-few-digits"),
        ("1230", "1.2e3", "partial too-many-digits"),
        ("−7.20", "7.20", "wrong sign"),
        ("0.720", "7.20", "wrong power-of-ten"),
        ("0", "7.2e-9", "wrong"),
        ("0", "0.00", "partial too-few-digits"),
        (" \u00a0", "7.20", "blank"),
        ("3.6*2", "7.2", "review unreadable"),
        ("7,200", "7.200", "review ambiguous-separator"),
        ("1e999999999", "7.2", "review too-large-exponent unreadable"),
        pytest.param("7" * 10**6, "7.2", "review too-long unreadable", id="a megabyte"),
        ("7.2 ± 0.1", "7.2", "partial extra-uncertainty"),
        ("7.2 g", "7.2", "wrong wrong-unit"),
        ("2 s.f.", "2", "correct"),
        ("7.20 g (3 sig figs)", "7.20 g", "correct"),
        ("4 cyfry znaczące", "4", "correct"),
        ("2 kgs.", "2", "review unknown-unit"),
        ("0.12 M HCl", "0.12 mol/L", "correct unit-abbreviation"),
        ("2.5 g Mg", "2.5 g", "correct"),
        ("2.6 g Mg", "2.5 g", "wrong"),
        ("2.5 g C", "2.5 mol", "wrong wrong-unit"),
        ("2.5 mol N2", "2.5 mol", "correct"),
        ("2.5 g CuSO4·5H2O", "2.5 g", "correct"),
        ("2.5 mol HCl/L", "2.5 mol/L", "correct"),
        ("2,5 g wody", "2.5 g", "correct"),
        ("2.5 cm of wire", "2.5 cm", "correct"),
        ("2.5 s (seconds)", "2.5 s", "correct"),
        ("2.5 % w/w", "2.5 %", "correct"),
        ("6,07 pH", "6.07", "correct"),
        ("2.5 g or more", "2.5 g", "review not-definite unreadable"),
        ("2.5 g lub więcej", "2.5 g", "review not-definite unreadable"),
        ("2.5 J/mol K", "2.5 J/mol", "review unknown-unit"),
        ("2.5 s s", "2.5 s", "wrong wrong-unit"),
        ("4.7 K ohms", "4.7 kΩ", "review unknown-unit"),
        ("24.5 ML", "24.5 cm^3", "partial unit-case"),
        ("2.5 Nm", "2.5 N", "wrong wrong-unit"),
        ("5.0 ms", "5.0 m s", "wrong wrong-unit"),
        ("9.8 ms^-2", "9.8 m/s^2", "correct unit-product"),
        ("0.60 W/mK", "0.60 W/(m K)", "correct unit-product"),
        ("3.1 M^-1 s^-1", "3.1 L/(mol s)", "correct unit-abbreviation"),
        ("72 kmh", "72 km/h", "partial missing-slash"),
        ("2.5 S", "2.5 s", "partial unit-case"),
        ("0.12 m", "0.12 mol/L", "partial unit-case"),
        ("2.5 kn", "1.3 m/s", "review unknown-unit"),
        ("4.0 gm", "4.0 g", "correct unit-abbreviation"),
        ("150 mcg", "150 µg", "correct unit-abbreviation"),
        ("1.25 Cal", "1.25 kcal", "correct"),
        ("1.25 cal", "1.25 kcal", "wrong power-of-ten"),
        ("2.5 ppm", "2.5 mg/kg", "correct"),
        ("68.0 °F", "20.0 °C", "correct"),
        ("20.0 °F", "20.0 °C", "wrong"),
        ("22.2 °C", "72.0 °F", "correct"),
        ("77 F", "25 °C", "partial degree-sign"),
        ("25 stopni", "25 °C", "partial degree-scale"),
        ("4.1 %", "4.1", "review ambiguous-per-cent"),
        ("103 cm kw.", "103 cm^2", "correct"),
        ("103 sq cm", "103 cm^2", "correct names-and-symbols"),
        ("3 or 4", "3", "review not-definite unreadable"),
        ("25.0 C", "25.0 °C", "partial degree-sign"),
        ("4.52 m (u = 0.03 m)", "4.52(3) m", "correct"),
        ("7.2", "7.2 g", "partial missing-unit"),
        ("0.485", "48.5 %", "correct"),
        ("26 km/h", "7.2 m/s", "correct"),
        ("25.92 km/h", "7.2 m/s", "correct"),
        ("25.9 km/h", "7.2 m/s", "partial too-many-digits"),
        ("1.57 rad", "90.0°", "correct"),
        ("298.1 K", "25.0 °C", "correct"),
        ("298.2 K", "25.0 °C", "correct"),
        ("25.0 K", "25.0 °C", "wrong"),
        ("(4.52 +/- 0.03)e3 mm", "(4.52 ± 0.03) m", "correct"),
        ("4.52(3) m", "(4.52 ± 0.03) m", "correct"),
        ("4.52 m ± 3 cm", "(4.52 ± 0.03) m", "correct"),
        ("4,520 ± 0,030", "4.52 ± 0.03", "correct"),
        ("x = 4.52 m, Δx = 0.03 m", "(4.52 ± 0.03) m", "correct"),
        ("4.52(0.03)", "4.52 ± 0.03", "correct"),
        ("4520 ± 30", "(4.52 ± 0.03)e3", "correct"),
        ("4.5 ± 0.03", "4.52 ± 0.03", "partial places-differ"),
        ("4.52 ± 0.03e3", "(4.52 ± 0.03)e3", "review ambiguous-power"),
        ("4.5200 ± 0.0300", "4.52 ± 0.03", "partial too-many-digits"),
        ("4.52 ± 0.05", "4.52 ± 0.03", "partial wrong-uncertainty"),
        ("4.52 ± 0", "4.52 ± 0.03", "partial wrong-uncertainty places-differ"),
        ("4.52 ± 1%", "4.52 ± 0.03", "review per-cent-form"),
        ("89.5 ± 0.6 % g/mol", "(89.5 ± 0.5) g/mol", "correct"),
        ("4.9 ± 0.5", "4.52 ± 0.03", "wrong"),
        ("(293.15 ± 0.50) K", "(20.00 ± 0.50) °C", "correct"),
        ("(36.0 ± 0.7) km/h", "(10.0 ± 0.2) m/s", "correct"),
    ],
)
def test_verdicts(check, typed, key, outcome):
    verdict = check(typed, key)
    assert {verdict.status, *verdict.reasons} == set(outcome.split())
    assert {"correct": verdict.score == 1, "partial": 0 < verdict.score < 1}.get(
        verdict.status, not verdict.score
    )


@pytest.mark.parametrize(
    ("typed", "tolerance", "status"),
    [
        ("51.0 g", "2%", "correct"),
        ("49.0 g", "2 %", "correct"),
        ("51.1 g", "2%", "wrong"),
        ("0.0503 kg", "0,3", "correct"),
        ("50.4 g", "0.3", "wrong"),
        ("49.9 g", "1 digit", "correct"),
        ("50.05 g", "1 cyfra", "partial"),
        ("51 g", "2%", "partial"),
    ],
)
def test_a_tolerance_includes_its_ends_and_leaves_the_digit_rule(check, typed, tolerance, status):
    assert check(typed, "50.0 g", tolerance=tolerance).status == status


def test_a_foreign_mark_before_three_digits_is_unclear_and_the_own_mark_is_not(check):
    statuses = [
        check(typed, "39000", lang=lang).status
        for lang in ("en", "pl")
        for typed in ("39.000", "39,000")
    ]
    assert statuses == ["wrong", "correct", "review", "wrong"]


def test_the_book_decides_on_ambiguous_zeros_and_the_form(check):
    assert check("500", "5.00e2", rules="chemistry").reasons == ("ambiguous-zeros",)
    assert check("500", "5e2", rules="chemistry").status == "correct"
    assert check("4.520 ± 0.031", "4.520(31)", rules="ptf").reasons == ("plus-minus-form",)
    assert check("4.520 ± 0.031", "4.520 ± 0.031", rules="ptf").status == "correct"
    assert check("4.520 ± 0.031", "4.520(31)", rules="gum").status == "correct"


@pytest.mark.parametrize(
    "options", [{"expected": "x"}, {"tolerance": "a bit"}, {"rules": "mine"}, {"lang": "xx"}]
)
def test_only_the_teachers_side_can_raise(options):
    with pytest.raises(sigsheet.SigsheetError):
        sigsheet.check(**{"typed": "1", "expected": "1"} | options)


@given(
    st.text() | st.text("0123456789.,-+±eE×^()/ ²⁻%°=umgksΩ", max_size=25),
    st.sampled_from(["3.6", "0.00", "(2.37 ± 0.03) m/s", "25.0 °C", "7.776(17)", "48 %"]),
)
def test_no_text_makes_check_raise(text, key):
    assert sigsheet.check(text, key, rules="ptf").status in STATUSES


@given(
    st.integers(101, 99999), st.integers(-3, 3), st.sampled_from(["3.62", "3.6", "1.020", "36.20"])
)
def test_a_verdict_does_not_depend_on_spelling(digits, power, key):
    first, rest = str(digits)[0], str(digits)[1:]
    raised = str(power).translate(str.maketrans("0123-", "⁰¹²³⁻"))
    spellings = [
        f"{first}.{rest}e{power}",
        f"{first},{rest} × 10^{power}",
        f"+{first}.{rest}·10{raised}",
        f"x = 0.{digits}*10**({power + 1})",
        f" {first}.{rest} E{power:+03d}",
    ]
    assert len({sigsheet.check(text, key, lang="pl") for text in spellings}) == 1


@pytest.mark.parametrize(
    ("typed", "key", "is_correct"),
    [
        ("(30 ± 1) g", "(27 ± 1) g", False),
        ("(120 ± 2) g", "(123 ± 2) g", False),
        ("(2000 ± 100) g", "(2.3 ± 0.1) kg", False),
        ("(30 ± 1) g", "(30 ± 1) g", True),
        ("(2000 ± 100) g", "(2.0 ± 0.1) kg", True),
        ("(2300 ± 100) g", "(2.3 ± 0.1) kg", True),
        ("(120 ± 2) g", "(120.3 ± 2.3) g", True),
    ],
)
def test_final_zeros_cannot_hide_a_value_rounded_past_its_uncertainty(
    check, typed, key, is_correct
):
    verdict = check(typed, key)
    assert (verdict.status == "correct") == is_correct
    assert is_correct or "places-differ" in verdict.reasons
