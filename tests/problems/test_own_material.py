"""A teacher's own topic, data, table, picture and symbols."""

import base64
import io
import json
import re
from decimal import Decimal

import pytest
from PIL import Image
from tests.classroom import drawn, pages_of, run, spec_of, write

from sigsheet.assignments.storage import read_assignment
from sigsheet.errors import SigsheetError
from sigsheet.marking.marker import mark_parts
from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.problems.specs.spec_files import load_spec
from sigsheet.rules.loading import load_rules

SPEC = "id: own\ntopic: acids and bases\ntext: Weigh {{ m }}.\ngiven: {m: 2.45 g}\nfind: 2 * m\n"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2">%s</svg>'


def image(kind, size=(40, 20), **options):
    file = io.BytesIO()
    Image.effect_noise(size, 60).convert("RGB").save(file, kind, **options)
    return file.getvalue()


def with_picture(folder, data, name="flask.png"):
    spec = write(folder / "own.yml", f"{SPEC}picture: {{file: {name}, shows: A flask}}")
    (folder / name).write_bytes(data)
    return spec


def test_a_picture_is_stored_once_and_outlives_its_file(tmp_path):
    data = image("PNG")
    with_picture(tmp_path, data)
    sheet = write(tmp_path / "sheet.yml", "title: T\nquestions: [{topic: acids and bases}]")
    run("assign", sheet, "--variants", 3, "--out", tmp_path / "quiz")
    (tmp_path / "flask.png").unlink()
    encoded = base64.b64encode(data).decode()
    assert (tmp_path / "quiz/assignment.json").read_text("utf-8").count(encoded) == 1
    assert all(
        encoded in s.problems[0].figures[0].svg for s in read_assignment(tmp_path / "quiz").sheets
    )
    run("reprint", tmp_path / "quiz")
    assert b"/Image" in (tmp_path / "quiz/for-students/worksheets.pdf").read_bytes()
    run(
        "grade", tmp_path / "quiz", tmp_path / "quiz/for-teacher/key.csv", "--out", tmp_path / "out"
    )
    assert "Acids and bases" in (tmp_path / "out/report.html").read_text("utf-8")
    assert "Weigh" in pages_of(tmp_path / "quiz/for-students/worksheets.pdf")[0]


