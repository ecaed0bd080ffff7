from decimal import Decimal

import pytest

from sigsheet import SigsheetError, solve


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("12.11+18.0+1.013", "31.1"),
        ("5.678-5.67", "0.01"),
        ("2400+37", "2.4E+3"),
        ("7.6+8.7", "16.3"),
        ("4.56*1.4", "6.4"),
        ("6.00/3.00", "2.00"),
        ("2*1.375", "3"),
        ("exact(2)*1.375", "2.750"),
        ("3.32*3.0", "10"),
        ("(10.02-9.98)*125.0", "5"),
        ("1.25*4.0+0.123", "5.1"),
        ("-2.0^2", "-4.0"),
        ("6.0/2.0×10^3", "0.0030"),
        ("6.0/2.0*10^3", "3.0E+3"),
        ("2.0²·3.00", "12"),
        ("cbrt(-27.0)", "-3.00"),
        ("sqrt(0.0225)", "0.150"),
        ("log(1.0e-7)", "-7.00"),
        ("ln(2.00)", "0.693"),
        ("10^2.30", "2.0E+2"),
        ("exp(0.500)", "1.65"),
        ("sin(1.00)", "0.841"),
        ("abs(1.2-3.45)", "2.3"),
        ("pi*2.0000", "6.2832"),
        ("sqrt(exact(2))^2*1.25*1.0", "2.5"),
        ("sqrt(exact(2))^2*1.125*1.0", "2.3"),
    ],
)
def test_plain_arithmetic(formula, value):
    assert solve(formula).value.as_tuple() == Decimal(value).as_tuple()


@pytest.mark.parametrize(
    ("formula", "given", "unit", "text"),
    [
        ("m*v^2/2", {"m": "2.50 kg", "v": "36.0 km/h"}, "J", "125 J"),
        ("m/V", {"m": "54.0 g", "V": "20.00 cm3"}, "kg/m3", "2.70 × 10³ kg/m³"),
        ("a+b", {"a": "1.25 km", "b": "37.2 m"}, None, "1.29 km"),
        ("U/I", {"U": "4.50 V", "I": "15.0 mA"}, "kΩ", "0.300 kΩ"),
        ("F*sin(a)", {"F": "8.00 N", "a": "30.0°"}, None, "4.00 N"),
        ("sqrt(S)", {"S": "4.00 ha"}, "m", "2.00 × 10² m"),
        ("p*m", {"p": "5.0 %", "m": "240.0 g"}, None, "12 g"),
        ("-log(c/c0)", {"c": "1.0 mmol/L", "c0": "exact(1 mol/L)"}, None, "3.00"),
        ("b-a", {"a": "20.0 °C", "b": "25.5 °C"}, "K", "5.5 K"),
        ("b-a", {"a": "20.00 °C", "b": "300.00 K"}, "°C", "6.85 °C"),
        ("(a+b)/2", {"a": "20.00 °C", "b": "30.00 °C"}, "K", "298.15 K"),
        ("t+dT", {"t": "20.0 °C", "dT": "5.0 K"}, "°C", "25.0 °C"),
        ("T*q/p", {"T": "26.85 °C", "p": "1.000 bar", "q": "2.000 bar"}, "°C", "326.9 °C"),
        (
            "n*R*T/V",
            {"n": "1.000 mol", "R": "8.314 J/(mol K)", "T": "0.0 °C", "V": "22.41 L"},
            "kPa",
            "101.3 kPa",
        ),
        ("m*c*t", {"m": "2.00 kg", "c": "4186 J/(kg K)", "t": "10.0 °C"}, "kJ", "83.7 kJ"),
        ("Q/(m*c)", {"Q": "8372 J", "m": "1.00 kg", "c": "4186 J/(kg K)"}, "°C", "2.00 °C"),
        ("T", {"T": "(300.0 ± 0.5) K"}, "°C", "(26.9 ± 0.5) °C"),
        ("m", {"m": "(35.8 ± 0.1) g"}, None, "(35.8 ± 0.1) g"),
    ],
)
def test_quantities_with_units(formula, given, unit, text):
    assert solve(formula, given, unit=unit).text == text


def test_the_steps_name_the_rule_the_limiting_number_and_the_rounding():
    rule, rounding = solve("2.7*1.34").steps
    assert "fewest significant figures. Here that is 2.7, with 2" in rule
    assert "3.6\u03322" in rule
    assert rounding == "Round to 2 significant figures. 3.618 ≈ 3.6"


def test_the_solution_shows_a_conversion():
    steps = solve("m/a^3", {"m": "8.0 g", "a": "20.0 mm"}, unit="g/cm3", lang="pl").steps
    assert "20,0 mm · (1 m)/(1000 mm) · (100 cm)/(1 m)" in " ".join(steps[1].split())


@pytest.mark.parametrize(
    ("formula", "given", "options", "message"),
    [
        ("a+b", {"a": "1 m", "b": "2 s"}, {}, "in m and one in s"),
        ("a*b", {"a": "1 N", "b": "2 m"}, {"unit": "W"}, r"kg·m²/s²\].*kg·m²/s³\]"),
        ("a*bb", {"a": "1", "b": "2"}, {}, "Did you mean “b”"),
        ("2 a", {"a": "1"}, {}, r"write \* in every product"),
        ("a", {"a": 2.5}, {}, "float"),
        ("sqr(2.0)", None, {}, "Did you mean “sqrt”"),
        ("(1.0-1.0)*2.0", None, {}, "zero"),
        ("sqrt(-1.0)", None, {}, "negative"),
        ("tan(a)", {"a": "90.0°"}, {}, "tangent"),
        ("2.0", None, {"figures": 0}, "from 1 to"),
        ("2.0", None, {"figures": 1, "places": 1}, "not both"),
        ("1.0/0.0", None, {"lang": "pl"}, "przez zero"),
        ("(" * 40 + "1" + ")" * 40, None, {}, "limit of 30"),
        ("2.0^2000", None, {}, "limit of ±1000"),
        ("((9.1^900)^900)^900", None, {}, "limit of ±999"),
        ("1+" * 600 + "1", None, {}, "limit of 1000"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_a_bad_formula_says_what_is_wrong(formula, given, options, message):
    with pytest.raises(SigsheetError, match=message):
        solve(formula, given, **options)


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("100 * (a - b) / b", "%", 4),
        ("(a - b) / b", "%", 4),
        ("abs(b - a) / b * 10^2", "%", 4),
        ("100 * a / b - 100", "%", 4),
        ("(a - b) / b * 1e6", "ppm", 40_000),
        ("b * p / 100", "g", 0.125),
        ("b * (100 - p) / 100", None, 2.375),
        ("100 * b / p", "g", 50),
    ],
)
def test_a_hundred_that_makes_a_per_cent_does_not_convert_twice(formula, unit, value):
    given = {"a": "2.60 g", "b": "2.50 g", "p": "5.00 %"}
    assert float(solve(formula, given, unit=unit).unrounded) == value
