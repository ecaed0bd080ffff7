"""The size of a unit outside the SI, as a problem or a reference page states it."""

from collections.abc import Iterable
from decimal import Decimal

from sigsheet.numbers.writing import SPACE
from sigsheet.units.links import Link, amounts
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import TURN, UNITS, Factor
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import DEGREE, KELVIN, RADIAN, USUAL_SCALE, Unit, coherent


def definition(symbol: str, system: UnitSystem, lang: str) -> str:
    """Such as `1 atm = 101 325 Pa`."""
    write, unit = QuantityWriter(lang).exact_quantity, Unit((Factor("", symbol),))
    if unit.offset:
        return scale_equation(unit, KELVIN if unit == USUAL_SCALE else USUAL_SCALE, system, lang)
    if equals := UNITS[symbol].equals:
        link = Link(unit, read_unit(equals.partition(" ")[2]))
        return equality(link, system, QuantityWriter(lang))
    if symbol == TURN:
        return f"{write(Decimal(1), unit)} = {write(Decimal(360), DEGREE)} = 2π{SPACE}rad"
    if unit == DEGREE:
        return f"{write(Decimal(180), unit)} = π{SPACE}rad"
    if unit.natures == RADIAN.natures:
        count = system.size(DEGREE) / system.size(unit)
        return f"{write(Decimal(1), DEGREE)} = {write(count, unit)}"
    return f"{write(Decimal(1), unit)} = {write(system.size(unit), coherent(unit), 10)}"


def equality(link: Link, system: UnitSystem, writer: QuantityWriter) -> str:
    """Such as `1 ft = 12 in`, with the 1 first."""
    old, new = amounts(link, system)
    sides = [writer.exact_quantity(old, link.old, 10), writer.exact_quantity(new, link.new, 10)]
    return " = ".join(sides if old == 1 else sides[::-1])


def scale_equation(one: Unit, other: Unit, system: UnitSystem, lang: str) -> str:
    """How two scales of temperature are related: `0 °C = 273.15 K`, or `t/°F = 1.8 t/°C + 32`."""
    fine, coarse = sorted((one, other), key=lambda unit: (system.size(unit), unit.offset))
    change, writer = system.conversion(coarse, fine, False), QuantityWriter(lang)
    if change.factor == 1:
        zero, level = Decimal(0), change.offset
        return f"{writer.exact_quantity(zero, coarse)} = {writer.exact_quantity(level, fine)}"
    factor, offset = writer.exact(change.factor), writer.exact(abs(change.offset))
    return f"t/{fine} = {factor}{SPACE}t/{coarse} {'+' if change.offset > 0 else '−'} {offset}"


def symbols_to_state(source: Unit, target: Unit) -> set[str]:
    """Those that go or come in a conversion. Of customary units, the definitions on its way."""
    symbols = {f.symbol for f in source.factors} ^ {f.symbol for f in target.factors}
    customary = {symbol for symbol in symbols if UNITS[symbol].equals}
    before, after = (
        {step for f in unit.factors if f.symbol in customary for step in _defined_by(f.symbol)}
        for unit in (source, target)
    )
    return (symbols - customary) | (before ^ after)


def _defined_by(symbol: str) -> list[str]:
    """Such as yd, ft and in."""
    equals = UNITS[symbol].equals
    if not equals:
        return []
    return [symbol, *_defined_by(read_unit(equals.partition(" ")[2]).factors[0].symbol)]


def factor_notes(
    shown: Iterable[Unit], converted: Iterable[Unit], system: UnitSystem, lang: str
) -> list[str]:
    """Of every older unit in a problem, and of any other that has to be converted."""
    symbols = [f.symbol for unit in shown for f in unit.factors if UNITS[f.symbol].group == "older"]
    symbols += [f.symbol for unit in converted for f in unit.factors if _needs_stating(f.symbol)]
    return [definition(symbol, system, lang) for symbol in dict.fromkeys(symbols)]


def _needs_stating(symbol: str) -> bool:
    entry = UNITS[symbol]
    is_outside_si = entry.group not in ("base", "derived")
    return bool(entry.offset) or (is_outside_si and symbol not in ("%", TURN))
