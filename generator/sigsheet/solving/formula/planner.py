"""Walk a formula in one choice of working units, and put in the conversions that it needs.

A given's *working unit* is the one that it is converted to before any arithmetic, such as m for a
length in cm. The *working scale* is likewise the one for temperatures. The *target* is the unit in
which the result is wanted.
"""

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

# A change from cycles to radians, and the reverse.
_HERTZ_AND_RADIANS = [
    (read_unit("Hz").natures, RADIAN.natures),
    (RADIAN.natures, read_unit("Hz").natures),
]


def _angle_as_radian(factor: Factor) -> Factor:
    """Return a radian in place of any unit of angle, and any other factor as it is."""
    is_angle = UNITS[factor.symbol].nature == "angle"
    return Factor("", "rad", factor.power) if is_angle else factor


def _has_whole_powers(unit: Unit, exponent: Fraction) -> bool:
    """Return whether the unit, raised to this exponent, has only whole powers."""
    return all((factor.power * exponent).denominator == 1 for factor in unit.factors)


def _unit_to_raise(unit: Unit, exponent: Fraction) -> Unit | None:
    """Return the unit or its base units, whichever can take the exponent; None if neither can.

    Whole powers are preferred. Half powers will do for a unit that has a dimension.
    """
    candidates = (unit, unit.in_base_units())
    for candidate in candidates:
        if _has_whole_powers(candidate, exponent):
            return candidate
    for candidate in candidates:
        if _has_whole_powers(candidate, 2 * exponent) and any(candidate.dimension):
            return candidate
    return None


def _within_limit(unit: Unit) -> Unit:
    """Return the unit, but refuse a huge power, whose exact size would take for ever to find."""
    if any(factor.is_past(limits.POWER) for factor in unit.factors):
        raise SigsheetError("formula.power-too-large", limit=limits.POWER)
    return unit


