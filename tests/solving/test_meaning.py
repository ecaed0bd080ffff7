"""What a formula is taken to mean, and that each such choice is said."""

from math import asin, degrees, log, pi, radians, sin, sqrt

import pytest
from tests.classroom import run

from sigsheet import SigsheetError, solve

GAS = {"p": "101.3 kPa", "V": "24.5 L", "n": "1.02 mol", "R": "8.314 J/(mol K)"}
GAS_KELVINS = 101.3 * 24.5 / (1.02 * 8.314)
CHANGE = "taken as a change of temperature"
READING = "taken as a temperature"
READINGS = "taken as temperatures"
AS_WRITTEN = "as written"

# The formula, its quantities, the unit, the result, and words of what is assumed.
# fmt: off
MEANINGS = [
    ("Kf*b", {"Kf": "1.86 °C kg/mol", "b": "0.751 mol/kg"}, "°C", 1.86 * 0.751, CHANGE),
    ("Kf*b", {"Kf": "1.86 K kg/mol", "b": "0.751 mol/kg"}, "°F", 1.8 * 1.86 * 0.751, CHANGE),
    ("r*t", {"r": "2.51 °F/h", "t": "42.1 min"}, "°C", 2.51 * 42.1 / 60 / 1.8, CHANGE),
    ("G*h", {"G": "-6.51 K/km", "h": "1251 m"}, "°C", -6.51 * 1.251, CHANGE),
    ("Q/C", {"Q": "5.21 kJ", "C": "851 J/K"}, "°C", 5210 / 851, CHANGE),
    ("Q/(n*Cv)", {"Q": "521 J", "n": "2.01 mol", "Cv": "12.5 J/(mol K)"}, "°C", 521 / 25.125, CHANGE),
    ("R*T^2*x/H", {"R": "8.314 J/(mol K)", "T": "273.2 K", "x": "0.0181", "H": "6011 J/mol"}, "°C", 8.314 * 273.2**2 * 0.0181 / 6011, CHANGE),
    ("t/Kf", {"t": "1.41 °C", "Kf": "1.86 K kg/mol"}, "mol/kg", 1.41 / 1.86, CHANGE),
    ("Q/(m*t)", {"Q": "593 J", "m": "12.1 g", "t": "44.1 °C"}, "J/(g K)", 593 / 12.1 / 44.1, CHANGE),
    ("x/(L*t)", {"x": "1.21 mm", "L": "2.01 m", "t": "51.2 °C"}, "1/K", 1.21e-3 / 2.01 / 51.2, CHANGE),
    ("T+x", {"T": "20.1 °C", "x": "5.1 K"}, "°C", 25.2, CHANGE),
    ("x+T", {"T": "20.1 °C", "x": "5.1 K"}, "°C", 25.2, CHANGE),
    ("T+x", {"T": "301.2 K", "x": "5.1 °C"}, "K", 306.3, CHANGE),
    ("T+x", {"T": "20.1 °C", "x": "-5.2 K"}, "°C", 14.9, CHANGE),
    ("p*V/(n*R)", GAS, "°C", GAS_KELVINS - 273.15, READING),
    ("b/x", {"b": "2.898e-3 m K", "x": "9.41 µm"}, "°C", 2898 / 9.41 - 273.15, READING),
    ("p*V/(n*R) - T", GAS | {"T": "5.5 °C"}, "°C", GAS_KELVINS - 278.65, CHANGE),
    ("T*q/p - T", {"T": "21.5 °C", "p": "1.01 bar", "q": "1.52 bar"}, "°C", 294.65 * (1.52 / 1.01 - 1), CHANGE),
    ("T", {"T": "21.5 °C"}, "K", 294.65, READING),
    ("1/T", {"T": "21.5 °C"}, "1/K", 1 / 294.65, READING),
    ("V/T", {"V": "2.51 L", "T": "21.5 °C"}, "L/K", 2.51 / 294.65, READING),
    ("p/(R*T)", {"p": "101.3 kPa", "R": "287 J/(kg K)", "T": "21.5 °C"}, "kg/m^3", 101300 / 287 / 294.65, READING),
    ("m*c*ln(b/a)", {"m": "2.01 g", "c": "4.18 J/(g °C)", "a": "11.1 °C", "b": "91.1 °C"}, "J/K", 2.01 * 4.18 * log(364.25 / 284.25), READINGS),
    ("(T1-T2)/T1", {"T1": "327.1 °C", "T2": "27.1 °C"}, "%", 30000 / 600.25, "two states"),
    ("(Tgrz-Tchl)/Tgrz", {"Tgrz": "327.1 °C", "Tchl": "27.1 °C"}, "%", 30000 / 600.25, "two states"),
    ("T - x", {"T": "80.1 °C", "x": "15.1 °C"}, "K", 65, "“x” is taken as a temperature"),
    ("T - h*G/d", {"T": "15.1 °C", "G": "0.61 °C", "h": "1501 m", "d": "101 m"}, "°C", 15.1 - 0.61 * 1501 / 101, CHANGE),
    ("u/(T2-T1)", {"u": "0.5 °C", "T1": "25.1 °C", "T2": "35.1 °C"}, "%", 5, CHANGE),
    ("sqrt(u1^2+u2^2)", {"u1": "0.3 °C", "u2": "0.4 °C"}, "°C", 0.5, "taken as changes"),
    ("T*p", {"T": "80.5 °C", "p": "2.1 %"}, "°C", 80.5 * 0.021, CHANGE),
    ("p*dV/(n*R)", GAS | {"dV": "24.5 L"}, "°C", GAS_KELVINS, CHANGE),
    ("sin(360*t/T)", {"t": "0.101 s", "T": "0.501 s"}, None, sin(2 * pi * 101 / 501), "taken as 360°"),
    ("180*(n-2)/n", {"n": "exact(6)"}, "°", 120, "taken as 180°"),
    ("s/r", {"s": "1.21 m", "r": "4.51 m"}, "°", degrees(1.21 / 4.51), "an angle in radians"),
    ("pi*r^4*w^2", {"r": "0.21 m", "w": "601 rpm"}, "m^4/s^2", pi * 0.21**4 * (601 * pi / 30) ** 2, "angle of 2π"),
    ("2*pi/T", {"T": "0.51 s"}, "Hz", 2 * pi / 0.51, "no 2π is put in"),
    ("v/3.6", {"v": "72.1 km/h"}, None, 72.1 / 3.6, "still in km/h"),
    ("(a+b)/2", {"a": "10.1", "b": "20.1"}, "%", 1510, "of which 1 is 100 %"),
    ("1 - a/b", {"a": "27.1 °C", "b": "327.1 °C"}, "%", 30000 / 600.25, READINGS),
    ("(b-a)/b", {"a": "76.2 °C", "b": "78.4 °C"}, "%", 220 / 78.4, AS_WRITTEN),
    ("abs((a-b)/b)*100", {"a": "208.1 °F", "b": "212.0 °F"}, "%", 390 / 212, AS_WRITTEN),
    ("abs(a-b)/b", {"a": "349.35 K", "b": "78.4 °C"}, "%", 220 / 78.4, AS_WRITTEN),
    ("abs(a-b)/((a+b)/2)", {"a": "76.2 °C", "b": "78.4 °C"}, "%", 220 / 77.3, AS_WRITTEN),
    ("dT/T", {"dT": "0.5 °C", "T": "25.1 °C"}, "%", 50 / 25.1, AS_WRITTEN),
    ("u/T", {"u": "0.5 K", "T": "25.1 °C"}, "%", 50 / 25.1, AS_WRITTEN),
    ("t + exact(273.15 K)", {"t": "21.5 °C"}, "K", 294.65, "own 273 K"),
    ("t + T0", {"t": "21.5 °C", "T0": "273.15 K"}, "K", 294.65, "own 273 K"),
    ("sin(31)", {}, None, sin(31), "in radians"),
    ("sin(a)", {"a": "0.524"}, None, sin(0.524), "in radians"),
    ("100*(a-b)/b", {"a": "9.51 g", "b": "8.96 g"}, "%", 55 / 8.96, "taken as 100\xa0%"),
    ("sin(a*pi/180)", {"a": "30.5°"}, None, sin(radians(30.5)), "taken as 180°"),
    ("a*180/pi", {"a": "1.21 rad"}, "°", degrees(1.21), "taken as 180°"),
    ("360*t/T", {"t": "1.21 s", "T": "4.51 s"}, "°", 360 * 1.21 / 4.51, "taken as 360°"),
    ("a/360*2*pi*r", {"a": "72.5°", "r": "4.51 m"}, "m", radians(72.5) * 4.51, "taken as 360°"),
    ("90 - arcsin(x)", {"x": "0.751"}, "°", 90 - degrees(asin(0.751)), "taken as 90°"),
    ("w*r", {"w": "45.1 rpm", "r": "15.2 cm"}, "m/s", 45.1 * pi / 30 * 0.152, "angle of 2π"),
    ("2*pi/w", {"w": "45.1 rpm"}, "s", 60 / 45.1, "angle of 2π"),
    ("n*C", {"n": "45.1 rpm", "C": "2.11 m"}, "m/s", 45.1 / 60 * 2.11, "plain count"),
    ("2*pi*n", {"n": "45.1 rpm"}, "rad/s", 45.1 * pi / 30, "The π in the formula"),
    ("w/(2*pi)", {"w": "31.4 rad/s"}, "rpm", 31.4 * 30 / pi, "The π in the formula"),
    ("(12.1+12.3+12.2)/3", {}, None, 12.2, "“3” is taken as a measured"),
    ("2*pi*4.50", {}, None, 9 * pi, "“2” is taken as a measured"),
    ("n*m", {"n": 12, "m": "3.456 g"}, "g", 12 * 3.456, "“n” is taken as a measured"),
    ("9.8*m", {"m": "3.456"}, None, 9.8 * 3.456, "9.8 is taken as exact"),
    ("1200*3.456", {}, None, 1200 * 3.456, "final zeros of “1200”"),
    ("m/V", {"m": "250 g", "V": "31.2 mL"}, "g/mL", 250 / 31.2, "final zeros of “m”"),
    ("6.0*10^5/2.0*10^2", {}, None, 3e7, "left to right"),
    ("a*10^5/b*10^2", {"a": "6.1", "b": "2.1"}, None, 6.1e7 / 2.1, "left to right"),
    ("w/2*pi", {"w": "6.1"}, None, 3.05 * pi, "left to right"),
    ("v*t", {"v": "6.1 ms^-1", "t": "2.1 s"}, None, 6100 * 2.1, "prefix milli"),
    ("d/10", {"d": "1.21 mm"}, "cm", 0.0121, "convert them again"),
]

