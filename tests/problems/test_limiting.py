"""A key names the number that limits its digits."""

import pytest
from tests.classroom import drawn, spec_of

VOLUMES = "{m: 24.57 g, a: 12.1 mL, b: 10.3 mL}"


@pytest.mark.parametrize(
    ("given", "parts", "limit"),
    [
        ("{m: 24.57 g, V: 4.6 mL}", "m / V", "4.6 mL"),
        ("{a: 1.234 g, b: 120.5 g}", "a + b", "120.5 g"),
        (VOLUMES, "m / (a - b)", "12.1 mL − 10.3 mL = 1.8 mL"),
        (VOLUMES, "m / (a + b)", "12.1 mL"),
        ("{a: 5.146, b: 5.01, c: 30.00}", "(a - b) * c", "5.146 − 5.01 ≈ 0.14"),
        ("{a: 2.1, b: 13.41, c: 1.234}", "a * b + c", "2.1"),
        ("{r: 2.50 cm}", "{formula: pi * r^2, unit: m^2}", "2.50 cm"),
        ("{x: 0.0025}", "-log(x)", "0.0025"),
        ("{k: 2.00001 J/K, t: 26 °C}", "k * t", "26 °C ≈ 299 K"),
        ("{x: 4.15 ft}", "{convert: x, to: m}", "4.15 ft"),
        ("{m: 24.57 g, V: 4.6 mL}", "{formula: m / V, figures: 3}", ""),
        (VOLUMES, "{formula: a - b, name: V}, m / V", ""),
        ("{a: 2.0 ± 0.1, b: 3.00 ± 0.02}", "a * b", ""),
    ],
)
def test_the_limiting_number_is_named_as_printed(given, parts, limit):
    (problem,) = drawn(spec_of(f"text: T\ngiven: {given}\nparts: [{parts}]"))
    assert problem.parts[-1].key.limited_by.replace("\u00a0", " ") == limit


def test_the_limiting_number_has_the_decimal_comma_in_polish():
    (problem,) = drawn(spec_of(f"text: T\ngiven: {VOLUMES}\nfind: m / (a - b)"), lang="pl")
    limit = problem.parts[0].key.limited_by
    assert limit.replace("\u00a0", " ") == "12,1 mL − 10,3 mL = 1,8 mL"