@dataclass
class Planner:
    """Gives each node its unit, with every given first converted to its working unit."""

    given_units: Mapping[str, Unit]
    working_units: Mapping[str, Unit]
    target: Unit | None
    system: UnitSystem
    temperatures: Temperatures
    turns_are_angles: bool

    def plan_formula(self, tree: Node) -> Node:
        """Return the planned tree, converted to the target unit if there is one."""
        node = self.plan_node(tree)
        if self.target is not None:
            node = self.with_turns_like(node, self.target)
            if not node.unit.measures_like(self.target):
                raise cannot_give(node.unit, self.target)
        is_reading = is_temperature(node.unit) and not self.temperatures.result_is_difference
        if is_reading:
            node = self.on_working_scale(node)
        if self.target is None:
            return node
        return self.converted(node, self.target, difference=not is_reading)

    def plan_node(self, node: Node) -> Node:
        """Return the node with its unit, and with conversions where its operands need them."""
        if isinstance(node, Name):
            return self.plan_name(node)
        operands = [self.plan_node(operand) for operand in node.operands]
        if isinstance(node, Sum):
            return self.plan_sum(node, operands)
        if isinstance(node, Product):
            return self.plan_product(node, operands)
        if isinstance(node, Power):
            return self.plan_power(*operands)
        if isinstance(node, Call):
            return self.plan_call(node.function, operands[0])
        return node

    def plan_name(self, node: Name) -> Node:
        """Return the given in its working unit, or a reading on the working scale."""
        as_given = replace(node, unit=self.given_units[node.name])
        if node.name in self.temperatures.converted:
            return self.converted(as_given, self.temperatures.scale, difference=False)
        working_unit = self.working_units[node.name]
        if self.system.conversion(as_given.unit, working_unit, difference=True).shift == 0:
            return as_given
        return self.converted(as_given, working_unit)

    def plan_sum(self, node: Sum, terms: list[Node]) -> Node:
        """Bring the terms to one unit: the target if a term has it, and else the first term's."""
        angle_units = [term.unit for term in terms if "angle" in term.unit.natures]
        if angle_units:
            terms = [self.with_turns_like(term, angle_units[0]) for term in terms]
        unit = terms[0].unit
        for term in terms:
            if not term.unit.measures_like(unit):
                raise cannot_add(terms[0], term)
        if self.target is not None and any(term.unit == self.target for term in terms):
            unit = self.target
        size = self.system.size(unit)
        alike_terms = []
        for term in terms:
            has_same_size = self.system.size(term.unit) == size
            alike_terms.append(term if has_same_size else self.converted(term, unit))
        return Sum(tuple(alike_terms), node.signs, unit=unit)

    def plan_product(self, node: Product, factors: list[Node]) -> Node:
        """Give a product the product of its factors' units."""
        unit = NO_UNIT
        for factor, sign in zip(factors, node.signs, strict=True):
            unit *= factor.unit**sign
        return Product(tuple(factors), node.signs, unit=_within_limit(unit))

    def plan_power(self, base: Node, exponent: Node) -> Node:
        """Give a power its unit. Only a fixed exponent can raise a base that has a dimension."""
        exponent = self.as_plain_number(exponent, "^")
        fixed_exponent = None if names_in(exponent) else evaluate(exponent, {})
        base, unit = self.base_and_raised_unit(base, fixed_exponent)
        return Power(base, exponent, unit=unit)

    def plan_call(self, function: str, argument: Node) -> Node:
        """Convert the argument to what the function takes, and give the call its unit."""
        if function in ("-", "abs"):
            return Call(argument, function, unit=argument.unit)
        if function in ROOTS:
            argument, unit = self.base_and_raised_unit(argument, Fraction(1, ROOTS[function]))
            return Call(argument, function, unit=unit)
        plain_argument = self.as_plain_number(argument, function)  # this refuses a dimension
        if function in TRIGONOMETRIC and argument.unit.natures == RADIAN.natures:
            return Call(self.converted(argument, RADIAN), function)
        unit = RADIAN if function in INVERSE_TRIGONOMETRIC else NO_UNIT
        return Call(plain_argument, function, unit=unit)

    def base_and_raised_unit(self, base: Node, exponent: Fraction | None) -> tuple[Node, Unit]:
        """Return the base, converted if its unit has no such power, and the unit of the result."""
        if exponent is not None:
            unit = _unit_to_raise(base.unit, exponent)
            if unit is not None:
                return self.converted(base, unit), _within_limit(unit**exponent)
        if any(base.unit.dimension):
            raise SigsheetError("formula.cannot-raise", unit=base.unit.printed)
        return self.converted(base, NO_UNIT), NO_UNIT

    def as_plain_number(self, node: Node, function: str) -> Node:
        """Convert the node to no unit, as this function needs. Refuse one that has a dimension."""
        if any(node.unit.dimension):
            raise SigsheetError("formula.needs-number", function=function, unit=node.unit.printed)
        return self.converted(node, NO_UNIT)

    def on_working_scale(self, node: Node) -> Node:
        """Return a result that is a temperature reading in the unit of the working scale.

        It is relabelled if its degrees are of that size, and else converted as a difference, so its
        zero never moves. One in a unit such as mK stays as it is on the kelvin scale.
        """
        scale = self.temperatures.scale
        if self.system.size(node.unit) == self.system.size(scale):
            return replace(node, unit=scale)
        if scale.offset or node.unit.offset:
            return self.converted(node, scale)
        return node

    def with_turns_like(self, node: Node, wanted: Unit) -> Node:
        """Return the node in a unit that can be converted to `wanted`, where only turns differ.

        Where turns are angles, a node with no angle gains radians to match wanted revolutions. Hz
        becomes rad/s, or the reverse, if the node has the π for that, and is refused if it has not.
        Any other node is returned as it is.
        """
        if self.turns_are_angles and wanted.power_of(TURN) and "angle" not in node.unit.natures:
            return replace(node, unit=RADIAN ** wanted.power_of(TURN) * node.unit)
        natures = (node.unit.natures, wanted.natures)
        if natures not in _HERTZ_AND_RADIANS or node.unit.dimension != wanted.dimension:
            return node
        is_to_radians = "angle" in wanted.natures
        pi_power = power_of_pi(node)
        has_its_pi = pi_power > 0 if is_to_radians else pi_power < 0
        if not has_its_pi:
            raise SigsheetError("formula.needs-two-pi")
        in_si = Unit(tuple(map(_angle_as_radian, coherent(node.unit).factors)))
        unit = node.unit.in_base_units()
        if is_to_radians:
            unit = RADIAN * unit
        return replace(self.converted(node, in_si), unit=unit)

    def converted(self, node: Node, unit: Unit, difference: bool = True) -> Node:
        """Return the node in this unit. A scale's zero moves only if it is no `difference`."""
        change = self.system.conversion(node.unit, unit, difference)
        if node.unit == unit:
            return node
        if change.changes_nothing and not isinstance(node, Name):
            return replace(node, unit=unit)
        return Converted(node, change, unit=unit)