def test_a_photograph_stands_upright_and_loses_its_exif(tmp_path):
    exif = Image.Exif()
    exif[0x112], exif[0x10F] = 6, "A camera's maker"
    spec = with_picture(tmp_path, image("JPEG", exif=exif), "flask.jpg")
    svg = drawn(load_spec(spec))[0].figures[0].svg
    assert 'viewBox="0 0 20 40"' in svg
    stored = Image.open(io.BytesIO(base64.b64decode(re.search('base64,(.*?)"', svg)[1])))
    assert (stored.size, dict(stored.getexif()), len(stored.tobytes())) == ((40, 20), {}, 2400)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ((SVG % "<script>alert(1)</script>").encode(), "script"),
        ((SVG % '<path onload="alert(1)"/>').encode(), "script"),
        ((SVG % '<a href="java&#9;script:alert(1)"/>').encode(), "script"),
        ((SVG % '<image href="../secret.png"/>').encode(), "another file"),
        (b'<!DOCTYPE svg [<!ENTITY a "b">]>' + (SVG % "&a;").encode(), "not a whole"),
        (image("PNG")[:-30], "not a whole"),
        (image("JPEG")[:-30], "not a whole"),
        (b"", "not a whole"),
        (bytes(2_000_001), "2000000"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_picture_is_refused_at_its_line(tmp_path, data, words):
    with pytest.raises(SigsheetError, match=f"own.yml:6: The picture flask.png: .*{words}"):
        load_spec(with_picture(tmp_path, data))


def test_a_picture_comes_only_from_the_specs_folder(tmp_path):
    (tmp_path / "course").mkdir()
    with pytest.raises(SigsheetError, match="outside"):
        load_spec(with_picture(tmp_path / "course", image("PNG"), "../flask.png"))
    spec = write(tmp_path / "course/own.yml", SPEC + "picture: {file: link.png, shows: x}")
    (tmp_path / "course/link.png").symlink_to(tmp_path / "flask.png")
    with pytest.raises(SigsheetError, match="outside"):
        load_spec(spec)


def test_a_table_shows_its_givens():
    spec = spec_of(
        'given: {a: 2.5 g}\ntable: [[Salt, Mass], ["\\\\ce{CaCl2}", "{{ a }}"]]\nfind: 3 * a'
    )
    (table,) = drawn(spec)[0].tables
    assert (table.header, [*map(as_text, table.rows[0])]) == (
        ("Salt", "Mass"),
        ["CaCl₂", "2.5 g"],
    )


def test_own_readings_and_points():
    spec = spec_of(
        "text: x\ngiven:\n  t: {readings: [19.9, 20.15, 19.65], unit: s}\n  data:\n"
        "    x: {name: U, values: [1.0, 2.0, 3.0], bar: 0.1, unit: V}\n"
        "    y: {name: I, values: [10, 20, 30], bar: 1, unit: mA}\n"
        "parts: [{mean: t, method: half-range}, {line: data, want: steepest}]"
    )
    (problem,) = drawn(spec)
    assert problem.tables[0].rows[0][1:] == ("19.90", "20.15", "19.65")
    # By hand: 59.70/3 and 0.50/2; then the corners (1.1, 9) and (2.9, 31) give 22/1.8.
    assert [part.answer for part in problem.parts] == ["(19.9 ± 0.3) s", "12.2 mA/V"]


def test_symbols_and_units_follow_the_language():
    spec = spec_of(
        "text: '{{ c.equation }}'\nfind: 2 * c\n"
        "given: {c: {value: 0.15, unit: {en: M, pl: mol/dm^3}, symbol: {en: M, pl: c}}}"
    )
    texts = [as_text(drawn(spec, lang=lang)[0].text).split() for lang in ("en", "pl")]
    assert texts == [["M", "=", "0.15", "M"], ["c", "=", "0,15", "mol/dm³"]]


@pytest.mark.parametrize(
    "head", ["lang: pl\ntext: Drut {{ a }}", "text: Oblicz {{ a }}", "text:\n  pl: Drut {{ a }}"]
)
def test_a_polish_spec_has_decimal_commas(head):
    spec = spec_of(f"{head}\ngiven:\n  a: 2,064 cm\nfind: 2 * a")
    assert drawn(spec)[0].parts[0].key.value == Decimal("4.128")


def test_an_english_spec_must_say_what_its_comma_means():
    with pytest.raises(SigsheetError, match="comma"):
        spec_of("text: Find the length {{ a }}\ngiven:\n  a: 2,064 cm\nfind: 2 * a")


def test_validate_tells_every_fault_and_none_that_only_follows(tmp_path):
    lines = [
        "id: own",
        "topic: rouding",
        "levl: basic",
        "text: '{{ a }} {{ b }} {{ c }} {{ d }}'",
        "given:",
        "  a: {from: 1.0, too: 2.0}",
        "  b: {from: 1.0, to: 2.0, unit: blorp}",
        "  c: 2.0 m",
        "  d: 3.0 s",
        "parts:",
        "  - {formula: a * b, name: S}",
        "  - {formula: c + d}",
        "  - {formula: c * e}",
        "  - {formula: S * c}",
        "  - {round: c, figures: many}",
    ]
    told = run("validate", write(tmp_path / "own.yml", "\n".join(lines)), status=2)
    assert re.findall(r"own.yml:(\d+)", told) == ["2", "3", "6", "7", "12", "13", "15"]


def test_validate_tells_every_unknown_exercise_of_a_sheet(tmp_path):
    sheet = write(tmp_path / "sheet.yml", "title: T\nquestions:\n- round-tie\n- {topic: summs}")
    told = run("validate", sheet, status=2)
    assert re.findall(r"sheet.yml:(\d+).*“(.*)”\?", told) == [("3", "round-ties"), ("4", "sums")]


@pytest.mark.parametrize(
    ("book", "reading", "mean"),
    [
        ("textbook", "(22 ± 1) mL", "(2.3 ± 0.3) s"),
        ("a-level", "(22.0 ± 0.5) mL", "(2.3 ± 0.4) s"),
        ("us-chemistry", "(21.6 ± 0.1) mL", "(2.3 ± 0.4) s"),
    ],
)
def test_a_book_says_how_to_read_and_to_average(book, reading, mean):
    spec = spec_of(
        "text: x\ngiven:\n  level: 21.6 mL\n  t: {readings: [2.0, 2.2, 2.7], unit: s}\n"
        "  V: {instrument: cylinder, shows: level, resolution: 1, unit: mL}\n"
        "parts: [{read: V}, {mean: t}]"
    )
    # By hand: the average deviation is 0.27, half the range 0.35, and s is 0.36.
    assert [part.answer for part in drawn(spec, 1, book)[0].parts] == [reading, mean]


def test_a_conversion_cancels_its_units():
    told = json.loads(run("solve", "5.00 ft", "--unit", "m", "--json"))
    steps = " ".join(" ".join(told["steps"]).split())
    assert "5.00 ft × (12 in)/(1 ft) × (2.54 cm)/(1 in) × (1 m)/(100 cm)" in steps


def test_an_exact_celsius_temperature_is_multiplied_in_kelvins():
    spec = spec_of("given: {V: 2.50 L, T1: 295 K, T2: exact(0 °C)}\ntext: x\nfind: V * T2 / T1")
    assert "2.50 L × 273.15 K" in " ".join(
        as_text(inline(s.maths)) for s in drawn(spec)[0].parts[0].steps
    )


def test_converting_a_result_does_not_print_it():
    spec = spec_of(
        "given: {m: 27 g, V: 10.0 cm^3}\ntext: x\n"
        "parts: [{formula: m / V, name: d}, {convert: d, to: kg/m^3}]"
    )
    assert "2.7" not in drawn(spec)[0].parts[1].prompt


def test_short_bars_and_what_follows_from_a_slope():
    spec = spec_of(
        "text: x\ngiven:\n  data:\n    x: {name: F, values: [1, 2, 3, 4, 5, 6], unit: N}\n"
        "    y: {name: x, values: [41, 79, 121, 159, 201, 240], bar: 2, unit: mm}\n"
        "parts: [{line: data, name: a}, {line: data, want: uncertainty},"
        " {formula: 1 / a, unit: N/m}]"
    )
    answers = ["40 mm/N", "-1 mm/N", "25 N/m"]
    verdicts = mark_parts(answers, drawn(spec)[0].parts, load_rules("textbook"), "en")
    assert [each.status for each in verdicts] == ["correct", "wrong", "correct"]


def test_own_factors_a_nuclide_and_a_written_100_per_cent():
    spec = spec_of(
        "state_factors: false\ngiven: {s: 84.0 mi, f: 1.609 km/mi, all: 200.0 km}\n"
        "text: \\ce{^{26}_{12}Mg} {{ s }}\nfind: {formula: s * f / all * 100%, unit: '%'}"
    )
    (problem,) = drawn(spec)
    assert (as_text(problem.text), problem.parts[0].answer) == ("²⁶₁₂Mg 84.0 mi", "67.6 %")


def test_a_cooling_curve_is_read_finely_and_what_follows_may_keep_its_digits():
    spec = spec_of(
        "text: x\ngiven:\n  m: 50.0 g\n  c: 4.18 J/(g K)\n  T0: 20.5 °C\n  data:\n"
        "    x: {name: t, values: [1, 2, 3, 4, 5], unit: min}\n"
        "    y: {name: T, values: [33.6, 33.2, 32.8, 32.4, 32.0], unit: °C}\n"
        "parts: [{line: data, want: intercept, name: T1}, {formula: T1 - T0, name: dT},"
        " {formula: m * c * dT, unit: kJ}]"
    )
    (problem,) = drawn(spec)

    def statuses(*typed):
        return [x.status for x in mark_parts(typed, problem.parts, load_rules("textbook"), "en")]

    # The line meets the axis at 34.0 °C, and 50.0 × 4.18 × 13.5 is 2821.5.
    assert statuses("34.0 °C", "13.5 °C", "2.82 kJ") == ["correct"] * 3
    assert statuses("33.6 °C", "13.1 °C", "2.74 kJ") == ["wrong", "correct", "correct"]
    worked, converted, _ = (as_text(inline(step.maths)) for step in problem.parts[2].steps)
    assert worked.endswith("J") and "kJ" not in worked and converted.endswith("kJ")


@pytest.mark.parametrize("question", ["find_outlier: V", "mean: V, without_outlier: true"])
@pytest.mark.parametrize(("last", "is_doubted"), [("23.55", True), ("24.60", False)])
def test_own_readings_with_no_clear_outlier_are_doubted(tmp_path, question, last, is_doubted):
    given = f"V: {{readings: [23.40, 23.45, 23.50, {last}], unit: mL}}"
    text = f"id: own\ntopic: mine\ntext: x\ngiven: {{{given}}}\nfind: {{{question}}}"
    said = run("validate", write(tmp_path / "own.yml", text), status=None)
    assert ("lies clearly apart" in said) == is_doubted
