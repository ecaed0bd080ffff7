"""The size of a unit outside the SI, as a problem or a reference page states it."""

from collections.abc import Iterable
from decimal import Decimal

from sigsheet.numbers.writing import SPACE
from sigsheet.units.links import Link, amounts, defining_unit
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import TURN, UNITS, Factor
from sigsheet.units.unit import DEGREE, KELVIN, RADIAN, USUAL_SCALE, Unit, coherent

_FACTOR_FIGURES = 10  # a factor with more is cut there; no problem's data come near so many


def definition(symbol: str, system: UnitSystem, lang: str) -> str:
    """Return the equation that gives a unit's size, such as `1 atm = 101 325 Pa`."""
    writer = QuantityWriter(lang)
    write = writer.exact_quantity
    unit = Unit((Factor("", symbol),))
    if unit.offset:
        other_scale = KELVIN if unit == USUAL_SCALE else USUAL_SCALE
        return scale_equation(unit, other_scale, system, lang)
    if UNITS[symbol].equals:
        return equality(Link(unit, defining_unit(symbol)), system, writer)
    if symbol == TURN:
        return f"{write(Decimal(1), unit)} = {write(Decimal(360), DEGREE)} = 2π{SPACE}rad"
    if unit == DEGREE:
        return f"{write(Decimal(180), unit)} = π{SPACE}rad"
    if unit.natures == RADIAN.natures:
        count = system.size(DEGREE) / system.size(unit)
        return f"{write(Decimal(1), DEGREE)} = {write(count, unit)}"
    in_si = write(system.size(unit), coherent(unit), _FACTOR_FIGURES)
    return f"{write(Decimal(1), unit)} = {in_si}"


def equality(link: Link, system: UnitSystem, writer: QuantityWriter) -> str:
    """Return a link as an equation with the 1 first, such as `1 ft = 12 in`."""
    old_amount, new_amount = amounts(link, system)
    old_side = writer.exact_quantity(old_amount, link.old, _FACTOR_FIGURES)
    new_side = writer.exact_quantity(new_amount, link.new, _FACTOR_FIGURES)
    if old_amount == 1:
        return f"{old_side} = {new_side}"
    return f"{new_side} = {old_side}"


def scale_equation(one: Unit, other: Unit, system: UnitSystem, lang: str) -> str:
    """Relate two scales of temperature: `0 °C = 273.15 K`, or `t/°F = 1.8 t/°C + 32`."""
    fine, coarse = sorted((one, other), key=lambda unit: (system.size(unit), unit.offset))
    conversion = system.conversion(coarse, fine, difference=False)
    writer = QuantityWriter(lang)
    if conversion.factor == 1:
        zero = writer.exact_quantity(Decimal(0), coarse)
        return f"{zero} = {writer.exact_quantity(conversion.offset, fine)}"
    factor = writer.exact(conversion.factor)
    sign = "+" if conversion.offset > 0 else "−"
    offset = writer.exact(abs(conversion.offset))
    return f"t/{fine} = {factor}{SPACE}t/{coarse} {sign} {offset}"


def symbols_to_state(source: Unit, target: Unit) -> set[str]:
    """Return the symbols whose sizes a student needs for a conversion.

    They are those that go or come. A customary unit stands for the definitions on the way from
    one side to the other: from yd to in, these are yd and ft.
    """
    source_symbols = {factor.symbol for factor in source.factors}
    target_symbols = {factor.symbol for factor in target.factors}
    changing = source_symbols ^ target_symbols
    customary = {symbol for symbol in changing if UNITS[symbol].equals}
    from_source = _chains_of_definitions(customary & source_symbols)
    from_target = _chains_of_definitions(customary & target_symbols)
    return (changing - customary) | (from_source ^ from_target)


def _chains_of_definitions(symbols: set[str]) -> set[str]:
    """Return these customary symbols and those that define them: yd gives yd, ft and in."""
    chains = set()
    for symbol in symbols:
        while UNITS[symbol].equals:
            chains.add(symbol)
            symbol = defining_unit(symbol).factors[0].symbol
    return chains


def factor_notes(
    shown: Iterable[Unit], converted: Iterable[Unit], system: UnitSystem, lang: str
) -> list[str]:
    """Return the definition of each older unit in a problem, and of any that must be converted."""
    symbols = [symbol for symbol in _symbols_in(shown) if UNITS[symbol].group == "older"]
    symbols += [symbol for symbol in _symbols_in(converted) if _needs_stating(symbol)]
    return [definition(symbol, system, lang) for symbol in dict.fromkeys(symbols)]


def _symbols_in(units: Iterable[Unit]) -> list[str]:
    return [factor.symbol for unit in units for factor in unit.factors]


def _needs_stating(symbol: str) -> bool:
    """Return whether a student cannot be expected to know the size or the zero of this unit."""
    entry = UNITS[symbol]
    if entry.offset:
        return True
    is_outside_si = entry.group not in ("base", "derived")
    return is_outside_si and symbol not in ("%", TURN)
