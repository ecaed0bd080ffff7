"""Labs, marked from each student's own readings."""

from math import asin, degrees, exp, log10, radians, sin
from random import Random
from string import ascii_lowercase

import pytest
from tests.classroom import BOOKS, csv_text, drawn, pages_of, rows_of, run, spec_of, write
from tests.labs.reports import LABS, pendulum

from sigsheet.errors import SigsheetError
from sigsheet.problems.labs.marking import mark_lab
from sigsheet.problems.specs.bank import bank, find_spec
from sigsheet.rules.loading import load_rules


def graded(folder, questions, reports, *options):
    """Each student's rows of marks.csv."""
    if not (folder / "lab").exists():
        sheet = write(folder / "sheet.yml", f"title: Lab\nquestions: [{questions}]")
        run("assign", sheet, "--variants", 1, "--out", folder / "lab", "--no-pdf")
    code = rows_of(folder / "lab/for-teacher/key.csv")[0]["sheet"]
    labels = [
        f"1{letter}" for letter, _ in zip(ascii_lowercase, min(reports.values()), strict=False)
    ]
    rows = [["name", "sheet", *labels], *([name, code, *own] for name, own in reports.items())]
    answers = write(folder / "answers.csv", csv_text(rows))
    run("grade", folder / "lab", answers, "--out", folder / "out", *options)
    marks = rows_of(folder / "out/marks.csv")
    return {name: [row for row in marks if row["student"] == name] for name in reports}


def verdicts(spec, *answers, lang="en"):
    (problem,) = drawn(find_spec(spec) if isinstance(spec, str) else spec, lang=lang)
    typed = [*answers, *[""] * (len(problem.parts) - len(answers))]
    marked = mark_lab(problem.lab, problem.parts, typed, load_rules("textbook"), lang)
    return [" ".join((each.verdict.status, *each.verdict.reasons)) for each in marked][
        : len(answers)
    ]


@pytest.mark.parametrize("lab", LABS)
@pytest.mark.slow
def test_right_reports_earn_all_and_each_planted_mistake_is_charged_once(lab, tmp_path):
    work, costs = LABS[lab]
    slips = {f"Student{n} Sample": slip for n, slip in enumerate([None] * 24 + [*costs] * 6)}
    reports = {name: work(Random(name), slip) for name, slip in slips.items()}
    for name, marks in graded(tmp_path, lab, reports, "--no-pdf").items():
        lost = [row["question"][1:] for row in marks if float(row["score"]) < 1]
        if slips[name] == "conclusion" and not lost:  # only where rounding would decide
            assert "close-call" in marks[-1]["reasons"]
        else:
            assert lost == ([costs[slips[name]]] if slips[name] else []), (slips[name], marks)
        assert "review" not in [row["status"] for row in marks]


@pytest.mark.slow
def test_every_shipped_lab_is_simulated_and_its_sample_is_right_in_every_book():
    labs = [spec for spec in bank() if spec.is_lab]
    assert {spec.id for spec in labs} == LABS.keys()
    assert len({spec.level for spec in labs}) == 3
    for spec in labs:
        for book, lang in zip(BOOKS, ["en", "pl"] * 4, strict=False):
            for problem in drawn(spec, 3, book, lang):
                answers = [part.answer for part in problem.parts]
                marked = mark_lab(problem.lab, problem.parts, answers, load_rules(book), lang)
                assert {each.verdict.status for each in marked} == {"correct"}, answers


def test_the_report_and_the_slips_are_in_the_students_own_numbers(tmp_path):
    reports = {f"Student{n} Sample": pendulum(Random(n), None) for n in range(12)}
    reports["Ann Partner"] = reports["Bo <i>Partner"] = pendulum(Random(99), "first")
    reports["Cy Trivial"] = ["1.000 m", "1.00; 1.00; 1.00; 1.00; 1.00; 1.10 s", "0.1 s", "", "no"]
    marks = graded(tmp_path, "own-pendulum", reports)
    assert [row["status"] for row in marks["Cy Trivial"]] == [
        "correct",
        "review",
        "review",
        "blank",
        "review",
    ]
    assert "s-for-mean" in marks["Ann Partner"][2]["reasons"]
    report = (tmp_path / "out/report.html").read_text("utf-8")
    assert report.count("<circle") == 14
    assert "below it, with 1" in report and "systematic error" in report
    assert "<li>Ann Partner; Bo &lt;i&gt;Partner</li>" in report
    assert "<i>Partner" not in report
    slips = " ".join(pages_of(tmp_path / "out/feedback.pdf"))
    times = reports["Ann Partner"][1].removesuffix(" s").split("; ")
    assert f"{sum(map(float, times)):.2f}" in slips
    assert "e.g." not in slips


