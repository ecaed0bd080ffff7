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
    is_call,
    names_in,
    walk,
)
from sigsheet.units.table import PI, Factor
from sigsheet.units.unit import DEGREE, PER_CENT, Unit

# Typed with no space, the metre in m s⁻¹ or W/(m K) becomes the prefix milli.
_MISTAKABLE = (Factor("m", "s", -1), Factor("m", "s", -2), Factor("m", "K", -1))
_NAMES_A_TEMPERATURE = re.compile(r"(?:[dΔ]|[dD]elta_?)?(?:T(?!heta)|t(?![a-z])|temp)")
_WITHOUT_DEGREE_SIGN = ("C", "F")  # the coulomb and the farad
_LOG_OF_HUNDRED = 2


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
    """An author who cannot type ° writes 25 C, and one in a hurry writes 25°."""
    for name, given in givens.items():
        symbol = given.unit.printed
        if symbol not in (*_WITHOUT_DEGREE_SIGN, "°"):
            continue
        is_temperature = bool(_NAMES_A_TEMPERATURE.match(name))
        if symbol == "°":
            takes_angles = any(is_call(node, *TRIGONOMETRIC) for node in walk(tree))
            is_temperature = is_temperature and "T" in name and not takes_angles
        elif symbol == "C":
            units = (each.unit for each in givens.values())
            is_temperature = is_temperature or any(map(unit_counts_degrees, units))
        if is_temperature:
            yield Assumption("no-degree-sign", "fault", name=name, unit=symbol)


def _angle_without_unit(angle: Node, givens: Mapping[str, Given]) -> Iterator[Assumption]:
    """Yield the assumption that sin(30) is in radians. With a π in the angle there is no doubt."""
    leaves = [node for node in walk(angle) if not node.operands]
    names = names_in(angle)
    if any(isinstance(leaf, Pi) or leaf.unit for leaf in leaves):
        return
    if with_degrees(angle, {name: givens[name].unit for name in names}, DEGREE) is not angle:
        return
    has_arc = any(is_call(node, *INVERSE_TRIGONOMETRIC) for node in walk(angle))
    if has_arc or any(givens[name].unit for name in names):
        return
    size = abs(evaluate(angle, {name: givens[name].value for name in names}))
    is_phase = any(map(_multiplies_names, walk(angle)))
    # No one gives more than a full turn in radians without saying so.
    is_surely_degrees = bool(names) and not is_phase and size > 2 * PI
    concern: Concern = "fault" if is_surely_degrees else "doubt"
    listed = ", ".join(dict.fromkeys(names))
    yield Assumption("radians", concern, listed, None if names else to_decimal(size, 6))


def _multiplies_names(node: Node) -> bool:
    """Return whether it is a product such as `w * t`, with a name in more than one factor."""
    return isinstance(node, Product) and sum(bool(names_in(item)) for item in node.items) > 1


def _per_cent_without_sign(tree: Node, givens: Mapping[str, Given]) -> Iterator[Assumption]:
    """Yield the doubt about a plain 40.0 that goes into a result in per cent as 4000 %."""
    large = [name for name, given in givens.items() if not given.unit and abs(given.value) > 1]
    plain = [name for name, given in givens.items() if not given.unit]
    is_measured = any(givens[name].place not in (None, 0) for name in large)
    if power_of_names(plain, tree) > 0 and (is_measured or isinstance(tree, Sum)) and large:
        yield Assumption("plain-in-per-cent", "doubt", name=", ".join(large))


def _logarithm_of_per_cent(node: Sum, givens: Mapping[str, Given]) -> Iterator[Assumption]:
    """Yield the fault in `2 - log(T)` with T in per cent, where the 2 is log 100."""
    numbers = [item.written.value for item in node.items if isinstance(item, Number)]
    if _LOG_OF_HUNDRED not in numbers:
        return
    for item in node.items:
        if is_call(item, "log") and isinstance(item.argument, Name):
            name = item.argument.name
            if givens[name].unit == PER_CENT:
                yield Assumption("logarithm-of-per-cent", "fault", name=name)
