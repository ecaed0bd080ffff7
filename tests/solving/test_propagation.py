import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from uncertainties import ufloat, umath

from sigsheet import SigsheetError, solve

VALUES = {"a": (2.31, 0.02), "b": (0.87, 0.01), "c": (5.4, 0.05)}
WRITTEN = {name: f"{value} ± {spread}" for name, (value, spread) in VALUES.items()}


def _grown(inner):
    """Every piece stays positive and of modest size."""
    return st.one_of(
        st.tuples(inner, st.sampled_from("+*/"), inner).map(lambda each: "({}{}{})".format(*each)),
        st.tuples(inner, st.sampled_from(["2", "3", "-1", "0.5", "1.7"])).map(
            lambda each: "({}**{})".format(*each)
        ),
        st.tuples(
            st.sampled_from(
                ["sqrt({})", "ln(2+{})", "log(2+{})", "(2-sin({}))", "(2+cos({}))", "exp(1/(1+{}))"]
            ),
            inner,
        ).map(lambda each: each[0].format(each[1])),
    )


formulas = st.recursive(st.sampled_from(["a", "b", "c", "a", "1.5"]), _grown, max_leaves=6)


def by_python(formula, maths, values):
    names = {name: getattr(maths, name) for name in ("sqrt", "sin", "cos", "exp")}
    return eval(formula, names | {"ln": maths.log, "log": maths.log10} | values)


@given(formulas)
def test_derivatives_agree_with_the_uncertainties_package(formula):
    assume(formula.count("**") < 3)
    formula += "-b"
    theirs = by_python(formula, umath, {name: ufloat(*pair) for name, pair in VALUES.items()})
    ours = solve(formula, WRITTEN, rules="gum")
    worst = solve(formula, WRITTEN, rules="chemistry").unrounded_uncertainty
    assert float(ours.unrounded) == pytest.approx(theirs.n, rel=1e-9)
    assert float(ours.unrounded_uncertainty) == pytest.approx(theirs.s, rel=1e-7)
    assert float(worst) == pytest.approx(sum(theirs.error_components().values()), rel=1e-7)


@given(formulas)
def test_finite_differences_agree_with_floats(formula):
    assume(formula.count("**") < 3)
    formula += "+c"
    centre = {name: value for name, (value, _) in VALUES.items()}
    halves = [
        (
            by_python(formula, math, centre | {name: x + u})
            - by_python(formula, math, centre | {name: x - u})
        )
        / 2
        for name, (x, u) in VALUES.items()
    ]
    ours = solve(formula, WRITTEN, rules="ptf").unrounded_uncertainty
    assert float(ours) == pytest.approx(math.hypot(*halves), rel=1e-7)


@pytest.mark.parametrize(
    ("raw", "book", "text"),
    [
        ("5.4321 ± 0.0996", "gum", "5.43(10)"),
        ("3.1416 ± 0.0149", "textbook", "3.142 ± 0.015"),
        ("3.1416 ± 0.0251", "textbook", "3.14 ± 0.03"),
        ("12.34 ± 1.012", "classical", "12.3 ± 1.1"),
        ("96512.3 ± 236.4", "chemistry", "(9.65 ± 0.02) × 10⁴"),
        ("590.2 ± 20.1", "gum", "5.90(20) × 10²"),
    ],
)
def test_the_uncertainty_is_rounded_first(raw, book, text):
    assert solve(raw, rules=book).text == text


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("a-c", "absolute uncertainties"),
        ("a*c^2", "relative uncertainties"),
        ("a+b*c^2", "how fast"),
    ],
)
def test_the_solution_takes_the_shortcut_shows_a_budget_and_names_the_largest(formula, words):
    steps = "\n".join(solve(formula, WRITTEN).steps)
    assert words in steps
    assert "\nc | 0.05 | " in steps
    assert "largest contribution comes from c" in steps


@pytest.mark.parametrize("rules", ["textbook", "ptf", "chemistry"])
@pytest.mark.parametrize(
    ("formula", "given"),
    [
        ("cos(x)", {"x": "(0.0 ± 0.2) rad"}),
        ("sin(x)", {"x": "(90 ± 2)°"}),
        ("a * b", {"a": "0.0 ± 0.1", "b": "0.0 ± 0.1"}),
        ("(a - b)^2", {"a": "1.0 ± 0.1", "b": "1.0 ± 0.1"}),
    ],
)
def test_a_vanishing_derivative_is_refused_and_never_gives_zero(formula, given, rules):
    with pytest.raises(SigsheetError, match="turning point"):
        solve(formula, given, rules=rules)


@pytest.mark.parametrize(
    ("formula", "wanted"),
    [
        ("(80.0 +- 0.3) - (50.0 +- 0.2)", "30.0 ± 0.4"),  # √(0.09 + 0.04) = 0.36
        ("(20.0 ± 0.2) cm * (10.0 +/- 0.3) cm", "(200 ± 6) cm²"),  # √10 % of 200
        ("(10.0 cm +- 3%)^2", "(100 ± 6) cm²"),
        ("(50.0 ± 0.5) m/(10.0 ± 0.1) s", "(5.00 ± 0.07) m/s"),
        ("80.0 +- 0.3", "80.0 ± 0.3"),
        ("12.5 g / 3.1 mL", "4.0 g/mL"),
        ("12.5 g * 2.0", "25 g"),
        ("12.5 g * 2", "25.0 g"),
        ("12.5 g * exact(2.0)", "25.0 g"),
        ("5.0 + -3.0", "2.0"),
    ],
)
def test_quantities_may_stand_in_the_formula(formula, wanted):
    assert " ".join(solve(formula).text.split()) == wanted


def test_an_uncertainty_outside_brackets_is_never_taken_for_a_sum():
    with pytest.raises(SigsheetError, match="in brackets"):
        solve("80.0 +- 0.3 - 50.0 +- 0.2")


@pytest.mark.parametrize(
    "formula", ["a^1e999", "a^-1e999", "((a^999)^999)^999", "a^999 * a^999", "a^(10^999)"]
)
def test_a_unit_to_a_huge_power_is_refused_at_once(formula):
    with pytest.raises(SigsheetError, match="1000"):
        solve(formula, {"a": "10.0 cm"})
