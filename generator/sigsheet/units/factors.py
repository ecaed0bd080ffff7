"""The size of a unit outside the SI, as a problem or a reference page states it."""

from collections.abc import Iterable
from decimal import Decimal

from sigsheet.numbers.writing import SPACE
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import UNITS, Factor
from sigsheet.units.unit import KELVIN, RADIAN, USUAL_SCALE, Unit, coherent

_DEGREE = Unit((Factor("", "°"),))


def definition(symbol: str, system: UnitSystem, lang: str) -> str:
    """Such as `1 atm = 101 325 Pa`."""
    write, unit = QuantityWriter(lang).exact_quantity, Unit((Factor("", symbol),))
    if unit.offset:
        return scale_equation(unit, KELVIN if unit == USUAL_SCALE else USUAL_SCALE, system, lang)
    if unit == _DEGREE:
        return f"{write(Decimal(180), unit)} = π{SPACE}rad"
    if unit.natures == RADIAN.natures:
        count = system.size(_DEGREE) / system.size(unit)
        return f"{write(Decimal(1), _DEGREE)} = {write(count, unit)}"
    return f"{write(Decimal(1), unit)} = {write(system.size(unit), coherent(unit))}"


def scale_equation(one: Unit, other: Unit, system: UnitSystem, lang: str) -> str:
    """How two scales of temperature are related: `0 °C = 273.15 K`, or `t/°F = 1.8 t/°C + 32`."""
    fine, coarse = sorted((one, other), key=lambda unit: (system.size(unit), unit.offset))
    change, writer = system.conversion(coarse, fine, False), QuantityWriter(lang)
    if change.factor == 1:
        zero, level = Decimal(0), change.offset
        return f"{writer.exact_quantity(zero, coarse)} = {writer.exact_quantity(level, fine)}"
    factor, offset = writer.exact(change.factor), writer.exact(abs(change.offset))
    return f"t/{fine} = {factor}{SPACE}t/{coarse} {'+' if change.offset > 0 else '−'} {offset}"


def factor_notes(
    shown: Iterable[Unit], converted: Iterable[Unit], system: UnitSystem, lang: str
) -> list[str]:
    """Of every older unit in a problem, and of any other that has to be converted."""
    symbols = [f.symbol for unit in shown for f in unit.factors if UNITS[f.symbol].group == "older"]
    symbols += [f.symbol for unit in converted for f in unit.factors if _needs_stating(f.symbol)]
    return [definition(symbol, system, lang) for symbol in dict.fromkeys(symbols)]


def _needs_stating(symbol: str) -> bool:
    entry = UNITS[symbol]
    return bool(entry.offset) or (entry.group not in ("base", "derived") and symbol != "%")
