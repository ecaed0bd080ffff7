"""Mistakes in converting units."""

from fractions import Fraction
from functools import lru_cache, partial
from math import prod

from sigsheet.numbers.rounding import magnitude, one_in, place_of, round_to_figures, round_to_place
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.tree import Converted, Name, Node, Product, Sum, walk
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import (
    Calculating,
    Evaluating,
    RecallingAPrefix,
    TemperatureDifference,
)
from sigsheet.units.links import links
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import PREFIXES
from sigsheet.units.unit import Unit

_OF_ANGLES = ("angle", "inverse-angle")  # no one converts to radians by hand
_SECONDS_IN_AN_HOUR = Fraction(3600)  # one link in our chains, but a student goes by the minute


class _WronglyConverted(FigureRules):
    def converted(self, node: Converted, source: Measured, value: Fraction) -> Measured:
        if node.change.offset:
            return super().converted(node, source, value)
        return self.to_figures(value, source.figures)


class _PrefixNotRaised(_WronglyConverted):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted):
            source, target = (_without_powers(unit) for unit in (node.argument.unit, node.unit))
            if source.dimension == target.dimension:
                return self.rules.units.conversion(source, target, True).of(operands[0].value)
        return super().value(node, operands)


def _without_powers(unit: Unit) -> Unit:
    return Unit(tuple(f._replace(power=1 if f.power > 0 else -1) for f in unit.factors))


def _changes_raised_prefix(node: Node) -> bool:
    if not isinstance(node, Converted) or node.unit == _without_powers(node.unit):
        return False
    return _without_powers(node.unit).dimension == _without_powers(node.argument.unit).dimension


@mistake("prefix-not-raised", lesson="conversions")
def prefix_not_raised(task: Calculating) -> Results:
    if any(_changes_raised_prefix(each.node) for each in task.by_rules.operations):
        yield from task.result_by(_PrefixNotRaised)


@mistake("link-skipped", lesson="conversions")
def link_skipped(task: Calculating) -> Results:
    """One link of a chain of factors is left out, or all that follow one."""
    tree, operations = task.tree, task.by_rules.operations
    if len(operations) != 1 or not isinstance(tree, Converted) or tree.change.offset:
        return
    result, rules = operations[0].result, task.by_rules.rules
    if result.value:
        for factor in _skipped_factors(tree.argument.unit, tree.unit, rules.units):
            yield round_to_figures(result.value / factor, result.figures, rules.ties)


@lru_cache(maxsize=256)
def _skipped_factors(source: Unit, target: Unit, units: UnitSystem) -> list[Fraction]:
    """Within one unit's chain, a lost power of ten has too many other causes to be named."""
    chain = links(source, target)
    factors = [(units.size(link.old) / units.size(link.new)) ** int(link.power) for link in chain]
    if _SECONDS_IN_AN_HOUR in factors:
        factors.remove(_SECONDS_IN_AN_HOUR)
        factors += [Fraction(60), Fraction(60)]
    if 1 / _SECONDS_IN_AN_HOUR in factors:
        factors.remove(1 / _SECONDS_IN_AN_HOUR)
        factors += [Fraction(1, 60), Fraction(1, 60)]
    if len(factors) < 2 or source.has_half_power:
        return []
    tails = [prod(factors[start:], start=Fraction(1)) for start in range(1, len(factors))]
    skipped = [factor for factor in dict.fromkeys(factors + tails) if factor != 1]
    if len(source.factors) > 1:
        return skipped
    return [factor for factor in skipped if factor != one_in(magnitude(factor))]


class _FactorInverted(_WronglyConverted):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted) and not node.change.offset:
            return operands[0].value / node.change.factor
        return super().value(node, operands)


@mistake("factor-inverted", lesson="conversions")
def factor_inverted(task: Calculating) -> Results:
    nodes = [each.node for each in task.by_rules.operations]
    has_factor = any(isinstance(node, Converted) and not node.change.offset for node in nodes)
    if has_factor and not task.uses(*_OF_ANGLES):
        yield from task.result_by(_FactorInverted)


@mistake("offset-wrong-way", lesson="conversions")
def offset_wrong_way(task: Evaluating) -> Results:
    shifts = [n for n in task.each(Converted) if n.change.offset and n.change.factor == 1]
    yield from task.result_if(shifts, lambda node, x: x - node.change.offset)


def _changes_of_scale(task: Evaluating) -> list[Converted]:
    return [n for n in task.each(Converted) if n.change.offset and n.change.factor != 1]


@mistake("scale-wrong-way", lesson="customary-units")
def scale_wrong_way(task: Evaluating) -> Results:
    """The formula from °C to °F is used from °F to °C, or the reverse."""
    yield from task.result_if(
        _changes_of_scale(task), lambda node, x: (x - node.change.offset) / node.change.factor
    )


@mistake("scale-formula", lesson="customary-units")
def scale_formula(task: Evaluating) -> Results:
    """Between °F and °C, the factor or the offset is left out, or they are taken out of order."""
    for node in _changes_of_scale(task):
        factor, offset = node.change.factor, node.change.offset
        zero = offset if factor > 1 else offset / factor  # 32 or −32
        for times in (factor, 1 / factor, Fraction(1)):
            for plus in dict.fromkeys((Fraction(0), zero, zero * times, -zero, -zero * times)):
                if (times, plus) != (factor, offset):
                    yield from task.result_if([node], partial(_linear, times, plus))


def _linear(times: Fraction, plus: Fraction, _: Node, x: Fraction) -> Fraction:
    return x * times + plus


@mistake("offset-in-formula", lesson="conversions")
def offset_in_formula(task: Evaluating) -> Results:
    """273.15 is added to a rise of temperature before it is multiplied."""
    if task.each(Product):
        rises = [n for n in task.each(Sum) if n.signs == (1, -1) and n.unit.offset]
        yield from task.result_if(rises, lambda node, a, b: a - b + node.unit.offset)


class _OffsetRounded(FigureRules):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted) and node.change.factor == 1:
            return operands[0].value + round(node.change.offset)
        return super().value(node, operands)


@mistake("offset-rounded", lesson="conversions")
def offset_rounded(task: Calculating) -> Results:
    if (
        isinstance(task.tree, Converted)
        and task.tree.change.offset
        and task.tree.change.factor == 1
    ):
        yield from task.result_by(_OffsetRounded)


@mistake("offset-on-difference", lesson="conversions")
def offset_on_difference(task: TemperatureDifference) -> Results:
    """A rise of temperature is converted to the result's scale as if it were a reading."""
    target = task.tree.unit
    scales = (n.unit for n in walk(task.tree) if isinstance(n, Name) and n.unit.offset)
    if shift := (next(scales, target).offset - target.offset) / task.rules.units.size(target):
        yield round_to_place(Fraction(task.key) + shift, place_of(task.key))


@mistake("other-prefix", lesson="si-units")
def other_prefix(task: RecallingAPrefix) -> Results:
    """The power of a neighbouring prefix is given."""
    powers = sorted(set(PREFIXES.values()))
    at = powers.index(task.power)
    neighbours = powers[max(at - 1, 0) : at + 2]
    yield from (power for power in neighbours if power != task.power and power * task.power > 0)
