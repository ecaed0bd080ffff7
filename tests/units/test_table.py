import pint
import pytest

from sigsheet import solve
from sigsheet.rules.loading import load_rules
from sigsheet.units.table import PREFIXES, UNITS
from sigsheet.units.typed_units import read_unit

PINT = pint.UnitRegistry()
PINT.define("ppb = 1e-9")
IN_PINT = {
    "°C": "delta_degC",
    "°": "degree",
    "′": "arcminute",
    "″": "arcsecond",
    "%": "percent",
    "Å": "angstrom",
    "°F": "delta_degF",
    "Cal": "kcal",
    "‰": "permille",
    "Torr": "torr",
    "BTU": "Btu_it",
    "wk": "week",
    "dpt": "1/m",
    "rev": "count",
}
DIMENSIONS = ("mass", "length", "time", "current", "temperature", "substance", "luminosity")


@pytest.mark.parametrize("symbol", UNITS)
def test_each_unit_and_its_prefixes_agree_with_pint(symbol):
    theirs = PINT.Quantity(1, IN_PINT.get(symbol, symbol))
    closeness = 3e-6 if symbol.endswith("Hg") else 2e-9 if symbol == "u" else 1e-12
    assert read_unit(symbol).dimension == tuple(theirs.dimensionality[f"[{d}]"] for d in DIMENSIONS)
    for prefix in ("", *UNITS[symbol].prefixes):
        scale = PINT.Quantity(1, f"{prefix}g").to("g").magnitude
        size = float(load_rules("textbook").units.size(read_unit(prefix + symbol)))
        assert size == pytest.approx(scale * theirs.to_base_units().magnitude, rel=closeness, abs=0)


def test_the_table_is_the_whole_si():
    groups = [entry.group for entry in UNITS.values()]
    assert (groups.count("base"), groups.count("derived"), len(PREFIXES)) == (7, 22, 24)


@pytest.mark.parametrize("symbol", [symbol for symbol, entry in UNITS.items() if entry.defined])
def test_each_definition_agrees_with_pint(symbol):
    assert PINT(UNITS[symbol].defined.replace(" ", "*")).to(symbol).magnitude == pytest.approx(1)


@pytest.mark.parametrize("source", ["°C", "°F", "K"])
@pytest.mark.parametrize("target", ["°C", "°F", "K"])
def test_a_reading_and_a_difference_of_temperatures_agree_with_pint(source, target):
    warm, cold = (PINT.Quantity(value, source) for value in (368.5, 250.0))
    given = {"a": f"368.5 {source}", "b": f"250.0 {source}"}
    wanted = {
        "a": warm.m_as(target),
        "a - b": warm.m_as(target) - cold.m_as(target),
        "(a + b) / 2": (warm.m_as(target) + cold.m_as(target)) / 2,
    }
    for formula, value in wanted.items():
        assert float(solve(formula, given, unit=target).unrounded) == pytest.approx(value)
