"""Mistakes in converting units."""

from fractions import Fraction
from functools import lru_cache, partial
from math import prod

from sigsheet.numbers.rounding import magnitude, one_in, place_of, round_to_figures, round_to_place
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.tree import Converted, Name, Node, Product, has_offset, walk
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
_SIXTY = Fraction(60)


class _WronglyConverted(FigureRules):
    """Keeps the figures through any factor, since the right shift of places no longer fits."""

    def converted(self, node: Converted, source: Measured, value: Fraction) -> Measured:
        if node.change.offset:
            return super().converted(node, source, value)
        return self.to_figures(value, source.figures)


class _PrefixNotRaised(_WronglyConverted):
    """Converts cm² to m² by the factor for cm to m."""

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        """Return the node's value, with the powers of a conversion's units ignored."""
        if isinstance(node, Converted):
            source = _without_powers(node.argument.unit)
            target = _without_powers(node.unit)
            if source.dimension == target.dimension:
                change = self.rules.units.conversion(source, target, difference=True)
                return change.of(operands[0].value)
        return super().value(node, operands)


def _without_powers(unit: Unit) -> Unit:
    """Return the unit with each power cut to 1 or -1: g/cm for g/cm³."""
    factors = [factor._replace(power=1 if factor.power > 0 else -1) for factor in unit.factors]
    return Unit(tuple(factors))


def _changes_raised_prefix(node: Node) -> bool:
    """Return whether the node is a conversion such as cm² to m², but not mL to m³."""
    if not isinstance(node, Converted) or node.unit == _without_powers(node.unit):
        return False
    return _without_powers(node.unit).dimension == _without_powers(node.argument.unit).dimension


@mistake("prefix-not-raised", lesson="conversions")
def prefix_not_raised(task: Calculating) -> Results:
    if any(_changes_raised_prefix(operation.node) for operation in task.by_rules.operations):
        yield from task.result_by(_PrefixNotRaised)


@mistake("link-skipped", lesson="conversions")
def link_skipped(task: Calculating) -> Results:
    """Yield the results of a lone conversion with a step left out, or all the steps after one.

    A step, or link, is one factor of its chain: km/h to m/s has km to m, h to min and min to s.
    """
    tree = task.tree
    if len(task.by_rules.operations) != 1 or not isinstance(tree, Converted) or tree.change.offset:
        return
    result = task.last_result
    if result.value:
        for factor in _skipped_factors(tree.argument.unit, tree.unit, task.rules.units):
            yield round_to_figures(result.value / factor, result.figures, task.rules.ties)


@lru_cache(maxsize=256)
def _skipped_factors(source: Unit, target: Unit, units: UnitSystem) -> list[Fraction]:
    """Return each factor that a student may lose on the way from one unit to the other."""
    chain = links(source, target)
    factors = [(units.size(link.old) / units.size(link.new)) ** int(link.power) for link in chain]
    if _SECONDS_IN_AN_HOUR in factors:
        factors.remove(_SECONDS_IN_AN_HOUR)
        factors += [_SIXTY, _SIXTY]
    if 1 / _SECONDS_IN_AN_HOUR in factors:
        factors.remove(1 / _SECONDS_IN_AN_HOUR)
        factors += [1 / _SIXTY, 1 / _SIXTY]
    if len(factors) < 2 or source.has_half_power:
        return []
    tails = [prod(factors[start:], start=Fraction(1)) for start in range(1, len(factors))]
    skipped = [factor for factor in dict.fromkeys(factors + tails) if factor != 1]
    if len(source.factors) > 1:
        return skipped
    # Within one unit's chain, a lost power of ten has too many other causes to be named.
    return [factor for factor in skipped if factor != one_in(magnitude(factor))]


class _FactorInverted(_WronglyConverted):
    """Divides by each conversion factor where it should multiply."""

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted) and not node.change.offset:
            return operands[0].value / node.change.factor
        return super().value(node, operands)