PLAIN = [
    ("12.5 * 3.3", {}, None, 41.25),
    ("125 * 3.3", {}, None, 412.5),
    ("1200 * 3.4", {}, None, 4080),
    ("(12.1+12.3+12.2)/exact(3)", {}, None, 12.2),
    ("6.0*10^5/(2.0*10^2)", {}, None, 3000),
    ("6.0×10^5/2.0×10^2", {}, None, 3000),
    ("sin(30.0°)", {}, None, 0.5),
    ("m/V", {"m": "24.57 g", "V": "3.2 mL"}, "g/mL", 24.57 / 3.2),
    ("0.5*m*v^2", {"m": "2.457 kg", "v": "3.21 m/s"}, "J", 0.5 * 2.457 * 3.21**2),
    ("4/3*pi*r^3", {"r": "2.51 cm"}, "mL", 4 / 3 * pi * 2.51**3),
    ("a/b*10^6", {"a": "2.51 mg", "b": "1.21 mg"}, None, 2.51e6 / 1.21),
    ("exact(1000)*a", {"a": "2.51 kg"}, "g", 2.51e6),
    ("m*c*(b-a)", {"m": "2.01 g", "c": "4.18 J/(g K)", "a": "11.1 °C", "b": "91.2 °C"}, "J", 2.01 * 4.18 * 80.1),
    ("n*R*dTf", {"n": "2.01 mol", "R": "8.31 J/(mol K)", "dTf": "11.1 °C"}, "J", 2.01 * 8.31 * 11.1),
    ("T - drop", {"T": "5.5 °C", "drop": "1.4 K"}, "°C", 4.1),
    ("u - a", {"a": "20.1 °C", "u": "30.2 °C"}, "K", 10.1),
    ("T2 - T1", {"T1": "20.1 °C", "T2": "30.2 °C"}, "K", 10.1),
    ("T - cooling", {"T": "80.1 °C", "cooling": "15.1 °C"}, "°C", 65),
    ("x * exact(1 °C)", {"x": "25.1"}, "K", 298.25),
    ("a/b*10^6", {"a": "5.1 mg", "b": "2.01 kg"}, None, 5.1 / 2.01),
    ("T+r*t", {"T": "20.0 °C", "r": "2.50 °C/min", "t": "4.20 min"}, "°C", 30.5),
    ("p*V/(n*R)", GAS, "K", GAS_KELVINS),
    ("p", {"p": "760.0000 torr"}, "atm", 1),
    ("w/(2*pi)", {"w": "31.4 rad/s"}, "kHz", 31.4 / (2000 * pi)),
    ("2*pi*f", {"f": "1.51 kHz"}, "rad/s", 3020 * pi),
    ("n*t", {"n": "45.0 rpm", "t": "2.40 min"}, None, 108),
    ("n", {"n": "45.0 rpm"}, "Hz", 0.75),
    ("n", {"n": "45.0 rpm"}, "rad/s", 1.5 * pi),
    ("sin(w*t)", {"w": "45.0 rpm", "t": "0.110 s"}, None, sin(1.5 * pi * 0.11)),
    ("sin(a)", {"a": "30°15'"}, None, sin(radians(30.25))),
    ("sin(a)", {"a": "-30° 15′ 20.5″"}, None, -sin(radians(30 + 15 / 60 + 20.5 / 3600))),
    ("h", {"h": "5'9\""}, "cm", 69 * 2.54),
    ("t", {"t": "1h30min"}, "s", 5400),
    ("k*sqrt(c)", {"k": "2.51 M^0.5/s", "c": "251 mM"}, "mol/(m^3 s)", 2510 * sqrt(0.251)),
    ("k", {"k": "2.51 M^-0.5 s^-1"}, "m^(3/2) mol^(-1/2) s^-1", 2.51 / sqrt(1000)),
    ("A/k", {"A": "37.1 kBq", "k": "5.1e-11 s^-1"}, None, 37100 / 5.1e-11),
]
# fmt: on
# ruff: noqa: E501 (one formula to a line)


