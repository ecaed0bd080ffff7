"""Every key agrees with a teacher's own, or the problem is refused with a cure that works."""

import pytest
from tests.solving.school_problems import PROBLEMS

from sigsheet import SigsheetError, solve

CELSIUS = "leave out any + 273 or + 32"
TWICE = "Take it out of the formula"
EXPONENT = "Give it more places"
NO_UNIT = "takes no unit"
CONSTANT = "List a constant that has a unit"

# What is asked: words of the cure, and what a teacher who follows it then changes.
REFUSED = {
    "molality of water solution freezing at -2.79 °C": (
        "a given with its unit",
        {"formula": "(T0 - Tf) / Kf", "T0": "0.00 °C"},
    ),
    "osmotic pressure of glucose, kelvins by hand": (
        CELSIUS,
        {"formula": "c * R * t", "t": "19.85 °C"},  # the teacher's 273 leaves out 0.15
    ),
    "enthalpy of neutralisation, kJ by hand": (TWICE, {"formula": "-m * c * dT / n"}),
    "Celsius to Fahrenheit by the school formula": (CELSIUS, {"formula": "C"}),
    "tyre gauge pressure after a drive": ("Write lbf", {"Patm": "14.7 lbf/in^2"}),
    "combined law, kelvins by hand": (CELSIUS, {"formula": "p1 * V1 * t2 / (p2 * t1)"}),
    "gas temperature, subtracting 273.15 by hand": (CELSIUS, {"formula": "P * V / (n * R)"}),
    "van 't Hoff rule: speed-up on warming": (
        "Divide by an exact unit",
        {"formula": "gamma^((t2 - t1) / exact(10 K))"},
    ),
    "pH of a strong acid": ("exact(1 mol/L)", {"formula": "-log(H / exact(1 mol/L))"}),
    "hydrogen ion concentration from pH": (
        "multiply the formula by exact(1 mol/L)",
        {"formula": "10^(-pH) * exact(1 mol/L)"},
    ),
    "Nernst, short form": ("exact(1 V)", {"formula": "E0 - exact(0.0592 V) / n * log(Q)"}),
    "absorbance from per cent transmittance": ("Write -log(T)", {"formula": "-log(T)"}),
    "angular speed from rpm by hand": (TWICE, {"formula": "2 * pi * n"}),
    "engine power from torque": ("Write lbf", {"tau": "265 lbf·ft"}),
    "refractive index, angles typed without a degree sign": ("write 30°", {"i": "50°", "r": "31°"}),
    "activity of iodine-131 after three weeks": (EXPONENT, {"t": "3.00 weeks"}),
    "per cent of strontium-90 left": (EXPONENT, {"t": "50.0 yr"}),
    "fraction of technetium left, as a per cent": (EXPONENT, {"t": "1.00 day"}),
    "energy of alpha decay, 931.5 by hand": (
        CONSTANT,
        {"formula": "(m_Ra - m_Rn - m_He) * k", "k": "931.5 MeV/u"},
    ),
    "absorbed dose in rad": ("Check the formula and the units", {"unit": "cGy"}),
    "potassium-argon style age of a rock": ("Write symbols", {"T": "1.25e9 yr"}),
    "energy of a heater, kilo by hand": (TWICE, {"formula": "P * t"}),
    "cost of running an air conditioner": ("Write it like", {"price": "0.16 /kWh", "unit": None}),
    "time for a kettle to boil": (
        "a given with its unit",
        {"formula": "m * c * (tb - t0) / (eta * U * I)", "tb": "100 °C"},
    ),
    "speed of sound, square-root rule": (
        "a given with its unit",
        {"formula": "v0 * sqrt(1 + T / T0)", "T0": "273 K"},
    ),
    "sound level from intensity": (NO_UNIT, {"unit": None}),
    "intensity from sound level": (NO_UNIT, {"beta": "85"}),
}


def test_the_table_is_broad():
    areas = [row[0] for row in PROBLEMS]
    assert len(PROBLEMS) >= 150
    assert sum(areas.count(area) >= 18 for area in set(areas)) == 8
    assert REFUSED.keys() <= {row[1] for row in PROBLEMS}


@pytest.mark.parametrize("row", PROBLEMS, ids=[row[1] for row in PROBLEMS])
def test_the_key_is_the_teachers_or_a_refusal_says_how_to_get_it(row):
    _, asked, formula, given, unit, answer = row
    if asked in REFUSED:
        cure, changes = REFUSED[asked]
        with pytest.raises(SigsheetError) as refusal:
            solve(formula, given, unit=unit)
        assert cure in str(refusal.value)
        given = given | changes
        formula = given.pop("formula", formula)
        unit = given.pop("unit", unit)
    assert float(solve(formula, given, unit=unit).unrounded) == pytest.approx(answer, rel=1e-5)
