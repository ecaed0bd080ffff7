"""A teacher's own answer checks our key, and `validate` says what was assumed."""

import pytest
from tests.classroom import drawn, run, spec_of

import sigsheet
from sigsheet.notation.text import as_text

DENSITY = """text: A stone of {{ m }} takes up {{ V }}. Find its density.
given:
  stone: {from: 2.1, to: 8.9, unit: g/mL}
  V: {from: 2.1, to: 9.9, unit: mL}
  m: {formula: stone * V, scatter: 2%, places: 2}
where: V > 4 mL
find: {formula: m / V, tolerance: 3%}
"""
NUMBERS = "given: {m: 24.57 g, V: 3.2 mL}"  # 24.57 / 3.2 = 7.678125


def validated(tmp_path, body, status, *options):
    file = tmp_path / "own.yml"
    file.write_text(f"id: own\ntopic: products\n{body}", "utf-8")
    return " ".join(run("validate", file, "--seeds", 8, *options, status=status).split())


@pytest.mark.parametrize(
    "example",
    [
        f"{NUMBERS}, answer: 7.7 g/mL",
        f"{NUMBERS}, answer: 7.7",
        f"{NUMBERS}, answer: 7.7e3 kg/m^3",
        "given: {m: 0.02457 kg, V: 3.2}, answer: 7.7 g/cm3",
    ],
)
def test_an_example_that_agrees_passes(tmp_path, example):
    assert "No faults" in validated(tmp_path, f"{DENSITY}example: {{{example}}}", 0)


@pytest.mark.parametrize(
    ("example", "message"),
    [
        (f"{NUMBERS}, answer: 7.8 g/mL", "7.7 g/mL, and yours is 7.8 g/mL. They differ in value"),
        (f"{NUMBERS}, answer: 0.13 g/mL", "differ in value"),
        (f"{NUMBERS}, answer: 7.68 g/mL", "only in digits"),
        (f"{NUMBERS}, answer: 8 g/mL", "only in digits"),
        ("given: {m: 24.57 g, V: 3.200 mL}, answer: 8 g/mL", "only in digits"),
        (f"{NUMBERS}, answer: 7.7 g", "measure different things"),
        (f"{NUMBERS}, answer: about right", "cannot be read"),
        (f"{NUMBERS}, answer: [7.7 g/mL, 2]", "takes one answer"),
        ("given: {m: 24.57 g}, answer: 7.7 g/mL", "Add: V."),
        ("given: {m: 24.57 g, v: 3.2 mL}, answer: 7.7 g/mL", "Did you mean “V”?"),
        ("given: {m: 24.57 g, V: 0 mL}, answer: 7.7 g/mL", "divides by zero"),
        ("given: {m: [1, 2], V: 3.2 mL}, answer: 7.7 g/mL", "Write one quantity"),
        (NUMBERS, "answer"),
    ],
)  # fmt: skip
def test_an_example_that_differs_fails_and_says_how(tmp_path, example, message):
    said = validated(tmp_path, f"{DENSITY}example: {{{example}}}", 2)
    assert message in said
    assert "own.yml:10:" in said


def test_those_who_never_validate_are_warned_too(tmp_path):
    validated(tmp_path, f"{DENSITY}example: {{{NUMBERS}, answer: 7.8 g/mL}}", 2)
    with pytest.warns(UserWarning, match="differ in value"):
        sigsheet.generate(tmp_path / "own.yml")


def test_each_part_is_checked_with_the_exercises_own_counts_and_uncertainties(tmp_path):
    body = """text: "{{ n }} balls weigh {{ m }}. We timed them."
given:
  n: {from: 3, to: 19, exact: true}
  m: {from: 20.0, to: 90.0, unit: g, limit: 0.4}
  t: {readings: 5, around: exact(20 s), spread: 3.0, places: 1, unit: s}
parts:
  - {formula: m / n, prompt: Find the mass of one.}
  - {mean: t, want: mean, guessable: true}
example:
  given: {n: 2, m: 50.2 g, t: [19.0, 20.5, 21.1]}
  answer: [%s, %s]
"""
    assert "No faults" in validated(tmp_path, body % ("(25.1 ± 0.2) g", "20.2 s"), 0)
    assert "No faults" in validated(tmp_path, body % ('""', "20.2 s"), 0)
    said = validated(tmp_path, body % ("(25.1 ± 0.4) g", "20.5 s"), 2)
    assert "differ in the uncertainty" in said
    assert "part b is 20.2 s, and yours is 20.5 s" in said


