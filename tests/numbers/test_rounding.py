import decimal
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sciform import Formatter

from sigsheet import check, solve
from sigsheet.numbers.rounding import round_to_figures, round_to_place


@given(st.integers(1, 10**9), st.integers(-12, 3), st.integers(1, 8))
def test_half_even_agrees_with_sciform(digits, place, figures):
    value = Decimal(digits).scaleb(place)
    theirs = Formatter(round_mode="sig_fig", ndigits=figures, exp_mode="scientific")(value)
    assert round_to_figures(value, figures, "half-even").as_tuple() == Decimal(theirs).as_tuple()


@given(st.fractions(-1000, 1000, max_denominator=4000), st.integers(-4, 2))
def test_a_fraction_rounds_as_python_rounds_it(value, place):
    assert round_to_place(value, place, "half-even") == round(value, -place)


@pytest.mark.parametrize(
    ("value", "mode", "rounded"),
    [
        ("-9/4", "half-up", "-2.3"),
        ("9/4", "half-even", "2.2"),
        ("2250001/1000000", "half-even", "2.3"),
        ("3/10", "up", "0.3"),
        ("3000001/10000000", "up", "0.4"),
        ("-1/100", "half-up", "0.0"),
    ],
)
def test_only_an_exact_half_is_a_tie(value, mode, rounded):
    assert str(round_to_place(Fraction(value), -1, mode)) == rounded


def test_the_callers_decimal_context_changes_nothing():
    with decimal.localcontext(prec=2, rounding=decimal.ROUND_DOWN, traps=[decimal.Inexact]):
        assert str(solve("sqrt(1234.56)*2.00000").value) == "70.2726"
        assert solve("x", {"x": "(1234.5 ± 2.5) g"}, unit="kg", rules="gum").text == "1.2345(25) kg"
        assert check("1246.845", "1234.500", tolerance="1%").status == "correct"
