"""What `validate` finds in an exercise that loads and draws, but would go wrong in class."""

import pytest
from tests.classroom import drawn, run, spec_of, write

import sigsheet

RANGE = "{from: 2.00, to: 9.00}"
TWO = f"a: {RANGE}, b: {RANGE}"
UNCERTAIN = (
    "a: {from: 2.00, to: 9.00, uncertainty: 0.05}, b: {from: 1.00, to: 3.00, uncertainty: 0.03}"
)
METER = "instrument: meter, shows: a, resolution: 0.5, range: 15, unit: V"


def validated(folder, given, rest, status=2, topic="products"):
    text = f"id: own\ntopic: {topic}\nlevel: advanced\ntext: Use {{{{ a }}}} and {{{{ b }}}}.\n"
    file = write(folder / "own.yml", f"{text}given: {{{given}}}\n{rest}\n")
    return run("validate", file, "--seeds", 30, status=status)


@pytest.mark.parametrize(
    ("given", "rest", "message"),
    [
        (TWO, "parts: [a * b, {formula: (a + 200) / (b + 100), figures: 2}]", "The guess “"),
        ("a: {from: 200.0, to: 900.0}, b: {from: 0.011, to: 0.039}", "find: a + b", "Copying “a”"),
        (TWO, "parts: [a * b, b * a]", "the same answer as part a in 100 %"),
        (TWO, "find: {options: {x: X, y: Y}, when: {x: a > 3, y: a <= 3}}", "The guess “X”"),
    ],
)
@pytest.mark.slow
def test_marks_that_come_free_are_a_fault(tmp_path, given, rest, message):
    assert message in validated(tmp_path, given, rest)


def test_a_key_that_fails_its_own_marking_is_a_fault(tmp_path, monkeypatch):
    # No exercise is known to have such a key, so the marker is made to read another answer.
    from sigsheet.problems import marking

    real = marking.mark_parts
    monkeypatch.setattr(marking, "mark_parts", lambda _, *rest: real(["987654"], *rest))
    assert "does not earn full marks" in validated(tmp_path, TWO, "find: a * b")


def test_a_fair_choice_of_two_is_no_fault(tmp_path):
    rest = "find: {options: {x: X, y: Y}, when: {x: a > b, y: a < b}}"
    assert "No faults" in validated(tmp_path, TWO, rest, status=0)


@pytest.mark.slow
def test_a_wrong_method_that_is_right_is_drawn_again_or_a_fault(tmp_path):
    given = "a: {from: 2.00, to: 9.00, uncertainty: 0.4}, b: {from: 2.00, to: 9.00, limit: 0.001}"
    assert "“linear-for-quadrature” gives the right" in validated(
        tmp_path, given, "find: a * b", topic="propagation"
    )
    validated(tmp_path, given, "find: {formula: a * b, about: none}", 0, "propagation")
    # Two factors with two places each: the rule for sums keeps two places too, below 10.
    spec = spec_of(
        f"text: T\ngiven: {{{TWO}}}\nfind: {{formula: a * b, about: sum-rule-on-product}}"
    )
    assert min(problem.parts[0].key.value for problem in drawn(spec, 60)) >= 10


@pytest.mark.parametrize(
    ("given", "rest", "field"),
    [
        (f"a: {{from: 2.0, to: 9.0, step: 0.5, figures: 3}}, b: {RANGE}", "find: a * b", "step"),
        (f"a: {{from: 2.00, to: 9.00, difference: true}}, b: {RANGE}", "find: a * b", "difference"),
        (
            f"a: {{value: 2, exact: true, notation: scientific}}, b: {RANGE}",
            "find: a * b",
            "notation",
        ),
        (f"a: {{value: 2.0 ± 0.1, limit: 0.2}}, b: {RANGE}", "find: a * b", "±"),
        (TWO, "find: {formula: a * b, method: quadrature}", "method"),
        (UNCERTAIN, "find: {formula: a * b, aim: rounds-up}", "aim"),
        (UNCERTAIN, "find: {formula: a * b, want: largest, figures: 2}", "figures"),
        (UNCERTAIN, "find: {most_precise: [a, b], tolerance: 1%}", "tolerance"),
        (TWO, "find: a * b\ncases: [{find: a + b}, {find: a / b}]", "find"),
        (
            f"a: {{from: 2.0, to: 9.0, unit: V}}, b: {{{METER}, accuracy_class: 2.5, counts: 2}}",
            "find: {read: b, want: value}",
            "counts",
        ),
    ],
)
def test_a_field_with_no_effect_is_a_fault_and_is_told_when_printing(tmp_path, given, rest, field):
    assert f"“{field}” has no effect" in validated(tmp_path, given, rest)
    sheet = write(tmp_path / "sheet.yml", "title: T\nquestions: [own.yml]")
    said = run("assign", sheet, "--variants", 1, "--out", tmp_path / "out", "--no-pdf")
    assert f"“{field}” has no effect" in said
    assert f"“{field}” has no effect" in run("generate", tmp_path / "own.yml")


