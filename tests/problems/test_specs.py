import hashlib
from decimal import Decimal

import pytest
from tests.classroom import drawn, run, spec_of, write
from tests.problems.printed import numbers_in

from sigsheet import SigsheetError
from sigsheet.problems.scenes.draws import RandomStream

PLATE = """text: A plate is {{ a }} long and {{ b }} wide.
given:
  a: {from: 10.0, to: 40.0, unit: cm}
  b: {from: 2.00, to: 9.00, unit: cm}
find: {formula: a * b, unit: cm^2}
"""


def test_draws_are_pinned_to_blake2b():
    block = hashlib.blake2b(b"7\x1fplate\x1e0").digest()
    assert RandomStream(7, "plate").below(1000) == int.from_bytes(block, "little") % 2**42 % 1000


def test_a_seed_gives_the_same_numbers_in_any_language():
    english, polish = (drawn(spec_of(PLATE), 5, lang=lang, seed=3) for lang in ("en", "pl"))
    assert [each.text.replace(",", ".") for each in polish] == [each.text for each in english]
    assert len({each.text for each in english}) == 5


def test_numbers_are_drawn_to_the_places_of_the_bounds():
    for problem in drawn(spec_of(PLATE), 50):
        a, b = numbers_in(problem.text)
        assert (a.as_tuple().exponent, b.as_tuple().exponent) == (-1, -2)
        assert 10 <= a <= 40 and 2 <= b <= 9
        assert str(a * b)[-3:] != "500" or a * b < 100  # no tie that nobody asked for


@pytest.mark.parametrize(
    ("aim", "holds"),
    [
        ("tie", lambda x: str(x.normalize()).replace(".", "")[3:] == "5"),
        ("near-tie", lambda x: 450 <= int(f"{x:.5e}"[4:7]) <= 550),
        ("carry", lambda x: Decimal("99.95") <= x < 100),
        ("final-zero", lambda x: f"{x:.3}".endswith("0") and x < 100),
    ],
)
def test_a_draw_aims_at_its_trap(aim, holds):
    spec = spec_of(
        PLATE.replace("cm^2", f"cm^2, aim: {aim}").replace("40.0", "12.5").replace("2.00", "8.00")
    )
    for problem in drawn(spec, 4):
        a, b = numbers_in(problem.text)
        assert holds(a * b), (a, b)