OWN = """id: own
topic: optics
text: A prism of {{ n0 }} is lit, at a reference intensity of {{ I0 }}.
given:
  n0: {from: 1.40, to: 1.60}
  I0: {from: 11.0, to: 19.0, unit: lx}
  i: {measured: {from: 10, to: 80}, unit: °, resolution: 0.1}
  I: {measured: {from: 100, to: 900}, unit: lx, resolution: 1}
parts:
  - record: i
  - record: I
  - {formula: sin(i) / n0, name: s, want: value, prompt: Find the sine.}
  - {formula: arcsin(s), unit: °, want: value, prompt: Find the angle.}
  - {formula: log(I / I0), want: value, prompt: Find the logarithm.}
"""


def test_angles_and_logarithms_follow_a_slip_and_the_assignment_stays_frozen(tmp_path):
    write(tmp_path / "own.yml", OWN)
    graded(tmp_path, "own.yml", {"Ann": ["45.0°", "", "", "", ""]}, "--no-pdf")
    stored = (tmp_path / "lab/assignment.json").read_text("utf-8").partition("\n")[2]  # the sheets
    index = float(stored.partition("A prism of ")[2][:4])
    bright = float(stored.partition("intensity of ")[2][:4])

    def report(sine):
        steps = [f"{sine:.3f}", f"{degrees(asin(sine)):.1f}°", f"{log10(512 / bright):.3f}"]
        return ["40.5°", "512 lx", *steps]

    reports = {"Ann": report(sin(radians(40.5)) / index), "Bo": report(sin(40.5) / index)}
    write(tmp_path / "own.yml", OWN.replace("/ n0", "* n0"))
    marks = graded(tmp_path, "own.yml", reports, "--no-pdf")
    assert [row["score"] for row in marks["Ann"]] == ["1"] * 5
    assert [row["reasons"] for row in marks["Bo"]][2:4] == [
        "radians-for-degrees",
        "carried-forward",
    ]
    changes = write(tmp_path / "changes.yml", "questions: {1c: {tolerance: 90%, points: 2}}")
    assert graded(tmp_path, "", reports, "--no-pdf", "--marking", changes)["Bo"][2]["score"] == "2"


@pytest.mark.parametrize(
    ("answers", "wanted"),
    [
        (["m = (52.0 ± 0.1) g", "0.070 L"], ["correct", "correct"]),
        (["52 g"], ["partial reading-too-coarse"]),
        (["52.0 mL"], ["partial wrong-unit"]),
        (["52.00123"], ["wrong reading-too-fine missing-unit"]),
        (["52.0 g", "0,070 L"], ["correct", "correct"]),
        (["0.1 lb"], ["partial reading-too-coarse"]),
        (["52.0 kg"], ["review implausible"]),
        (["", "70 mL", "122.0 g", "70.0 g"], ["blank", "correct", "correct", "review no-readings"]),
        (["52 g", "70 mL", "122.0 g", "70.0 g"], ["partial reading-too-coarse", *["correct"] * 3]),
        (["52 g", "70 mL", "121.0 g", "69 g"], ["partial reading-too-coarse", *["correct"] * 3]),
        (["122.0 g", "70 mL", "52.0 g"], ["review readings-clash"] * 3),
        (
            ["52.0 g", "1 mL", "122.0 g", "70.0 g", "70 g/mL"],
            ["review readings-clash", "review implausible", "review readings-clash"]
            + ["review rests-on-doubt"] * 2,
        ),
    ],
)
def test_single_readings(answers, wanted):
    assert verdicts("own-density", *answers) == wanted


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("25.10; 25.05; 25.20 mL", "correct"),
        ("25.10,25.05,25.20 mL", "correct"),
        ("25,10; 25,05; 25,20 cm³", "correct"),
        ("25,10 25,05 25,20 ml", "correct"),
        ("25.10 mL, 25.05 mL and 25.20 mL", "correct"),
        ("V1 = 25.10 mL, V2 = 25.05 mL, V3 = 25.20 mL", "correct"),
        ("V/cm3\r\n25.10\r\n25.05\r\n25.20\r\n", "correct"),
        ("titres: 25.10 25.05 25.20 (mL)", "correct"),
        ("(25.10 ± 0.05) mL; (25.05 ± 0.05) mL; (25.20 ± 0.05) mL", "correct"),
        ("25.1; 25.05; 25.2 mL", "partial reading-too-coarse"),
        ("25.10; 25.05; 25.20", "partial missing-unit"),
        ("25.10; 25.05 mL", "review too-few-readings"),
        ("25.10; oops; 25.20 mL", "review unreadable-readings"),
        ("25.10; -; 25.05; 25.20 mL", "correct"),
        ("25.11; 25.05; 25.20 mL", "correct"),
        ("25.1033; 25.05; 25.20 mL", "partial reading-too-fine"),
        ("25.10; 2.505; 25.20 mL", "review implausible"),
    ],
)
def test_a_series_as_people_type_it(text, wanted):
    mean = "(25.12 ± 0.08) mL"
    found = verdicts("own-titration", text, mean)
    assert found[0] == wanted
    assert (found[1] == "correct") == (not wanted.startswith("review"))


