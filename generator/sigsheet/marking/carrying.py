"""An error carried forward: the key that follows from a student's own earlier answers."""

import operator
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Carry, ChoiceKey, Expression, Key, QuantityKey
from sigsheet.marking.typed_answer import read_answer
from sigsheet.marking.unit import judge_unit
from sigsheet.numbers.rounding import (
    figures_of,
    place_of,
    round_to_figures,
    round_to_place,
    square_root,
    to_decimal,
)
from sigsheet.rules.book import RuleBook
from sigsheet.units.typed_units import read_unit

# Wide enough for a diameter taken as a radius (8) or ten periods taken as one (10).
PLAUSIBLE_RATIO = 20
RESULT_FIGURES = 18
DERIVATIVE_STEP = Fraction(1, 10**12)

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class Earlier(NamedTuple):
    value: Fraction
    uncertainty: Fraction


def earlier_answer(text: str, key: Key, rules: RuleBook, lang: str) -> Earlier:
    """What later parts build on. The key stands in for anything missing, trivial or absurd."""
    if not isinstance(key, QuantityKey):
        return Earlier(Fraction(0), Fraction(0))
    own = Earlier(Fraction(key.value), Fraction(key.uncertainty or 0))
    try:
        typed = read_answer(text, key, rules, lang)
    except SigsheetError:
        return own
    wanted = read_unit(key.unit)
    findings = judge_unit(typed.unit, wanted, "any")
    if not findings or findings[0].is_fatal:
        return own
    difference = key.difference or key.is_uncertainty
    change = rules.units.conversion(findings[0].unit, wanted, difference)
    value = change.of(typed.value.value)
    if typed.value.value == 1 or not _is_plausible(value, own.value):
        return own
    spread = change.of_difference(typed.uncertainty.value) if typed.uncertainty else Fraction(0)
    return Earlier(value, spread if _is_plausible(spread, own.uncertainty) else own.uncertainty)


def _is_plausible(value: Fraction, right: Fraction) -> bool:
    return bool(right) and Fraction(1, PLAUSIBLE_RATIO) <= value / right <= PLAUSIBLE_RATIO


def carried_key(key: Key, earlier: Sequence[Earlier], rules: RuleBook) -> Key | None:
    """None if the part follows from no earlier one, or cannot from these answers."""
    if not isinstance(key, QuantityKey | ChoiceKey) or key.carry is None:
        return None
    carry = _Evaluation(key.carry, earlier)
    try:
        value = carry.result(key.carry.value)
        if isinstance(key, ChoiceKey):
            return replace(key, right=int(value >= 0))
        spread = carry.result(key.carry.uncertainty) if key.carry.uncertainty else None
        return requantified(key, value, spread, rules)
    except (ArithmeticError, ValueError, SigsheetError):  # such as a root of a negative number
        return None


def requantified(
    key: QuantityKey, value: Decimal, spread: Decimal | None, rules: RuleBook
) -> QuantityKey:
    """The key with new numbers, rounded as its own are. With no `spread`, it keeps its own."""
    uncertainty = key.uncertainty
    if uncertainty is not None and spread:
        uncertainty = rules.round_uncertainty(spread)
    if key.is_uncertainty:
        rounded = rules.round_uncertainty(value)
    elif uncertainty is not None:
        rounded = round_to_place(value, place_of(uncertainty), rules.ties)
    elif key.digits == "places":
        rounded = round_to_place(value, place_of(key.value), rules.ties)
    else:
        rounded = round_to_figures(value, figures_of(key.value), rules.ties)
    return replace(
        key,
        value=rounded,
        unrounded=value,
        uncertainty=uncertainty,
        unrounded_uncertainty=spread or key.unrounded_uncertainty,
        also=(),
        also_uncertainties=(),
        mistakes=(),
    )


class _Evaluation:
    def __init__(self, carry: Carry, earlier: Sequence[Earlier]) -> None:
        self.carry, self.earlier = carry, earlier

    def result(self, expression: Expression) -> Decimal:
        inputs = [self.of(value, []) for value, _ in self.carry.inputs]
        return to_decimal(self.of(expression, inputs), RESULT_FIGURES)

    def of(self, expression: Expression, inputs: list[Fraction]) -> Fraction:
        match expression:
            case str():
                return Fraction(expression)
            case ["value", int(part)]:
                return self.earlier[part].value
            case ["uncertainty", int(part)]:
                return self.earlier[part].uncertainty
            case ["input", int(index)]:
                return inputs[index]
            case ["^", base, int(power)]:
                return self.of(base, inputs) ** power
            case ["abs", operand]:
                return abs(self.of(operand, inputs))
            case ["sqrt", operand]:
                return square_root(self.of(operand, inputs))
            case ["spread", formula, str(method)]:
                return self.spread(formula, method, inputs)
            case [str(sign), left, right] if sign in _ARITHMETIC:
                return Fraction(_ARITHMETIC[sign](self.of(left, inputs), self.of(right, inputs)))
        raise ValueError(expression)

    def spread(self, formula: Expression, method: str, inputs: list[Fraction]) -> Fraction:
        """The uncertainty of a formula, propagated from the carried inputs."""
        share = 1 if method == "finite-difference" else DERIVATIVE_STEP
        contributions = []
        for index, (_, uncertainty) in enumerate(self.carry.inputs):
            step = self.of(uncertainty, []) * share
            above, below = (
                self.of(formula, [*inputs[:index], inputs[index] + move, *inputs[index + 1 :]])
                for move in (step, -step)
            )
            contributions.append(abs(above - below) / 2 / share)
        if method == "worst-case":
            return sum(contributions, Fraction(0))
        return square_root(sum((each**2 for each in contributions), Fraction(0)))
