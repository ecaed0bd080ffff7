"""Errors carried forward through logarithms, angles and odd powers, in both markers."""

import math
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest
from tests.classroom import drawn, run, spec_of, write

from sigsheet.errors import SigsheetError
from sigsheet.marking.expressions import result_of
from sigsheet.marking.keys import Carry
from sigsheet.problems.marking import mark_problem
from sigsheet.rules.loading import load_rules
from sigsheet.solving.formula.tree import FUNCTIONS
from sigsheet.web.browser_tables import tables_script
from sigsheet.web.bundling import bundle

RULES = load_rules("textbook")
IN_FLOATS = {
    "abs": abs,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "log": math.log10,
    "ln": math.log,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x),
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "power": math.pow,
}
DEGREE = "0.017453292519943295769"
WORK_ALL = """(expressions) => expressions.map((expression) => {
  try {
    const { digits, place } = sigsheet.resultOf(expression, {}, []);
    return `${digits}e${place}`;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
})"""


def in_python(expression):
    try:
        return result_of(expression, Carry(expression), [])
    except (ArithmeticError, ValueError, SigsheetError):
        return None


@pytest.fixture(scope="module")
def in_both(browser):
    """Work expressions in Python and in the browser, which must give the very same digits."""
    page = browser.new_page()
    page.add_script_tag(content=tables_script(RULES, "en", ()))
    page.add_script_tag(content=bundle("marking/expressions.js"))

    def results(expressions):
        own = [in_python(each) for each in expressions]
        assert [text and Decimal(text) for text in page.evaluate(WORK_ALL, expressions)] == own
        return own

    yield results
    page.close()


def test_every_function_of_a_formula_can_be_carried():
    assert {*FUNCTIONS, "power"} == IN_FLOATS.keys()


@pytest.mark.parametrize("name", IN_FLOATS)
def test_a_function_gives_what_floats_give(in_both, name):
    random = Random(name)
    rows = []
    for _ in range(60):
        size = random.uniform(-9, 9) * 10.0 ** random.choice([-40, -9, -2, -1, -1, 0, 0, 1])
        rows.append([size, random.uniform(-4, 4)] if name == "power" else [size])
    results = in_both([[name, *(str(Fraction(each)) for each in row)] for row in rows])
    assert sum(each is not None for each in results) > 15
    for row, result in zip(rows, results, strict=True):
        try:
            expected = IN_FLOATS[name](*row)
        except ValueError:
            assert result is None, row
        else:
            assert float(result) == pytest.approx(expected, rel=1e-13, abs=0), row


def test_exact_values_are_exact_and_impossible_ones_have_none(in_both):
    rows = [
        (["-", ["log", "1000"], "3"], "0"),
        (["-", ["cbrt", "-8"], "-2"], "0"),
        (["ln", "1"], "0"),
        (["ln", "1.000000000000000000000000000001"], "1e-30"),
        (["power", "10", "-3"], "0.001"),
        (["power", "-27", "2/3"], "9"),
        (["power", "0", "0.3"], "0"),
        (["sin", ["*", "30", DEGREE]], "0.5"),
        (["sin", ["*", "180", DEGREE]], "0"),
        (["cos", ["*", "90", DEGREE]], "0"),
        (["/", ["arcsin", "-1"], DEGREE], "-90"),
        (["/", ["arctan", "1e300"], DEGREE], "90"),
        (["arccos", "1"], "0"),
        (["tan", ["*", "90", DEGREE]], None),
        (["cot", "0"], None),
        (["ln", "0"], None),
        (["arcsin", "1.0001"], None),
        (["power", "0", "0"], None),
        (["power", "-4", "1/4"], None),
        (["power", "10", "5000"], None),
        (["exp", "1e50"], None),
        (["sin", "1e50"], None),
    ]
    assert in_both([each for each, _ in rows]) == [text and Decimal(text) for _, text in rows]


def statuses(verdicts):
    return [" ".join((each.status, *each.reasons)) for each in verdicts]


def exercise(given, first, later):
    return spec_of(f"text: x\ngiven: {given}\nparts: [{{{first}, name: x}}, {{{later}}}]")


