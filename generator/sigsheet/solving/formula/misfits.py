"""The errors for units that do not fit together, each with the likeliest cure."""

from sigsheet.errors import SigsheetError
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.tree import Node, names_in
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import Unit


def cannot_give(result: Unit, asked: Unit) -> SigsheetError:
    """Return the error for a formula whose unit cannot be converted to the one asked for."""
    if not result and any(asked.dimension):
        return SigsheetError("formula.plain-result", asked=asked.printed, typed=asked.typed)
    if _means_pound_force(result, asked):
        return SigsheetError("formula.pound-force")
    return SigsheetError("formula.cannot-give", given=_described(result), asked=_described(asked))


def cannot_add(one: Node, other: Node) -> SigsheetError:
    """Return the error for two terms of a sum that measure different things."""
    plain = [term for term in (one, other) if not term.unit]
    unit = one.unit or other.unit
    if plain and is_temperature(unit):
        return SigsheetError("formula.bare-temperature")
    if plain and not names_in(plain[0]):
        return SigsheetError("formula.bare-term", unit=unit)
    if plain:
        return SigsheetError("formula.plain-term", unit=unit, typed=unit.typed)
    if _means_pound_force(one.unit, other.unit):
        return SigsheetError("formula.pound-force")
    left = _described(one.unit)
    right = _described(other.unit)
    return SigsheetError("formula.cannot-add", left=left, right=right)


def _means_pound_force(one: Unit, other: Unit) -> bool:
    """Return whether the two would fit if their pounds were a force, as in lb/in²."""
    pounds = one.power_of("lb") - other.power_of("lb")
    as_force = one * read_unit("m/s^2") ** pounds
    return bool(pounds) and as_force.dimension == other.dimension


def _described(unit: Unit) -> str:
    """Return the unit as printed, followed by its base units where those differ."""
    base = unit.in_base_units().printed or "1"
    return base if unit.printed in (base, "") else f"{unit.printed} [{base}]"