def test_an_example_finds_its_own_case(tmp_path):
    body = """text: Mix {{ a }} with {{ b }}. How much reacts?
given:
  a: {from: 1.11, to: 9.99, unit: mol}
  b: {from: 1.11, to: 9.99, unit: mol}
cases:
  - {where: a < b, find: 2 * a}
  - {where: b < a, find: 2 * b}
example: {given: {a: 3.11 mol, b: 1.21 mol}, answer: %s}
"""
    assert "No faults" in validated(tmp_path, body % "2.42 mol", 0)
    assert "our key is 2.42 mol" in validated(tmp_path, body % "6.22 mol", 2)


def test_a_polish_example_is_checked_by_the_polish_rules(tmp_path):
    body = """text: Oblicz obwód kwadratu o boku {{ a }}.
given:
  a: {from: 2.000, to: 9.000, unit: m, limit: 0.012}
find: 4 * a
example:
  given: {a: "2,064 m"}
  answer: (8,256 ± 0,048) m
"""
    assert "No faults" in validated(tmp_path, body, 0)


def test_validate_says_what_was_assumed_and_how_to_say_otherwise(tmp_path):
    body = """text: The constant is {{ Kf }} and the molality {{ b }}.
given:
  Kf: 1.86 °C kg/mol
  b: {from: 0.111, to: 0.999, unit: mol/kg}
find: {formula: Kf * b, unit: °C%s}
example: {given: {b: 0.750 mol/kg}, answer: 1.40 °C}
"""
    said = validated(tmp_path, body % "", 0)
    assert "own.yml:7: The result is taken as a change of temperature" in said
    assert "difference: false" in said
    assert "No faults" in said
    assert "Przyjęto, że wynik to zmiana" in validated(tmp_path, body % "", 0, "--lang", "pl")
    assert "Assumed" not in validated(tmp_path, body % ", difference: true", 0)


def test_degrees_celsius_that_are_said_to_be_a_temperature_count_from_their_own_zero():
    given = "given: {V: 10.25 mV, S: 41.0 µV/°C}"
    parts = "parts: [{formula: V / S, unit: °C, difference: false, name: x}, {convert: x, to: K}]"
    (problem,) = drawn(spec_of(f"text: T\n{given}\n{parts}"))
    assert [part.key.value for part in problem.parts] == [250, 523]


@pytest.mark.parametrize(
    ("value", "lang", "printed", "figures"),
    [
        ("500. mL", "en", "500. mL", "3"),
        ("500. mL", "pl", "5,00 · 10² mL", "3"),
        ("5.0e2 mL", "en", "5.0 × 10² mL", "2"),
        ("5.01e2 mL", "en", "501 mL", "3"),
    ],
)
def test_a_plain_number_shows_the_zeros_that_its_key_counts(value, lang, printed, figures):
    spec = spec_of(f"given:\n  x: {{value: {value}, notation: plain}}\nfind: {{count: x}}")
    (problem,) = drawn(spec, 1, "textbook", lang)
    assert printed in " ".join(as_text(problem.parts[0].prompt).split())
    assert problem.parts[0].answer == figures


@pytest.mark.parametrize("condition", ["b - a > 50 K", "90 °F < b - a", "b - a > 50 °C"])
def test_a_condition_on_a_rise_compares_it_with_a_rise(condition):
    given = "given: {a: 20.0 °C, b: {from: 21.0, to: 99.0, unit: °C}}"
    spec = spec_of(f"text: T\n{given}\nwhere: {condition}\nfind: b - a")
    assert all(problem.parts[0].key.value > 50 for problem in drawn(spec, 20))