@pytest.mark.parametrize(
    ("later", "unit", "in_floats"),
    [
        ("-log(x)", "", lambda x: -math.log10(x)),
        ("ln(x) + 3", "", lambda x: math.log(x) + 3),
        ("exp(-x)", "", lambda x: math.exp(-x)),
        ("10^(-x)", "", lambda x: 10**-x),
        ("x^1.4", "", lambda x: x**1.4),
        ("cbrt(x)", "", math.cbrt),
        ("(-x)^(1/3)", "", lambda x: -math.cbrt(x)),
        ("arcsin(x), unit: °", "°", lambda x: math.degrees(math.asin(x))),
        ("arccos(x), unit: °", "°", lambda x: math.degrees(math.acos(x))),
        ("arctan(x), unit: rad", " rad", math.atan),
    ],
)
def test_a_slip_is_followed_through_a_function(mark_parts, later, unit, in_floats):
    spec = exercise("{a: 1.24, b: 4.00}", "formula: a / b", f"formula: {later}, figures: 3")
    (problem,) = drawn(spec)

    def second(first, worked_from):
        answers = [first, f"{in_floats(worked_from):#.3g}{unit}"]
        return statuses(mark_parts(answers, problem.parts, RULES, "en"))[1]

    assert second("0.310", 0.31) == "correct"
    assert second("0.620", 0.62) == "correct carried-forward"
    assert second("0.620", 0.47).startswith("wrong")
    assert second("0.310", 0.62).startswith("wrong")
    assert second("0.00310", 0.0031).startswith("wrong")  # too far off to be followed


@pytest.mark.parametrize("name", ["sin", "cos", "tan", "cot"])
@pytest.mark.parametrize("slip", ["52.0°", f"{math.radians(52):.5f} rad"])
def test_an_angle_is_followed_in_the_unit_that_the_student_wrote(mark_parts, name, slip):
    spec = exercise("{a: 90.0°, b: 62.0°}", "formula: a - b", f"formula: {name}(x), figures: 3")
    answers = [slip, f"{IN_FLOATS[name](math.radians(52)):#.3g}"]
    verdicts = mark_parts(answers, drawn(spec)[0].parts, RULES, "en")
    assert statuses(verdicts)[1] == "correct carried-forward"


def test_an_uncertainty_is_followed_through_a_logarithm(mark_parts):
    spec = exercise("{a: 12.0 ± 0.6, b: exact(4)}", "formula: a / b", "formula: ln(x)")
    parts = drawn(spec)[0].parts
    # The uncertainty of ln x is u / x, and ln 6.0 is 1.792.
    rows = {"1.79 ± 0.05": "correct", "1.79 ± 0.09": "partial", "1.52 ± 0.09": "wrong"}
    for answer, status in rows.items():
        assert mark_parts(["6.0 ± 0.3", answer], parts, RULES, "en")[1].status == status


def test_a_slip_that_leaves_a_function_with_no_value_is_not_followed(mark_parts):
    spec = exercise("{a: 1.24, b: 4.00}", "formula: a / b", "formula: arcsin(x), unit: °")
    verdicts = mark_parts(["3.23", "90.0°"], drawn(spec)[0].parts, RULES, "en")
    assert [each.status for each in verdicts] == ["wrong", "wrong"]


def test_a_stored_key_with_no_expression_keeps_its_marks(mark_parts):
    spec = exercise("{a: 1.24, b: 4.00}", "formula: a / b", "formula: -log(x)")
    first, later = drawn(spec)[0].parts
    stored = replace(later, key=replace(later.key, carry=None))
    answers = ["0.620", f"{-math.log10(0.62):.3f}"]
    assert mark_parts(answers, [first, later], RULES, "en")[1].status == "correct"
    assert mark_parts(answers, [first, stored], RULES, "en")[1].status == "wrong"


def test_validate_has_no_doubt_about_a_logarithm_of_an_earlier_answer(tmp_path):
    text = (
        "id: own\ntopic: mine\ntext: '{{ a }} {{ b }}'\ngiven: {a: 1.24, b: 4.00}\n"
        "parts: [{formula: a / b, name: x, prompt: Divide.}, {formula: log(x), prompt: Go on.}]"
    )
    assert "own.yml:" not in run("validate", write(tmp_path / "own.yml", text))


LAB = """text: x
given: {b: 4.000, a: {measured: {from: 1, to: 2}, resolution: 0.01}}
parts:
  - record: a
  - {formula: a / b, name: x, want: value, prompt: Divide.}
  - {formula: exp(100 * x), figures: 3, want: value, prompt: Go on.}
"""


@pytest.mark.parametrize(
    ("written", "worked_from", "wanted"),
    [
        ("0.620", 0.62, "correct carried-forward"),
        ("0.00310", 0.0031, "correct carried-forward"),  # however far off
        ("0.620", 0.6203, "correct carried-forward"),  # before rounding
        ("0.620", 0.6195, "correct carried-forward"),
        ("0.620", 0.6207, "wrong"),
    ],
)
def test_a_lab_follows_further_by_the_same_rule(written, worked_from, wanted):
    (problem,) = drawn(spec_of(LAB))
    answers = ["1.24", written, f"{math.exp(100 * worked_from):#.3g}"]
    marked = mark_problem(problem, answers, RULES, "en")
    assert statuses(each.verdict for each in marked)[2] == wanted