@mistake("factor-inverted", lesson="conversions")
def factor_inverted(task: Calculating) -> Results:
    nodes = [operation.node for operation in task.by_rules.operations]
    has_factor = any(isinstance(node, Converted) and not node.change.offset for node in nodes)
    if has_factor and not task.uses(*_OF_ANGLES):
        yield from task.result_by(_FactorInverted)


@mistake("offset-wrong-way", lesson="conversions")
def offset_wrong_way(task: Evaluating) -> Results:
    """Yield the result with 273.15 subtracted where it should be added, or the reverse."""
    shifts = [node for node in task.offset_conversions if node.change.factor == 1]
    yield from task.result_if(shifts, lambda node, x: x - node.change.offset)


def _changes_of_scale(task: Evaluating) -> list[Converted]:
    """Return each conversion that has both a factor and an offset, as to or from °F."""
    return [node for node in task.offset_conversions if node.change.factor != 1]


@mistake("scale-wrong-way", lesson="customary-units")
def scale_wrong_way(task: Evaluating) -> Results:
    """Yield the result of the formula for °C to °F used from °F to °C, or the reverse."""
    yield from task.result_if(
        _changes_of_scale(task), lambda node, x: (x - node.change.offset) / node.change.factor
    )


@mistake("scale-formula", lesson="customary-units")
def scale_formula(task: Evaluating) -> Results:
    """Yield the results between °F and °C with the factor or the offset left out or misplaced."""
    for node in _changes_of_scale(task):
        factor = node.change.factor
        offset = node.change.offset
        zero = offset if factor > 1 else offset / factor  # 32 or −32
        for times in (factor, 1 / factor, Fraction(1)):
            offsets = (Fraction(0), zero, zero * times, -zero, -zero * times)
            for plus in dict.fromkeys(offsets):
                if times != factor or plus != offset:
                    yield from task.result_if([node], partial(_linear, times, plus))


def _linear(times: Fraction, plus: Fraction, _: Node, x: Fraction) -> Fraction:
    return x * times + plus


@mistake("offset-in-formula", lesson="conversions")
def offset_in_formula(task: Evaluating) -> Results:
    """Yield the result with 273.15 added to a rise of temperature before it is multiplied."""
    if task.nodes_of(Product):
        rises = [node for node in task.subtractions if node.unit.offset]
        yield from task.result_if(rises, lambda node, a, b: a - b + node.unit.offset)


class _OffsetRounded(FigureRules):
    """Adds or subtracts 273 in place of 273.15."""

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted) and node.change.factor == 1:
            return operands[0].value + round(node.change.offset)
        return super().value(node, operands)


@mistake("offset-rounded", lesson="conversions")
def offset_rounded(task: Calculating) -> Results:
    """Yield a result that is converted between °C and K with 273."""
    if has_offset(task.tree) and task.tree.change.factor == 1:
        yield from task.result_by(_OffsetRounded)


@mistake("offset-on-difference", lesson="conversions")
def offset_on_difference(task: TemperatureDifference) -> Results:
    """Yield a rise of temperature converted to the result's scale as if it were a reading."""
    target = task.tree.unit
    given_units = (node.unit for node in walk(task.tree) if isinstance(node, Name))
    source = next((unit for unit in given_units if unit.offset), target)
    shift = (source.offset - target.offset) / task.rules.units.size(target)
    if shift:
        yield round_to_place(Fraction(task.key) + shift, place_of(task.key))


@mistake("other-prefix", lesson="si-units")
def other_prefix(task: RecallingAPrefix) -> Results:
    """Yield the power of each neighbouring prefix that has the same sign."""
    powers = sorted(set(PREFIXES.values()))
    index = powers.index(task.power)
    for power in powers[max(index - 1, 0) : index + 2]:
        has_same_sign = power * task.power > 0
        if power != task.power and has_same_sign:
            yield power