@pytest.mark.parametrize(("formula", "given", "unit", "result", "said"), MEANINGS)
def test_a_choice_of_meaning_is_the_usual_one_and_is_said(formula, given, unit, result, said):
    solution = solve(formula, given, unit=unit)
    assert float(solution.unrounded) == pytest.approx(result)
    assert any(said in sentence for sentence in solution.assumptions), solution.assumptions
    in_polish = solve(formula, given, unit=unit, lang="pl").assumptions
    assert len(in_polish) == len(solution.assumptions)
    assert set(in_polish).isdisjoint(solution.assumptions)


@pytest.mark.parametrize(("formula", "given", "unit", "result"), PLAIN)
def test_an_unambiguous_formula_assumes_nothing(formula, given, unit, result):
    solution = solve(formula, given, unit=unit)
    assert float(solution.unrounded) == pytest.approx(result)
    assert solution.assumptions == ()


@pytest.mark.parametrize(
    ("formula", "given", "unit", "message"),
    [
        ("-300 °C", {}, "K", "below absolute zero"),
        ("-5.0 K", {}, "°C", "below absolute zero"),
        ("-460.0 °F", {}, None, "below absolute zero"),
        ("b - a", {"a": "-300 °C", "b": "20 °C"}, "K", "“a” lies below absolute zero"),
        ("V*T/U", {"V": "2.0 L", "T": "-280 °C", "U": "20 °C"}, "L", "“T” lies below"),
        ("T - dT", {"T": "20.0 °C", "dT": "300.0 K"}, "°C", "result would lie below"),
        ("T - r*t", {"T": "(20.0 ± 0.1) °C", "r": "9.0 K/s", "t": "60 s"}, None, "would lie below"),
        ("V*T2/T1", {"V": "2.0 L", "T1": "27 C", "T2": "54 C"}, "L", "coulomb"),
        ("V*T2/T1", {"V": "2.0 L", "T1": "27°", "T2": "54°"}, "L", "write °C or °F"),
        ("V*exact(0 °C)/T", {"V": "2.0 L", "T": "27 °C"}, "L", "quantity of its own"),
        ("R*exact(25 °C)", {"R": "8.314 J/(mol K)"}, "J/mol", "quantity of its own"),
        ("dT*9/5", {"dT": "10.0 °C"}, "°F", "convert them again"),
        ("c*dT*5/9", {"c": "4.18 J/K", "dT": "18.0 °F"}, "J", "convert them again"),
        ("d*1.6", {"d": "10.0 mi"}, "km", "convert them again"),
        ("w", {"w": "31.4 rad/s"}, "Hz", "differ by 2π"),
        ("2*pi*w", {"w": "31.4 rad/s"}, "Hz", "differ by 2π"),
        ("f/(2*pi)", {"f": "5.0 Hz"}, "rad/s", "differ by 2π"),
        ("sin(a)", {"a": "30°15"}, None, "second number"),
        ("sin(a)", {"a": "30°75'"}, None, "second number"),
        ("sqrt(l)", {"l": "2.0 m"}, None, "is no unit"),
    ],
)
def test_what_cannot_be_meant_is_refused(formula, given, unit, message):
    with pytest.raises(SigsheetError, match=message):
        solve(formula, given, unit=unit)


