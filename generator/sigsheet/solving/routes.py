"""Other routes through a formula: fair ones with a guard digit, and the known mistakes."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import (
    Exact,
    Ties,
    figures_of,
    place_of,
    round_to_figures,
    round_to_place,
    to_decimal,
)
from sigsheet.rules.book import RuleBook
from sigsheet.solving import functions
from sigsheet.solving.figures import Measured, Reckoning, Stage
from sigsheet.solving.givens import Given
from sigsheet.solving.tree import LOGARITHMS, Call, Converted, Name, Node, Product, Sum, walk
from sigsheet.units.conversion import conversion
from sigsheet.units.unit import Unit


@dataclass
class _Rounding(Reckoning):
    """Rounds along the way, keeping `guard` digits past the last significant one."""

    guard: int
    inputs: bool = False  # the operands of a sum or product, to suit the coarsest
    steps: bool = False  # the result of each operation
    pairs: bool = False  # the running result of a long product

    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        measured = [operand for operand in operands if operand.place is not None]
        if self.steps:
            operands = [each._replace(value=self.guarded(each)) for each in operands]
        if measured and isinstance(node, Product):
            return self.long_product(node, operands, min(each.figures for each in measured))
        if measured and self.inputs and isinstance(node, Sum):
            place = max(each.place or 0 for each in measured)
            operands = [Measured(self.guarded(each._replace(place=place))) for each in operands]
        return super().value(node, operands)

    def guarded(self, number: Measured) -> Fraction:
        if number.place is None:
            return number.value
        return Fraction(round_to_place(number.value, number.place - self.guard, self.rules.ties))

    def long_product(self, node: Product, factors: list[Measured], figures: int) -> Fraction:
        def cut(value: Fraction) -> Fraction:
            return Fraction(round_to_figures(value, figures + self.guard, self.rules.ties))

        total = Fraction(1)
        for index, (factor, sign) in enumerate(zip(factors, node.signs, strict=True)):
            total = cut(total) if self.pairs and index > 1 else total
            is_short = factor.place is None and factor.value.denominator.bit_length() < 64
            value = cut(factor.value) if self.inputs and not is_short else factor.value
            total = total * value if sign > 0 else functions.divide(total, value)
        return total


class _ProductRuleOnSum(Reckoning):
    def sum(self, node: Node, terms: list[Measured], value: Fraction) -> Stage:
        return super().product(node, terms, value)


class _SumRuleOnProduct(Reckoning):
    def product(self, node: Node, factors: list[Measured], value: Fraction) -> Stage:
        return super().sum(node, factors, value)


class _ExactNumberCounted(Reckoning):
    def given(self, given: Given) -> Measured:
        if given.place is None:
            given = replace(given, place=place_of(to_decimal(given.value)))
        return super().given(given)


class _LeadingZerosCounted(Reckoning):
    def given(self, given: Given) -> Measured:
        found = super().given(given)
        is_small = found.place is not None and abs(found.value) < Fraction(1, 10)
        return found._replace(figures=-(found.place or 0)) if is_small else found


class _TrailingZerosDropped(Reckoning):
    def given(self, given: Given) -> Measured:
        if given.place is not None and given.value:
            given = replace(given, place=max(given.place, place_of(to_decimal(given.digits))))
        return super().given(given)


class _CharacteristicCounted(Reckoning):
    def logarithm(self, argument: Measured, value: Fraction) -> Measured:
        return self.to_figures(value, argument.figures)

    def antilogarithm(self, exponent: Measured, value: Fraction) -> Measured:
        return self.to_figures(value, exponent.figures)


class _OtherLogarithm(Reckoning):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Call) and node.function in LOGARITHMS:
            return functions.apply("ln" if node.function == "log" else "log", operands[0].value)
        return super().value(node, operands)


class _WronglyConverted(Reckoning):
    def converted(self, node: Converted, source: Measured, value: Fraction) -> Measured:
        if node.change.offset:
            return super().converted(node, source, value)
        return self.to_figures(value, source.figures)


class _PrefixNotRaised(_WronglyConverted):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted):
            source, target = (_flattened(unit) for unit in (node.argument.unit, node.unit))
            if source.dimension == target.dimension:
                return conversion(source, target, self.rules.calorie, True).of(operands[0].value)
        return super().value(node, operands)


class _FactorInverted(_WronglyConverted):
    def value(self, node: Node, operands: list[Measured]) -> Fraction:
        if isinstance(node, Converted):
            return operands[0].value / node.change.factor - node.change.offset
        return super().value(node, operands)


def _flattened(unit: Unit) -> Unit:
    return Unit(tuple(f._replace(power=1 if f.power > 0 else -1) for f in unit.factors))


def _results(tree: Node, routes: list[Reckoning]) -> Iterator[Decimal]:
    for route in routes:
        with suppress(SigsheetError):  # a route may lose every figure, or divide by zero
            result = route.of(tree)
            if result.place is not None:
                yield route.rounded(result)


def _roundings(reckoning: Reckoning, guard: int) -> list[Reckoning]:
    """Only the routes that can differ from the exact one."""
    stages = [stage for stage in reckoning.stages if stage.rule != "sign"]
    start = (reckoning.givens, reckoning.rules, guard)
    is_long = any(stage.rule == "product" and len(stage.operands) > 2 for stage in stages)
    has_chain = any(stage.rule in ("sum", "product") for stage in stages)
    has_steps = len(stages) > 1 or any(
        given.place is not None and given.digits != given.value for given in start[0].values()
    )
    routes: list[Reckoning] = [_Rounding(*start, inputs=True)] if has_chain else []
    routes += [_Rounding(*start, steps=True)] if has_steps else []
    routes += [_Rounding(*start, steps=True, pairs=True)] if is_long else []
    return routes


def guard_digit_results(tree: Node, reckoning: Reckoning) -> list[Decimal]:
    return list(_results(tree, _roundings(reckoning, guard=1)))


def mistaken_results(tree: Node, reckoning: Reckoning) -> Iterator[tuple[str, Decimal]]:
    """What each mistake that this formula invites would give."""
    givens: Mapping[str, Given] = reckoning.givens
    rules = {stage.rule for stage in reckoning.stages}
    operands = [each for stage in reckoning.stages for each in stage.operands]
    conversions = [stage.node for stage in reckoning.stages if stage.rule == "conversion"]
    invited: list[tuple[str, type[Reckoning], bool]] = [
        ("product-rule-on-sum", _ProductRuleOnSum, "sum" in rules),
        ("sum-rule-on-product", _SumRuleOnProduct, "product" in rules),
        ("characteristic-counted", _CharacteristicCounted, any("logarithm" in r for r in rules)),
        ("ln-for-log", _OtherLogarithm, "logarithm" in rules),
        ("exact-number-counted", _ExactNumberCounted, any(x.place is None for x in operands)),
        ("prefix-not-raised", _PrefixNotRaised, any(map(_has_powers, conversions))),
        ("factor-inverted", _FactorInverted, bool(conversions)),
        ("trailing-zeros-dropped", _TrailingZerosDropped, any(map(_ends_in_zero, operands))),
        ("leading-zeros-counted", _LeadingZerosCounted, any(map(_starts_with_zeros, operands))),
    ]
    for reason, way, applies in invited:
        if applies:
            yield from ((reason, x) for x in _results(tree, [way(givens, reckoning.rules)]))
    for value in _results(tree, _roundings(reckoning, guard=0)):
        yield "rounded-too-early", value


def _has_powers(node: Node) -> bool:
    return any(abs(factor.power) > 1 for factor in node.unit.factors)


def _ends_in_zero(number: Measured) -> bool:
    return number.place is not None and number.value == round_to_place(
        number.value, number.place + 1
    )


def _starts_with_zeros(number: Measured) -> bool:
    return number.place is not None and 0 < abs(number.value) * 10 < 1 < abs(number.value) * 10**4


def offset_on_difference(tree: Node, key: Decimal) -> Iterator[tuple[str, Decimal]]:
    """A rise of temperature that was converted to the result's scale as if it were a reading."""
    source = next((n.unit for n in walk(tree) if isinstance(n, Name) and n.unit.offset), tree.unit)
    if shift := (source.offset - tree.unit.offset) / tree.unit.size(Decimal(1)):
        yield "offset-on-difference", round_to_place(Fraction(key) + shift, place_of(key))


def mistaken_roundings(
    value: Exact, key: Decimal, rules: RuleBook
) -> Iterator[tuple[str, Decimal]]:
    """Mistakes in the last step, where `value` should have been rounded to `key`."""
    place, figures = place_of(key), figures_of(key)
    yield "other-tie-rule", round_to_place(value, place, _OTHER_TIES[rules.ties])
    yield "truncated", round_to_place(value, place, "down")
    in_stages = round_to_place(value, place - 3, rules.ties)
    for finer in (2, 1, 0):
        in_stages = round_to_place(in_stages, place - finer, rules.ties)
    yield "rounded-twice", in_stages
    yield "rounded-twice", round_to_place(round_to_place(value, place - 1), place, rules.ties)
    if key and place < 0:
        yield "trailing-zeros-dropped", to_decimal(key)
    if key and abs(key.adjusted()) < 4:
        yield "places-for-figures", round_to_place(value, -figures, rules.ties)


_OTHER_TIES: dict[Ties, Ties] = {"half-up": "half-even", "half-even": "half-up"}
