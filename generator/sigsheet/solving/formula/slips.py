"""Slips in a formula that would give a wrong result with no error, such as a lost degree sign."""

import re
from collections.abc import Iterator, Mapping

from sigsheet.numbers.rounding import to_decimal
from sigsheet.solving.formula.assumptions import Assumption, Concern
from sigsheet.solving.formula.degree_units import unit_counts_degrees
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.implied_units import with_degrees
from sigsheet.solving.formula.powers import power_of_names
from sigsheet.solving.formula.temperatures import Temperatures
from sigsheet.solving.formula.tree import (
    INVERSE_TRIGONOMETRIC,
    TRIGONOMETRIC,
    Name,
    Node,
    Number,
    Pi,
    Product,
    Sum,
    has_call,
    is_call,
    is_number,
    names_in,
    walk,
)
from sigsheet.units.table import PI, Factor
from sigsheet.units.unit import DEGREE, PER_CENT, Unit

# Typed with no space, the metre in m s⁻¹ or W/(m K) becomes the prefix milli.
_MISTAKABLE = (Factor("m", "s", -1), Factor("m", "s", -2), Factor("m", "K", -1))
_NAMES_A_TEMPERATURE = re.compile(r"(?:[dΔ]|[dD]elta_?)?(?:T(?!heta)|t(?![a-z])|temp)")
# What is left of °C or °F with a sign lost is a coulomb, a farad or a degree of angle.
_HALVES_OF_A_SCALE = ("C", "F", "°")
_LOG_OF_HUNDRED = 2
_SHOWN_FIGURES = 6  # of the angle that a message quotes


def slips_in(
    tree: Node, givens: Mapping[str, Given], target: Unit | None, temperatures: Temperatures
) -> Iterator[Assumption]:
    """Yield how each doubtful piece of the formula is read. `givens` are those that it uses."""
    for given in givens.values():
        yield from slips_in_unit(given.unit)
    yield from _lost_degree_signs(tree, givens)
    if target == PER_CENT:
        yield from _per_cent_without_sign(tree, givens)
    for node in walk(tree):
        if is_call(node, *TRIGONOMETRIC):
            yield from _angle_without_unit(node.argument, givens)
        elif isinstance(node, Sum):
            yield from _logarithm_of_per_cent(node, givens)
        elif isinstance(node, Number) and node.unit.offset and temperatures.needs_kelvins:
            number = node.written.value
            yield Assumption("fixed-temperature", "fault", number=number, unit=node.unit.printed)


def slips_in_unit(unit: Unit) -> Iterator[Assumption]:
    """Yield the doubt about a unit such as ms⁻¹, which is per millisecond."""
    for factor in unit.factors:
        if factor in _MISTAKABLE:
            yield Assumption("milli", "doubt", unit=unit.printed, other_unit=factor.symbol)


def _lost_degree_signs(tree: Node, givens: Mapping[str, Given]) -> Iterator[Assumption]:
    """Yield the fault in each temperature that is written as 25 C or as 25°."""
    for name, given in givens.items():
        symbol = given.unit.printed
        if symbol in _HALVES_OF_A_SCALE and _is_meant_as_temperature(name, tree, givens):
            yield Assumption("no-degree-sign", "fault", name=name, unit=symbol)


def _is_meant_as_temperature(name: str, tree: Node, givens: Mapping[str, Given]) -> bool:
    """Return whether a given in C, F or ° is a temperature, by its name and its company."""
    has_temperature_name = bool(_NAMES_A_TEMPERATURE.match(name))
    symbol = givens[name].unit.printed
    if symbol == "°":
        return has_temperature_name and "T" in name and not has_call(tree, *TRIGONOMETRIC)
    if symbol == "C" and any(unit_counts_degrees(given.unit) for given in givens.values()):
        return True
    return has_temperature_name


def _angle_without_unit(angle: Node, givens: Mapping[str, Given]) -> Iterator[Assumption]:
    """Yield the assumption that sin(30) is in radians. With a π in the angle there is no doubt."""
    leaves = [node for node in walk(angle) if not node.operands]
    names = names_in(angle)
    if any(isinstance(leaf, Pi) or leaf.unit for leaf in leaves):
        return
    units = {name: givens[name].unit for name in names}
    has_implied_degrees = with_degrees(angle, units, DEGREE) is not angle
    if has_implied_degrees or has_call(angle, *INVERSE_TRIGONOMETRIC) or any(units.values()):
        return
    size = abs(evaluate(angle, {name: givens[name].value for name in names}))
    is_phase = any(map(_multiplies_names, walk(angle)))
    # No one gives more than a full turn in radians without saying so.
    is_surely_degrees = bool(names) and not is_phase and size > 2 * PI
    concern: Concern = "fault" if is_surely_degrees else "doubt"
    if names:
        yield Assumption("radians", concern, name=", ".join(dict.fromkeys(names)))
    else:
        yield Assumption("radians", concern, number=to_decimal(size, _SHOWN_FIGURES))


def _multiplies_names(node: Node) -> bool:
    """Return whether it is a product such as `w * t`, with a name in more than one factor."""
    return isinstance(node, Product) and sum(bool(names_in(item)) for item in node.items) > 1


def _per_cent_without_sign(tree: Node, givens: Mapping[str, Given]) -> Iterator[Assumption]:
    """Yield the doubt about a plain 40.0 that goes into a result in per cent as 4000 %."""
    plain = [name for name, given in givens.items() if not given.unit]
    large = [name for name in plain if abs(givens[name].value) > 1]
    if power_of_names(plain, tree) <= 0 or not large:
        return
    is_measured = any(givens[name].place not in (None, 0) for name in large)
    if is_measured or isinstance(tree, Sum):
        yield Assumption("plain-in-per-cent", "doubt", name=", ".join(large))


def _logarithm_of_per_cent(node: Sum, givens: Mapping[str, Given]) -> Iterator[Assumption]:
    """Yield the fault in `2 - log(T)` with T in per cent, where the 2 is log 100."""
    if not any(is_number(item, _LOG_OF_HUNDRED) for item in node.items):
        return
    for item in node.items:
        if is_call(item, "log") and isinstance(item.argument, Name):
            name = item.argument.name
            if givens[name].unit == PER_CENT:
                yield Assumption("logarithm-of-per-cent", "fault", name=name)
