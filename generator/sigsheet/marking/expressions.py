"""Work out a key's stored expression from a student's earlier results.

The browser works the same expressions and must get the same digits. Arithmetic is exact in both.
Every other function takes and gives a fixed number of figures, and both work it out to many more.
"""

import operator
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sigsheet import limits
from sigsheet.marking.keys import Carry, Expression
from sigsheet.numbers.rounding import magnitude, square_root, to_decimal
from sigsheet.solving.formula import functions

RESULT_FIGURES = 18  # two fewer than a stored constant has, so that sin 30° is exactly 0.5
FUNCTION_FIGURES = 40  # a derivative cancels about half of them
DERIVATIVE_STEP = Fraction(1, 10**12)  # as a share of the input's uncertainty
LARGEST_ARGUMENT = 1000  # of an exponential or a sine, which keeps the browser's series short

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class EarlierResult(NamedTuple):
    """The numbers that an expression reads from an earlier part, in the unit of that part's key."""

    value: Fraction
    uncertainty: Fraction


def result_of(expression: Expression, carry: Carry, earlier: Sequence[EarlierResult]) -> Decimal:
    """Return the value of one of the carry's expressions, given a result for each earlier part.

    Raises ArithmeticError, ValueError or SigsheetError where it has none, as ln 0 has none.
    """
    evaluation = _Evaluation(carry, earlier)
    inputs = [evaluation.value_of(value, []) for value, _ in carry.inputs]
    return to_decimal(evaluation.value_of(expression, inputs), RESULT_FIGURES)


@dataclass(frozen=True)
class _Evaluation:
    """The expressions of one key, worked from one student's earlier results."""

    carry: Carry
    earlier: Sequence[EarlierResult]

    def value_of(self, expression: Expression, inputs: list[Fraction]) -> Fraction:
        """Return the expression's value where the uncertain inputs have these values."""
        match expression:
            case str():
                return Fraction(expression)
            case ["value", int(part)]:
                return self.earlier[part].value
            case ["uncertainty", int(part)]:
                return self.earlier[part].uncertainty
            case ["input", int(index)]:
                return inputs[index]
            case ["spread", formula, str(method)]:
                return self.uncertainty_of(formula, method, inputs)
            case ["^", base, int(exponent)]:
                return self.value_of(base, inputs) ** exponent
            case ["power", base, exponent]:
                return _any_power(self.value_of(base, inputs), self.value_of(exponent, inputs))
            case [str(sign), left, right] if sign in _ARITHMETIC:
                operands = (self.value_of(left, inputs), self.value_of(right, inputs))
                return Fraction(_ARITHMETIC[sign](*operands))
            case [str(function), operand]:
                return _function_value(function, self.value_of(operand, inputs))
        raise ValueError(expression)

    def uncertainty_of(self, formula: Expression, method: str, inputs: list[Fraction]) -> Fraction:
        """Return the formula's uncertainty, propagated from those of the inputs."""
        share = 1 if method == "finite-difference" else DERIVATIVE_STEP
        contributions = []
        for index, (_, uncertainty) in enumerate(self.carry.inputs):
            step = self.value_of(uncertainty, []) * share
            above = self.value_of(formula, _with_one_moved(inputs, index, step))
            below = self.value_of(formula, _with_one_moved(inputs, index, -step))
            contributions.append(abs(above - below) / 2 / share)
        if method == "worst-case":
            return sum(contributions, Fraction(0))
        return square_root(sum((each**2 for each in contributions), Fraction(0)))


def _with_one_moved(inputs: list[Fraction], index: int, step: Fraction) -> list[Fraction]:
    moved = list(inputs)
    moved[index] += step
    return moved


def _function_value(function: str, argument: Fraction) -> Fraction:
    """Return the value of a function of one number. Angles are in radians."""
    match function:
        case "abs":
            return abs(argument)
        case "sqrt":
            return square_root(argument)
        case "cbrt":
            return _any_power(argument, Fraction(1, 3))
        case "tan":
            return _sine_or_cosine("sin", argument) / _sine_or_cosine("cos", argument)
        case "cot":
            return _sine_or_cosine("cos", argument) / _sine_or_cosine("sin", argument)
        case "sin" | "cos":
            return _sine_or_cosine(function, argument)
        case "exp" | "log" | "ln" | "arcsin" | "arccos" | "arctan":
            return _rounded_function(function, argument)
    raise ValueError(function)


def _sine_or_cosine(function: str, angle: Fraction) -> Fraction:
    """Return the value, with cos 90° as zero although the size of a degree is stored rounded."""
    value = _rounded_function(function, angle)
    is_noise = abs(angle) > 1 and abs(value) < Fraction(1, 10**RESULT_FIGURES)
    return Fraction(0) if is_noise else value


def _rounded_function(function: str, argument: Fraction) -> Fraction:
    """Return the value that the solver gives, to the figures on which the browser agrees."""
    if function in ("exp", "sin", "cos") and abs(argument) > LARGEST_ARGUMENT:
        raise OverflowError(function)
    return _to_function_figures(functions.apply(function, _to_function_figures(argument)))


def _any_power(base: Fraction, exponent: Fraction) -> Fraction:
    """Return a power whose exponent is any fraction. A negative base has only its odd roots."""
    base = _to_function_figures(base)
    powers_of_ten = abs(magnitude(base)) + 1 if base else 1
    if powers_of_ten * abs(exponent) > limits.EXPONENT:
        raise OverflowError("power")
    return _to_function_figures(functions.power(base, exponent))


def _to_function_figures(value: Fraction) -> Fraction:
    return Fraction(to_decimal(value, FUNCTION_FIGURES))
