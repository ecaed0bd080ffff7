"""Give every node of a formula its unit, and put in the conversions that it needs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from sigsheet import limits
from sigsheet.errors import SigsheetError, nearest
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.implied_units import with_degrees, with_hundreds
from sigsheet.solving.formula.temperatures import Temperatures, is_temperature, sort_temperatures
from sigsheet.solving.formula.tree import (
    INVERSE_TRIGONOMETRIC,
    ROOTS,
    TRIGONOMETRIC,
    Call,
    Converted,
    Name,
    Node,
    Power,
    Product,
    Sum,
    names_in,
    walk,
)
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import UNITS, Factor
from sigsheet.units.unit import KELVIN, NO_UNIT, PER_CENT, RADIAN, Unit, coherent, product


@dataclass(frozen=True)
class Plan:
    tree: Node
    is_difference: bool  # the result is a difference of temperatures


def plan_units(
    tree: Node,
    givens: Mapping[str, Given],
    target: Unit | None,
    system: UnitSystem,
    difference: bool | None = None,
) -> Plan:
    """With no `target`, the result keeps the units of the givens."""
    names = dict.fromkeys(names_in(tree))
    for name in names:
        if name not in givens:
            raise SigsheetError("formula.unknown-name", name=name, hint=nearest(name, givens))
    used = {name: givens[name] for name in names}
    temperatures = sort_temperatures(tree, used, target, system)
    if difference is not None:
        temperatures = temperatures._replace(result_is_difference=difference)
    units = tuple((name, given.unit) for name, given in used.items())
    return _plan(tree, units, target, system, temperatures)


@lru_cache(maxsize=1024)
def _plan(
    tree: Node,
    units: tuple[tuple[str, Unit], ...],
    target: Unit | None,
    system: UnitSystem,
    temperatures: Temperatures,
) -> Plan:
    """Of three ways to prepare the givens, the one whose conversions are the least work."""
    given = dict(units)
    written = with_degrees(tree, given)
    tree = with_hundreds(written, given, target)
    planners = [
        _Planner(given, working, target, system, temperatures)
        for working in (
            given,
            _matched(given, target, keeps_per_cent=tree is not written),
            {name: coherent(unit) for name, unit in units},
        )
    ]
    trees = [planner.whole(tree) for planner in planners]
    chosen = min(trees[1:2] if target is None else trees, key=_effort)
    if target is None and system.size(chosen.unit) == 1:
        chosen = replace(chosen, unit=_by_its_name(chosen.unit)) if chosen.operands else chosen
    spelled = (
        unit for unit in given.values() if unit.spelling and unit.has_symbols_of(chosen.unit)
    )
    if target is None and chosen.operands:
        chosen = replace(chosen, unit=next(spelled, chosen.unit))
    return Plan(chosen, temperatures.result_is_difference and is_temperature(chosen.unit))


def _by_its_name(unit: Unit) -> Unit:
    """J for kg·m²/s². A unit that has a named one in it, such as N·m, stays."""
    named = (
        symbol for symbol, row in UNITS.items() if row.defined and row.dimension == unit.dimension
    )
    is_spelt_out = len(unit.factors) > 2 and unit.has_symbols_of(unit.in_base_units())
    symbol = next(named, "") if is_spelt_out else ""
    return Unit((Factor("", symbol),)) if symbol else unit


def _effort(tree: Node) -> int:
    """A student would rather convert a given than a result, and a simple unit than a compound."""
    return sum(
        (2 if isinstance(node.argument, Name) else 3)
        * (3 if len(node.argument.unit.factors) > 1 else 1)
        for node in walk(tree)
        if isinstance(node, Converted) and node.change.shift != 0
    )


def _matched(
    given: Mapping[str, Unit], target: Unit | None, keeps_per_cent: bool
) -> dict[str, Unit]:
    """Each given in the target's symbols, or else in those of an earlier given."""
    has_others = any(unit != PER_CENT for unit in given.values())
    if has_others and target != PER_CENT and not keeps_per_cent:
        given = {name: NO_UNIT if unit == PER_CENT else unit for name, unit in given.items()}
    first: dict[object, Factor] = {}
    for unit in (target or NO_UNIT, *given.values()):
        for factor in unit.factors:
            first.setdefault(_kind(factor), factor)
    return {
        name: product(tuple(first[_kind(f)]._replace(power=f.power) for f in unit.factors))
        for name, unit in given.items()
    }


def _kind(factor: Factor) -> object:
    return UNITS[factor.symbol].dimension, UNITS[factor.symbol].nature


def _described(unit: Unit) -> str:
    base = unit.in_base_units().printed or "1"
    return base if unit.printed in (base, "") else f"{unit.printed} [{base}]"