@pytest.mark.parametrize(
    ("formula", "given", "unit", "step"),
    [
        ("41.70 °C", {}, "K", "41.70 °C = (41.70 + 273.15) K = 314.85 K"),
        ("314.85 K", {}, "°C", "314.85 K = (314.85 − 273.15) °C = 41.70 °C"),
        ("45.0 °C", {}, "°F", "45.0 °C = (1.8 × 45.0 + 32) °F = 113.0 °F"),
        ("113.0 °F", {}, "°C", "113.0 °F = ((113.0 − 32)/1.8) °C = 45.0 °C"),
        ("(b-a)/b", {"a": "76.2 °C", "b": "78.4 °C"}, "%", "scale as written, which is °C"),
        ("sin(30)", {}, None, "in radians"),
        ("752 torr", {}, "atm", "1 atm = 760 torr"),
        ("752 mmHg", {}, "atm", "The factor has more figures than this needs"),
        ("sin(a)", {"a": "30°15'"}, None, "sin(30°15′)"),
    ],
)
def test_a_solution_shows_the_calculation_and_its_meaning(formula, given, unit, step):
    steps = " ".join(solve(formula, given, unit=unit).steps)
    assert step in " ".join(steps.replace("\u0332", "").split())


def test_the_command_says_what_it_assumed():
    assert "Assumed: An angle with no unit" in run("solve", "sin(31)")
    assert "Założenie: Przyjęto, że kąt" in run("solve", "sin(31)", "--lang", "pl")
    assert "Assumed" not in run("solve", "12.5 * 3.3")
