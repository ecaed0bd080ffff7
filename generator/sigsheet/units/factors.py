"""The size of a unit outside the SI, as a problem or a reference page states it."""

from collections.abc import Iterable
from decimal import Decimal

from sigsheet.numbers.writing import SPACE
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.table import UNITS, Factor
from sigsheet.units.unit import RADIAN, Unit, coherent

_DEGREE = Unit((Factor("", "°"),))


def definition(symbol: str, calorie: Decimal, lang: str) -> str:
    """Such as `1 atm = 101 325 Pa`."""
    write, unit = QuantityWriter(lang).exact_quantity, Unit((Factor("", symbol),))
    if unit == _DEGREE:
        return f"{write(Decimal(180), unit)} = π{SPACE}rad"
    if unit.natures == RADIAN.natures:
        count = _DEGREE.size(calorie) / unit.size(calorie)
        return f"{write(Decimal(1), _DEGREE)} = {write(count, unit)}"
    return f"{write(Decimal(1), unit)} = {write(unit.size(calorie), coherent(unit))}"


def factor_notes(
    shown: Iterable[Unit], converted: Iterable[Unit], calorie: Decimal, lang: str
) -> list[str]:
    """Of every older unit in a problem, and of any other non-SI unit that has to be converted."""
    wanted = [(unit, ("older",)) for unit in shown] + [
        (u, ("older", "accepted")) for u in converted
    ]
    symbols = dict.fromkeys(
        factor.symbol
        for unit, groups in wanted
        for factor in unit.factors
        if UNITS[factor.symbol].group in groups and factor.symbol != "%"
    )
    return [definition(symbol, calorie, lang) for symbol in symbols]
