from fractions import Fraction

import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigsheet.solving.uncertainty.statistics import Series, extreme_lines, fit_line, student_factor

VOLTS = "0.00 1.46 3.00 4.48 6.03 7.45 8.91 10.52"
MILLIAMPS = "0.0 24.3 50.3 74.8 100.4 124.3 148.8 174.9"

heights = st.lists(st.integers(-500, 500), min_size=4, max_size=10)


def numbers(text):
    return tuple(map(Fraction, text.split()))


def test_ten_timings_of_ten_periods():
    series = Series(numbers("19.96 20.15 19.62 20.31 19.81 20.46 20.37 19.73 19.68 20.28"))
    assert series.mean / 10 == Fraction("2.0037")
    assert f"{float(series.uncertainty / 10):.4f}" == "0.0099"
    assert f"{float(series.mean_deviation / 10):.2f}" == "0.03"


def test_the_line_of_a_resistor():
    points = list(zip(numbers(VOLTS), numbers(MILLIAMPS), strict=True))
    assert f"{float(1000 / fit_line(points, through_origin=True).slope):.1f}" == "60.0"
    free = fit_line(points)
    assert f"{float(free.slope):.3f} {float(free.slope_uncertainty):.3f}" == "16.650 0.026"


@given(heights)
def test_fits_agree_with_numpy(ys):
    xs = [index**2 + 1 for index in range(len(ys))]
    points = [(Fraction(x), Fraction(y)) for x, y in zip(xs, ys, strict=True)]
    (slope, intercept), covariance = numpy.polyfit(xs, ys, 1, cov=True)
    fit = fit_line(points)
    ours = [float(each) for each in (fit.slope, fit.intercept, fit.slope_uncertainty)]
    assert ours == pytest.approx([slope, intercept, covariance[0, 0] ** 0.5], abs=1e-7)
    (slope,), (squares,), *_ = numpy.linalg.lstsq(numpy.array([xs]).T, ys)
    fit, spread = fit_line(points, True), (squares / (len(xs) - 1) / numpy.dot(xs, xs)) ** 0.5
    assert [float(fit.slope), float(fit.slope_uncertainty)] == pytest.approx(
        [slope, spread], abs=1e-7
    )
    assert float(Series(tuple(map(Fraction, ys))).deviation) == pytest.approx(numpy.std(ys, ddof=1))


def test_extreme_lines_touch_every_bar():
    points, bar = list(zip(numbers("1 2 3"), numbers("2 4.2 6"), strict=True)), Fraction(1, 2)
    assert [line.slope for line in extreme_lines(points, [(0, bar)] * len(points))] == [
        Fraction(3, 2),
        Fraction(5, 2),
    ]
    assert [line.slope for line in extreme_lines(points, [(0, bar)] * len(points), True)] == [
        Fraction(37, 20),
        Fraction(13, 6),
    ]
    assert extreme_lines(points, [(0, Fraction(1, 20))] * len(points)) is None


@pytest.mark.parametrize("sign", [1, -1])
def test_horizontal_bars_widen_the_extreme_lines(sign):
    # The end boxes' corners: (6.5 − 1.5)/(2.9 − 1.1) and (5.5 − 2.5)/(3.1 − 0.9).
    points = [(Fraction(x), Fraction(2 * x * sign)) for x in (1, 2, 3)]
    lines = extreme_lines(points, [(Fraction(1, 10), Fraction(1, 2))] * 3)
    assert sorted(abs(line.slope) for line in lines) == [Fraction(15, 11), Fraction(25, 9)]


def test_students_factor_is_the_tables():
    assert [str(student_factor(n)) for n in (3, 5, 10, 50)] == ["4.303", "2.776", "2.262", "2.010"]