@pytest.mark.parametrize(
    ("given", "find", "answer"),
    [
        (
            "a: 6.03 V, b: {instrument: display, shows: a, resolution: 0.01, unit: V, counts: 3}",
            "{read: b, want: limit}",
            "0.03 V",
        ),
        # 2 × 0.0617 = 0.1234
        ("a: 5.0000 ± 0.0617", "{formula: 2 * a, want: uncertainty, figures: 3}", "0.123"),
        ("a: 5.0000 ± 0.0617", "{formula: 2 * a, want: relative, places: 2}", "1.23 %"),
        ("a: {value: 1200, notation: scientific}", "{formula: a, name: b}", "1.2e3"),
    ],
)
def test_a_field_that_can_have_an_effect_has_it(given, find, answer):
    (problem,) = drawn(spec_of(f"text: T\ngiven: {{{given}}}\nfind: {find}"))
    assert problem.parts[0].answer == answer


@pytest.mark.parametrize(
    ("given", "rest", "message"),
    [
        (
            "a: {from: 11.0, to: 99.0, unit: km/h}, b: 2.00",
            "find: {formula: b * a * 3.6, unit: m/s}",
            "again",
        ),
        (
            "a: {from: 11.0, to: 99.0, unit: mm}, b: 2.00",
            "find: {formula: b * a / 10, unit: cm}",
            "again",
        ),
        ("a: {from: 11.0, to: 99.0, unit: g}, b: 3", "find: a * b", "“b” is taken as a measured"),
        ("a: {from: 11.0, to: 99.0, unit: N}, b: 2.00", "find: a * b * sin(5)", "in radians"),
        (
            "a: {from: 11.0, to: 99.0, unit: °C}, b: {from: 111, to: 999, unit: J}",
            "find: {formula: b / a, unit: J/K}",
            "taken as a temperature",
        ),
        (
            "a: {from: 2.00, to: 9.00, unit: ms^-1}, b: 2.00 s",
            "find: a * b",
            "with the prefix milli",
        ),
    ],
)
def test_a_likely_slip_in_units_is_warned_of(tmp_path, given, rest, message):
    assert message in validated(tmp_path, given, rest, status=0)


@pytest.mark.parametrize(
    ("a", "b", "find"),
    [
        ("g", "2.00", "formula: a * b / 1000, unit: kg"),
        ("m", "5.51 s", "formula: a / b * 3.6, unit: km/h"),
        ("km/h", "2.00", "formula: b * a * 1000 / 3600, unit: m/s"),
        ("mL", "0.249 mol/L", "formula: a * b * 0.001, unit: mol"),
        ("mL", "0.249 mol/L", "formula: a * b * 10^-3, unit: mol"),
        ("cal", "2.00", "formula: a * b * 4.18, unit: J"),
        ("h", "2.00 W", "formula: a * b * 60 * 60, unit: J"),
        ("cm", "2.00 N", "formula: a / 100 * b, unit: J"),
    ],
)
@pytest.mark.slow
def test_converting_twice_fails_but_a_stored_exercise_still_opens(tmp_path, a, b, find):
    given = f"a: {{from: 11.0, to: 99.0, unit: {a}}}, b: {b}"
    assert "them again" in validated(tmp_path, given, f"find: {{{find}}}")
    with pytest.warns(UserWarning, match="them again"):
        assert sigsheet.generate(tmp_path / "own.yml", seed=1)


def test_a_temperature_that_needs_its_offset_has_it_on_the_sheet():
    given = "text: T.\ngiven: {t: 20.0 °C, u: 30.0 °C}\n"
    assert drawn(spec_of(f"{given}find: t / u"))[0].text == "T. Take 0\xa0°C = 273.15\xa0K."
    assert drawn(spec_of(f"{given}find: {{formula: u - t, unit: K}}"))[0].text == "T."


@pytest.mark.parametrize(
    ("given", "find", "answer"),
    [
        ("F: 52.5 N, a: 53.0°", "F * cos(90 - a)", "41.9 N"),  # 52.5 × sin 53° = 41.93
        ("F: 52.5 N, a: 53.0°", "{formula: F * cos(pi / 2 - a), figures: 3}", "41.9 N"),
        ("F: 52.5 N, a: 53.0°", "F * sin(a * pi / 180)", "41.9 N"),
        ("t: 20.0 °C, T0: 273.15 K, c: 2.000 Pa/K", "c * (t + T0)", "586.3 Pa"),
        ("Kf: 1.86 °C kg/mol, b: 0.750 mol/kg", "{formula: Kf * b, unit: °C}", "1.40 °C"),
        ("E: 4.14e-21 J, k: 1.38e-23 J/K", "{formula: E / k, unit: °C, name: dT}", "3.00e2 °C"),
        (
            "a: 20.0 °C, b: 35.5 °C, x: {formula: b - a, places: 1}, R: 16.62 J/K",
            "{formula: R * x, unit: J}",
            "258 J",  # 16.62 × 15.5 = 257.6
        ),
        ("a: 53.0°", "180 - 2 * a", "74°"),
        ("a: 48.2 °C, t: 2.3 min", "{formula: a / t, unit: °C/min}", "21 °C/min"),
        ("a: 44.0 °C, Q: 593 J", "{formula: Q / a, unit: J/°C}", "13.5 J/°C"),
    ],
)
def test_a_bare_number_or_a_rise_means_what_the_teacher_meant(given, find, answer):
    (problem,) = drawn(spec_of(f"text: T\ngiven: {{{given}}}\nfind: {find}"))
    assert problem.parts[0].answer == answer


def test_an_angle_in_degrees_with_no_unit_is_refused(tmp_path):
    said = validated(tmp_path, "a: {from: 11.0, to: 99.0}, b: 2.00", "find: a * b * sin(30)", 2)
    assert "write 30° or 30 deg" in said
