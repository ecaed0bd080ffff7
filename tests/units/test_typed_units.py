import pytest

from sigsheet import SigsheetError, check
from sigsheet.units.typed_units import read_unit


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("m/s2", "m/s^2"),
        ("m s-2", "m/s^2"),
        ("m·s^-2", "m/s^2"),
        ("m s⁻²", "m/s^2"),
        ("m.s^(-2)", "m/s^2"),
        ("metres per second squared", "m/s^2"),
        ("metry na sekundę do kwadratu", "m/s^2"),
        ("meters", "m"),
        ("metrow", "m"),
        ("kilogramy", "kg"),
        ("square centimetres", "cm^2"),
        ("centymetry sześcienne", "mL"),
        ("uA", "µA"),
        ("μA", "µA"),
        ("nA", "nA"),
        ("kohm", "kΩ"),
        ("\u2126", "V/A"),
        ("℃", "°C"),
        ("degrees Celsius", "°C"),
        ("stopnie Celsjusza", "°C"),
        ("kWh", "kW h"),
        ("kilowatogodziny", "kW h"),
        ("1/s", "Hz"),
        ("mol/l", "mol/dm^3"),
        ("J/(kg °C)", "J/(kg K)"),
        ("mm Hg", "mmHg"),
    ],
)
def test_a_proper_spelling_earns_no_advice(typed, key):
    verdict = check(f"2.5 {typed}", f"2.5 {key}")
    assert (verdict.status, verdict.reasons) == ("correct", ())


@pytest.mark.parametrize(
    ("typed", "key", "status", "reason", "shown"),
    [
        ("2.5kg", "kg", "correct", "unit-spacing", "5 kg"),
        ("2.5 °", "°", "correct", "unit-spacing", "30°"),
        ("2.5 kgs", "kg", "correct", "unit-plural", "Write kg."),
        ("2.5 kg.", "kg", "correct", "unit-full-stop", "Write kg."),
        ("2.5 sec", "s", "correct", "unit-abbreviation", "Write s."),
        ("2.5 M", "mol/L", "correct", "unit-abbreviation", "Write mol/L."),
        ("2.5 Nm", "J", "correct", "unit-product", "Write N·m."),
        ("2.5 Newtons", "N", "correct", "name-case", "newton"),
        ("2.5 m per second", "m/s", "correct", "names-and-symbols", "Write m/s."),
        ("2.5 J/kg/K", "J/(kg K)", "correct", "two-slashes", "Write J/(kg·K)."),
        ("2.5 W/m K", "W/(m K)", "correct", "missing-brackets", "J/(kg·K)"),
        ("2.5 KHZ", "kHz", "partial", "unit-case", "Write kHz."),
        ("2.5 mµm", "nm", "partial", "double-prefix", "Write nm."),
        ("2.5 Gy", "Sv", "wrong", "wrong-unit", "something else"),
        ("2.5 ms-1", "m/s", "correct", "unit-product", "Write m/s."),
        ("2.5 Mg", "mg", "wrong", "power-of-ten", "prefixes"),
        ("2.5 metrs", "m", "review", "unknown-unit", "Did you mean m?"),
        ("2.5 kilogrms", "kg", "review", "unknown-unit", "Did you mean kg?"),
        ("2.5 furlong", "m", "review", "unknown-unit", "not known"),
    ],
)
def test_each_slip_has_its_reason_and_shows_the_proper_form(typed, key, status, reason, shown):
    verdict = check(typed, f"2.5 {key}")
    assert (verdict.status, verdict.reasons) == (status, (reason,))
    assert shown in verdict.message


@pytest.mark.parametrize("text", ["Kg", "kgs", "florps", "m^", "m^100", "(m", "m " * 13])
def test_an_authors_unit_is_never_guessed(text):
    with pytest.raises(SigsheetError):
        read_unit(text)