def _within_limit(unit: Unit) -> Unit:
    """The size of a unit is exact, so that of a huge power would take for ever to work out."""
    if any(factor.is_past(limits.POWER) for factor in unit.factors):
        raise SigsheetError("formula.power-too-large", limit=limits.POWER)
    return unit


@dataclass
class _Planner:
    given: Mapping[str, Unit]
    working: Mapping[str, Unit]
    target: Unit | None
    system: UnitSystem
    temperatures: Temperatures

    def whole(self, tree: Node) -> Node:
        """The planned tree, converted to the target unit."""
        node, target = self.planned(tree), self.target
        if target is not None and not node.unit.measures_like(target):
            given, asked = _described(node.unit), _described(target)
            raise SigsheetError("formula.cannot-give", given=given, asked=asked)
        if not is_temperature(node.unit) or self.temperatures.result_is_difference:
            return node if target is None else self.converted(node, target)
        scale = self.temperatures.scale
        if self.system.size(node.unit) == self.system.size(scale):
            node = replace(node, unit=scale)
        elif scale.offset or node.unit.offset:
            node = self.converted(node, scale)
        return node if target is None else self.converted(node, target, difference=False)

    def converted(self, node: Node, unit: Unit, difference: bool = True) -> Node:
        change = self.system.conversion(node.unit, unit, difference)
        if node.unit == unit:
            return node
        if change.changes_nothing and not isinstance(node, Name):
            return replace(node, unit=unit)
        return Converted(node, change, unit=unit)

    def planned(self, node: Node) -> Node:
        """The node with its unit, and with conversions where its operands need them."""
        if isinstance(node, Name):
            return self.name(node)
        operands = [self.planned(operand) for operand in node.operands]
        if isinstance(node, Sum):
            return self.sum(node, operands)
        if isinstance(node, Product):
            unit = NO_UNIT
            for operand, sign in zip(operands, node.signs, strict=True):
                unit *= operand.unit**sign
            return Product(tuple(operands), node.signs, unit=_within_limit(unit))
        if isinstance(node, Power):
            exponent = self.plain(operands[1], "^")
            constant = None if names_in(exponent) else evaluate(exponent, {})
            base, unit = self.raised(operands[0], constant)
            return Power(base, exponent, unit=unit)
        return self.call(node.function, operands[0]) if isinstance(node, Call) else node

    def name(self, node: Name) -> Node:
        own = replace(node, unit=self.given[node.name])
        if node.name in self.temperatures.to_kelvin:
            return self.converted(own, KELVIN, difference=False)
        working = self.working[node.name]
        if self.system.conversion(own.unit, working, True).shift == 0:
            return own
        return self.converted(own, working)

    def sum(self, node: Sum, terms: list[Node]) -> Node:
        unit = terms[0].unit
        for term in terms:
            if not term.unit.measures_like(unit):
                if any(not each.unit and not names_in(each) for each in terms):
                    raise SigsheetError("formula.bare-term", unit=unit or term.unit)
                left, right = _described(unit), _described(term.unit)
                raise SigsheetError("formula.cannot-add", left=left, right=right)
        if self.target is not None and any(term.unit == self.target for term in terms):
            unit = self.target
        size = self.system.size(unit)
        terms = [t if self.system.size(t.unit) == size else self.converted(t, unit) for t in terms]
        return Sum(tuple(terms), node.signs, unit=unit)

    def call(self, function: str, argument: Node) -> Node:
        if function in ("-", "abs"):
            return Call(argument, function, unit=argument.unit)
        if function in ROOTS:
            argument, unit = self.raised(argument, Fraction(1, ROOTS[function]))
            return Call(argument, function, unit=unit)
        if function in TRIGONOMETRIC and argument.unit.natures == RADIAN.natures:
            self.plain(argument, function)
            return Call(self.converted(argument, RADIAN), function)
        unit = RADIAN if function in INVERSE_TRIGONOMETRIC else NO_UNIT
        return Call(self.plain(argument, function), function, unit=unit)

    def plain(self, node: Node, function: str) -> Node:
        if any(node.unit.dimension):
            raise SigsheetError("formula.needs-number", function=function, unit=node.unit.printed)
        return self.converted(node, NO_UNIT)

    def raised(self, base: Node, exponent: Fraction | None) -> tuple[Node, Unit]:
        """The base, converted if its unit has no such power, and the unit of the result."""
        if exponent is not None:
            for unit in (base.unit, base.unit.in_base_units()):
                powers = [factor.power * exponent for factor in unit.factors]
                if all(power.denominator == 1 for power in powers):
                    pairs = zip(unit.factors, powers, strict=True)
                    raised = product(tuple(f._replace(power=int(power)) for f, power in pairs))
                    return self.converted(base, unit), _within_limit(raised)
        if any(base.unit.dimension):
            raise SigsheetError("formula.cannot-raise", unit=base.unit.printed)
        return self.converted(base, NO_UNIT), NO_UNIT
