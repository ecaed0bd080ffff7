"""Powers and functions on fractions: exact where the result is rational, else to 50 digits."""

from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import context, magnitude, round_to_figures

_WORKING = context(60)
_KEPT = 50
_SETTLED = 40
_HALF = Fraction(1, 2)
_MOST_BITS = 20_000
_LARGEST_ANGLE = 10**6


def approximate(value: Fraction) -> Decimal:
    return _WORKING.divide(value.numerator, value.denominator)


def settled(value: Fraction) -> Fraction:
    """Without the noise of a 50-digit step, so that √2² × 1.25 is the tie that it should be."""
    if value.denominator.bit_length() < 140 or not value:
        return value
    return Fraction(round_to_figures(value, _SETTLED))


def bounded(value: Fraction) -> Fraction:
    if value.numerator.bit_length() + value.denominator.bit_length() < 3000:
        return value
    if abs(magnitude(value)) > limits.EXPONENT:
        raise SigsheetError("input.exponent-too-large", limit=limits.EXPONENT)
    return _kept(approximate(value)) if value.denominator.bit_length() > _MOST_BITS else value


def _kept(value: Decimal) -> Fraction:
    return Fraction(round_to_figures(value, _KEPT)) if value else Fraction(0)


def divide(top: Fraction, bottom: Fraction) -> Fraction:
    if not bottom:
        raise SigsheetError("formula.division-by-zero")
    return top / bottom


def power(base: Fraction, exponent: Fraction) -> Fraction:
    top, bottom = abs(exponent.numerator), exponent.denominator
    if top > limits.POWER * bottom:
        raise SigsheetError("formula.power-too-large", limit=limits.POWER)
    if not base:
        if exponent <= 0:
            raise SigsheetError("formula.division-by-zero")
        return base
    if abs(magnitude(base)) * top > (2 * limits.EXPONENT + limits.POWER) * bottom:
        raise SigsheetError("input.exponent-too-large", limit=limits.EXPONENT)
    bits = base.numerator.bit_length() + base.denominator.bit_length()
    if bottom == 1 and bits * top < _MOST_BITS:
        return bounded(base**exponent.numerator)
    if base.numerator < 0 and bottom % 2 == 0:
        raise SigsheetError("formula.negative-root")
    if exponent == _HALF:
        return _kept(_WORKING.sqrt(approximate(base)))
    size = _kept(_WORKING.power(approximate(abs(base)), approximate(exponent)))
    return bounded(-size if base < 0 and exponent.numerator % 2 else size)


def sqrt(value: Fraction) -> Fraction:
    return power(value, _HALF)


def apply(function: str, x: Fraction) -> Fraction:
    match function:
        case "-":
            return -x
        case "abs":
            return abs(x)
        case "sqrt":
            return sqrt(x)
        case "cbrt":
            return power(x, Fraction(1, 3))
        case "exp":
            if abs(x) > 2 * limits.EXPONENT:
                raise SigsheetError("input.exponent-too-large", limit=limits.EXPONENT)
            return _kept(_WORKING.exp(approximate(x)))
        case "log" | "ln":
            if x <= 0:
                raise SigsheetError("formula.logarithm")
            return _kept((_WORKING.log10 if function == "log" else _WORKING.ln)(approximate(x)))
        case "tan" | "cot":
            sine, cosine = _circular("sin", x), _circular("cos", x)
            top, bottom = (sine, cosine) if function == "tan" else (cosine, sine)
            if not bottom:
                raise SigsheetError("formula.tangent")
            return top / bottom
        case "arcsin" | "arccos" | "arctan":
            if function != "arctan" and abs(settled(x)) > 1:
                raise SigsheetError("formula.no-angle")
            return _angle(function.replace("arc", "a"), settled(x))
    return _circular(function, x)


def derivative(function: str, x: Fraction, value: Fraction) -> Fraction:
    """Of a function at `x`, where it has this value."""
    if not x and function in ("abs", "sqrt", "cbrt"):
        raise SigsheetError("formula.no-derivative")
    match function:
        case "-" | "abs":
            return Fraction(-1 if function == "-" or x < 0 else 1)
        case "sqrt" | "cbrt":
            return value / x / (2 if function == "sqrt" else 3)
        case "exp":
            return value
        case "log" | "ln":
            return 1 / x / (apply("ln", Fraction(10)) if function == "log" else 1)
        case "tan":
            return 1 + value**2
        case "cot":
            return -1 - value**2
        case "arctan":
            return 1 / (1 + x**2)
        case "arcsin" | "arccos":
            if abs(x) >= 1:
                raise SigsheetError("formula.no-derivative")
            return (1 if function == "arcsin" else -1) / sqrt(1 - x**2)
    return _circular("cos", x) if function == "sin" else -_circular("sin", x)


def _circular(function: str, x: Fraction) -> Fraction:
    if abs(x) > _LARGEST_ANGLE:
        raise SigsheetError("formula.angle-too-large", limit=_LARGEST_ANGLE)
    mp = _mpmath()
    value = Decimal(mp.nstr(getattr(mp, function)(mp.mpf(x.numerator) / x.denominator), _KEPT))
    is_noise = abs(x) > 1 and value.adjusted() < -_SETTLED  # sin 180° is zero
    return Fraction(0 if is_noise else value)


def _angle(function: str, x: Fraction) -> Fraction:
    mp = _mpmath()
    return Fraction(
        Decimal(mp.nstr(getattr(mp, function)(mp.mpf(x.numerator) / x.denominator), _KEPT))
    )


@cache
def _mpmath() -> Any:
    import mpmath  # slow to load, and only angles need it

    own = mpmath.mp.clone()
    own.dps = 60
    return own
