"""Mistakes in converting units."""

from fractions import Fraction
from functools import partial

from sigsheet.numbers.rounding import place_of, round_to_place
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.tree import Converted, Name, Node, Product, Sum, walk
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import Calculating, Evaluating, TemperatureDifference
from sigsheet.units.unit import Unit

_OF_ANGLES = ("angle", "inverse-angle")  # no one converts to radians by hand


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


@mistake("prefix-not-raised", lesson="conversions")
def prefix_not_raised(task: Calculating) -> Results:
    targets = [each.node.unit for each in task.by_rules.operations if each.rule == "conversion"]
    if any(unit != _without_powers(unit) for unit in targets):
        yield from task.result_by(_PrefixNotRaised)


class _FactorInverted(_WronglyConverted):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted) and not node.change.offset:
            return operands[0].value / node.change.factor
        return super().value(node, operands)


@mistake("factor-inverted", lesson="conversions")
def factor_inverted(task: Calculating) -> Results:
    if task.uses("conversion") and not task.uses(*_OF_ANGLES):
        yield from task.result_by(_FactorInverted)


@mistake("offset-wrong-way", lesson="conversions")
def offset_wrong_way(task: Evaluating) -> Results:
    shifts = [n for n in task.each(Converted) if n.change.offset and n.change.factor == 1]
    yield from task.result_if(shifts, lambda node, x: x - node.change.offset)


@mistake("scale-formula", lesson="customary-units")
def scale_formula(task: Evaluating) -> Results:
    """Between °F and °C, the factor or the offset is left out, or they are taken out of order."""
    for node in (n for n in task.each(Converted) if n.change.offset and n.change.factor != 1):
        factor, offset = node.change.factor, node.change.offset
        zero = offset if factor > 1 else offset / factor  # 32 or −32
        for times in (factor, 1 / factor, Fraction(1)):
            for plus in (Fraction(0), zero, zero * times):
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
    if isinstance(task.tree, Converted) and task.tree.change.offset:
        yield from task.result_by(_OffsetRounded)


@mistake("offset-on-difference", lesson="conversions")
def offset_on_difference(task: TemperatureDifference) -> Results:
    """A rise of temperature is converted to the result's scale as if it were a reading."""
    target = task.tree.unit
    scales = (n.unit for n in walk(task.tree) if isinstance(n, Name) and n.unit.offset)
    if shift := (next(scales, target).offset - target.offset) / task.rules.units.size(target):
        yield round_to_place(Fraction(task.key) + shift, place_of(task.key))