@pytest.mark.parametrize(
    ("text", "is_read"),
    [
        ("m: 50; 100; 150; 200; 250 g | x: 2.0; 4.1; 5.9; 8.0; 10.0 cm", True),
        ("x (mm) 20 41 59 80 100\nm (g) 50 100 150 200 250", True),
        ("50 g 2.0 cm; 100 g 4.1 cm; 150 g 5.9 cm; 200 g 8.0 cm; 250 g 10.0 cm", True),
        ("2,0 cm 50 g 4,1 cm 100 g 5,9 cm 150 g 8,0 cm 200 g 10,0 cm 250 g", True),
        ("50, 100, 150, 200, 250 g; 2.0, 4.1, 5.9, 8.0, 10.0 cm", True),
        (
            "(50 g, 2.0 cm), (100 g, 4.1 cm), (150 g, 5.9 cm), (200 g, 8.0 cm), (250 g, 10.0 cm)",
            True,
        ),
        ("m: 50; 70; 100; 150; 200; 250 g | x: 2.0; ?; 4.1; 5.9; 8.0; 10.0 cm", True),
        ("50 2.0 100 4.1 150 5.9 200 8.0 250 10.0", False),
        ("m: 50; 100; 150; 200 g | x: 2.0; 4.1; 5.9; 8.0; 10.0 cm", False),
    ],
)
def test_a_table_of_points_as_people_type_it(text, is_read):
    unread = ["review unreadable-readings", "review no-readings"]
    assert verdicts("own-spring", text, "0.040 cm/g") == (["correct"] * 2 if is_read else unread)


TIMES = "20.05; 20.12; 19.98; 20.21; 20.09; 20.15 s"


def test_a_conclusion_needs_a_result_and_an_outlier_may_be_left_out():
    assert verdicts("own-pendulum", "1,002 m", TIMES, "", "", "A")[::4] == [
        "correct",
        "wrong no-result",
    ]
    # The other five have a mean of 20.124 s, and s/√5 is 0.027 s.
    late = TIMES.replace("19.98", "18.08")
    assert verdicts("own-pendulum", "1.002 m", late, "2.012 ± 0.003 s")[2].startswith("correct")
    assert verdicts("own-pendulum", "1.002 m", TIMES, "2.003 ± 0.003 s")[2].startswith("wrong")


@pytest.mark.parametrize(
    ("mass", "error", "status"),
    [("50.0", "0 %", "correct"), ("50.0", "2 %", "wrong"), ("50.1", "0.2 %", "correct")],
)
def test_a_perfect_result_has_a_per_cent_error(mass, error, status):
    spec = spec_of(
        "given: {m: {measured: {from: 10, to: 200}, unit: g, resolution: 0.1}, x: exact(50 g)}\n"
        "parts: [{record: m}, {formula: abs(m - x) / x, unit: '%', want: value}]"
    )
    assert verdicts(spec, f"{mass} g", error)[1].split()[0] == status


def test_an_axis_may_be_any_formula():
    spec = spec_of("""given:
  room: {measured: {from: 10, to: 30}, unit: °C, resolution: 1}
  data:
    measured_points: 4
    x: {name: t, measured: {from: 0, to: 30}, unit: min, resolution: 1}
    y: {name: T, measured: {from: 31, to: 99}, unit: °C, resolution: 0.1}
parts: [{record: room}, {record: data}, {line: data, plot_y: ln((T - room) / exact(1 K))}]""")
    cooling = "; ".join(f"{20 + 60 * exp(-0.05 * t):.1f}" for t in (0, 5, 10, 15))
    readings = "20 °C", f"t: 0; 5; 10; 15 min | T: {cooling} °C"
    assert verdicts(spec, *readings, "-0.050 1/min")[2] == "correct"
    assert verdicts(spec, *readings, "-0.034 1/min")[2] == "wrong"  # of ln T alone


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("}\nparts: [2 * m]", "must record “m”"),
        ("}\nparts: [{record: m}, {record: m}]", "must record “m”"),
        ("}\ntext: It is {{ m }}.\nparts: [{record: m}]", "no sheet can print"),
        ("}\ntext: '{{ calculation }}'\nparts: [{record: m}, 2 * m]", "no sheet can print"),
        ("}\nparts: [{record: m}, {count: m}]", "no sheet can print"),
        (", w: {formula: 2 * m, places: 1}}\nparts: [{record: m}]", "build a given"),
        (", w: 2 g}\nparts: [{record: m}, {record: w}]", "measured"),
    ],
)
def test_a_sheet_never_prints_the_samples_readings(rest, message):
    given = "given: {m: {measured: {from: 10, to: 200}, unit: g, resolution: 0.1}"
    with pytest.raises(SigsheetError, match=message):
        drawn(spec_of(given + rest))