def test_conditions_take_units():
    for problem in drawn(spec_of(PLATE + "where: [a > 4 * b, 0.2 m < a <= 30]"), 30):
        a, b = numbers_in(problem.text)
        assert a > 4 * b and 20 < a <= 30


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("unit: cm}", "unti: cm}", "own.yml:5: There is no field “unti”.*Did you mean “unit”"),
        ("from: 2.00", "form: 2.00", "own.yml:6: .*Did you mean “from”"),
        ("from: 2.00", "from: 2,5", "own.yml:6: Between brackets a comma"),
        ("from: 2.00", "from: two", "own.yml:6: “two” is not a number"),
        ("{from: 2.00, to: 9.00, unit: cm}", "exact(0 cm)", "own.yml:7: .*zero"),
        (
            "{from: 2.00, to: 9.00, unit: cm}",
            "{value: 1 ± 0, exact: true}",
            "own.yml:6: .*at most one",
        ),
        ("a * b", "a * b * 1e-999 / 1e999", "own.yml:7: .*limit"),
        ("to: 9.00", "to: 1.00", "own.yml:6: .*Swap"),
        (", to: 9.00", "", "own.yml:6: The field “to” is missing"),
        ("a * b", "a * ", "own.yml:7: .*ends too early"),
        ("a * b", "S = a * b", "own.yml:7: Write only the right-hand side"),
        ("9.00, unit: cm", "9.00, unit: cm, uncertainty: 5 mm", "own.yml:6: .*not an amount"),
        ("a * b", "a * c", "own.yml:7: The name “c” has no value"),
        ("a * b", "a + b", r"own.yml:7: The result is in cm \[m\].*cm² \[m²\]"),
        ("a * b", "a * b / (a - a) * a", "own.yml:7: .*zero"),
        ("cm^2", "cm^2, tolerance: some", "own.yml:7: “some” is not a tolerance"),
        ("cm^2", "cm^2, aim: cancellation", "own.yml:7: No numbers could be drawn"),
        ("find:", "where: a < b\nfind:", "own.yml:7: .*never met"),
        ("find:", "level: expert\nfind:", "own.yml:7: “expert” is not known"),
        ("find:", "fnd:", "own.yml:7: .*Did you mean “find”"),
        ("find:", "format: 2\nfind:", "own.yml:7: .*Upgrade"),
        ("{{ b }}", "{{ bb }}", "own.yml:3: .*Did you mean “b”"),
        ("{{ b }}", "{{ b.__class__ }}", "own.yml:3: "),
        ("{{ b }}", "{{ 'x' * 10**9 }}", "own.yml:3: .*no loops"),
        ("{{ b }}", "{% include 'f' %}", "own.yml:3: .*no loops"),
        ("{{ b }}", "x" * 6000, "own.yml:3: .*limit of 5000"),
    ],
    ids=lambda each: each[:24],
)
def test_a_bad_spec_names_its_line_and_cure(old, new, message):
    with pytest.raises(SigsheetError, match=message):
        drawn(spec_of(PLATE.replace(old, new, 1)))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("given:", "given:\n  c: 1.5", ":5: “c” is never used"),
        (" and {{ b }} wide", "", ":6: The answer needs “b”"),
        ("text: A", "text:\n  en: A", ":3: This text has no “pl” version"),
        ("a * b", "a * b / a / b * a / a * b / b", ":7: "),
        (
            "a * b, unit: cm^2",
            "(a + b) / (a + b)",
            ":7: The guess “1.00” earns at least some marks on 100 %",
        ),
        (
            "40.0, unit: cm}\n  b: {from: 2.00, to: 9.00",
            "10.1, unit: cm}\n  b: {from: 2.00, to: 2.02",
            ":4: Of 60 draws, only",
        ),
    ],
)
@pytest.mark.slow
def test_validate_reports_each_fault_with_its_line(tmp_path, old, new, message):
    file = write(tmp_path / "own.yml", f"id: own\ntopic: products\n{PLATE.replace(old, new, 1)}")
    assert f"own.yml{message}" in run("validate", file, status=2)


def test_a_result_used_beside_its_own_input_is_refused():
    text = "text: T\ngiven: {a: 2.0 ± 0.1}\nparts: [{formula: a^2, name: S}, S / a]"
    with pytest.raises(SigsheetError, match="not independent"):
        drawn(spec_of(text))


def test_an_older_unit_has_its_factor_stated():
    spec = spec_of("text: Take {{ Q }}.\ngiven: {Q: 2.0 kcal}\nfind: {formula: 2 * Q, unit: kJ}")
    assert "1\u00a0cal = 4.1868\u00a0J" in drawn(spec, rules="ptf")[0].text


@pytest.mark.parametrize(
    ("given", "formula", "message"),
    [
        ("{a: 35.0}", "sin(a)", "no unit, here “a”"),
        ("{c: 4.19 J/(g K), m: 20.5 g, t: 12.5 C}", "c * m * t", "“t” is in C, .* coulomb"),
    ],
)
def test_a_lost_degree_sign_is_refused(given, formula, message):
    with pytest.raises(SigsheetError, match=message):
        drawn(spec_of(f"text: T\ngiven: {given}\nfind: {formula}"))


def test_a_result_in_base_units_takes_its_name():
    spec = spec_of("text: T\ngiven: {m: 2.10 kg, v: 3.00 m/s}\nfind: m * v^2 / 2")
    assert drawn(spec)[0].parts[0].answer.split() == ["9.45", "J"]


def test_validate_shows_a_sample_and_warns_of_zeros_that_do_not_count(tmp_path):
    text = "text: Use {{ a }} and {{ b }}.\ngiven: {a: 20 m, b: 3.15 m}\nfind: a * b"
    said = run("validate", write(tmp_path / "own.yml", f"id: own\ntopic: products\n{text}"))
    assert "own.yml:4: The final zeros of “a” do not count" in said
    assert "→ 6" in said  # 63 m², to one figure


def test_validate_names_an_empty_folder_of_exercises(tmp_path, monkeypatch):
    (tmp_path / "exercises").mkdir()
    monkeypatch.chdir(tmp_path)
    assert "exercises: " in run("validate", status=2)
