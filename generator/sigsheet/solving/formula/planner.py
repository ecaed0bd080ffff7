"""Walk a formula in one choice of working units, and put in the conversions that it needs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.misfits import cannot_add, cannot_give
from sigsheet.solving.formula.powers import power_of_pi
from sigsheet.solving.formula.temperatures import Temperatures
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
)
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import TURN, UNITS, Factor
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import NO_UNIT, RADIAN, Unit, coherent

_HERTZ_AND_RADIANS = [
    (read_unit("Hz").natures, RADIAN.natures),
    (RADIAN.natures, read_unit("Hz").natures),
]


def _as_radian_or_hertz(factor: Factor) -> Factor:
    is_angle = UNITS[factor.symbol].nature == "angle"
    return Factor("", "rad", factor.power) if is_angle else factor


def _within_limit(unit: Unit) -> Unit:
    """The size of a unit is exact, so that of a huge power would take for ever to work out."""
    if any(factor.is_past(limits.POWER) for factor in unit.factors):
        raise SigsheetError("formula.power-too-large", limit=limits.POWER)
    return unit


@dataclass
class Planner:
    given: Mapping[str, Unit]
    working: Mapping[str, Unit]
    target: Unit | None
    system: UnitSystem
    temperatures: Temperatures
    turns_are_angles: bool

    def whole(self, tree: Node) -> Node:
        """The planned tree, converted to the target unit."""
        node = self.planned(tree)
        target = self.target
        if target is not None:
            node = self.with_turns_like(node, target)
        if target is not None and not node.unit.measures_like(target):
            raise cannot_give(node.unit, target)
        if not is_temperature(node.unit) or self.temperatures.result_is_difference:
            return node if target is None else self.converted(node, target)
        scale = self.temperatures.scale
        if self.system.size(node.unit) == self.system.size(scale):
            node = replace(node, unit=scale)
        elif scale.offset or node.unit.offset:
            node = self.converted(node, scale)
        return node if target is None else self.converted(node, target, difference=False)

    def with_turns_like(self, node: Node, wanted: Unit) -> Node:
        """Let Hz, rad/s and revolutions stand for each other where the formula allows it."""
        if self.turns_are_angles and wanted.power_of(TURN) and "angle" not in node.unit.natures:
            return replace(node, unit=RADIAN ** wanted.power_of(TURN) * node.unit)
        natures = (node.unit.natures, wanted.natures)
        if natures not in _HERTZ_AND_RADIANS or node.unit.dimension != wanted.dimension:
            return node
        is_to_radians = "angle" in wanted.natures
        pi = power_of_pi(node)
        if not (pi > 0 if is_to_radians else pi < 0):
            raise SigsheetError("formula.needs-two-pi")
        in_si = Unit(tuple(map(_as_radian_or_hertz, coherent(node.unit).factors)))
        plain = node.unit.in_base_units()
        return replace(self.converted(node, in_si), unit=RADIAN * plain if is_to_radians else plain)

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
        if node.name in self.temperatures.converted:
            return self.converted(own, self.temperatures.scale, difference=False)
        working = self.working[node.name]
        if self.system.conversion(own.unit, working, True).shift == 0:
            return own
        return self.converted(own, working)

    def sum(self, node: Sum, terms: list[Node]) -> Node:
        angle = next((term.unit for term in terms if "angle" in term.unit.natures), None)
        if angle:
            terms = [self.with_turns_like(term, angle) for term in terms]
        unit = terms[0].unit
        for term in terms:
            if not term.unit.measures_like(unit):
                raise cannot_add(terms[0], term)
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
            units = (base.unit, base.unit.in_base_units())
            for finest in (1, 2):  # whole powers if any unit has them, and else halves
                for unit in units:
                    powers = [factor.power * exponent for factor in unit.factors]
                    fits = all(power.denominator <= finest for power in powers)
                    if fits and (finest == 1 or any(unit.dimension)):
                        return self.converted(base, unit), _within_limit(unit**exponent)
        if any(base.unit.dimension):
            raise SigsheetError("formula.cannot-raise", unit=base.unit.printed)
        return self.converted(base, NO_UNIT), NO_UNIT
