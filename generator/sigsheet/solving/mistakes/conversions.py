"""Mistakes in converting units."""

from fractions import Fraction

from sigsheet.numbers.rounding import place_of, round_to_place
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.tree import Converted, Name, Node, walk
from sigsheet.solving.mistakes.declaring import AnyTask, Results, mistake
from sigsheet.solving.mistakes.tasks import Calculating, TemperatureDifference
from sigsheet.units.unit import Unit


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
def prefix_not_raised(task: AnyTask) -> Results:
    if isinstance(task, Calculating):
        targets = [each.node.unit for each in task.by_rules.operations if each.rule == "conversion"]
        if any(unit != _without_powers(unit) for unit in targets):
            yield from task.result_by(_PrefixNotRaised)


class _FactorInverted(_WronglyConverted):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted):
            return operands[0].value / node.change.factor - node.change.offset
        return super().value(node, operands)


@mistake("factor-inverted", lesson="conversions")
def factor_inverted(task: AnyTask) -> Results:
    if isinstance(task, Calculating) and task.uses("conversion"):
        yield from task.result_by(_FactorInverted)


@mistake("offset-on-difference", lesson="conversions")
def offset_on_difference(task: AnyTask) -> Results:
    """A rise of temperature is converted to the result's scale as if it were a reading."""
    if isinstance(task, TemperatureDifference):
        target = task.tree.unit
        scales = (n.unit for n in walk(task.tree) if isinstance(n, Name) and n.unit.offset)
        if shift := (next(scales, target).offset - target.offset) / task.rules.units.size(target):
            yield round_to_place(Fraction(task.key) + shift, place_of(task.key))
