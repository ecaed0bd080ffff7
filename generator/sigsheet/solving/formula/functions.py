"""Powers and functions on fractions: exact where the result is rational, else to 50 digits."""

from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import context, magnitude, round_to_figures

_WORKING_DIGITS = 60  # ten more than are kept, so that all the kept ones are right
_KEPT_DIGITS = 50  # of an irrational result
_SETTLED_DIGITS = 40  # the kept digits after these may be the noise of several steps
_WORKING = context(_WORKING_DIGITS)

NOISY_DENOMINATOR_BITS = 140  # about 42 digits: only a 50-digit step leaves so long a denominator
_SHORT_FRACTION_BITS = 3000  # a shorter fraction is not worth checking against the limits
_MOST_BITS = 20_000  # a longer fraction is too slow to keep exact
_LARGEST_ANGLE = 10**6  # in radians; the sine of a larger one would lose too many digits
_HALF = Fraction(1, 2)


def approximate(value: Fraction) -> Decimal:
    """Return the fraction as a Decimal of the working precision."""
    return _WORKING.divide(value.numerator, value.denominator)


def settled(value: Fraction) -> Fraction:
    """Round to 40 figures a value that came through 50-digit steps. Return any other as it is.

    That removes the error in the last digits, so that √2² × 1.25 is exactly 2.5.
    """
    if value.denominator.bit_length() < NOISY_DENOMINATOR_BITS or not value:
        return value
    return Fraction(round_to_figures(value, _SETTLED_DIGITS))


def bounded(value: Fraction) -> Fraction:
    """Return the value, shortened if it has grown too long. Refuse one past the size limit."""
    if value.numerator.bit_length() + value.denominator.bit_length() < _SHORT_FRACTION_BITS:
        return value
    if abs(magnitude(value)) > limits.EXPONENT:
        raise SigsheetError("input.exponent-too-large", limit=limits.EXPONENT)
    if value.denominator.bit_length() > _MOST_BITS:
        return _to_kept_digits(approximate(value))
    return value


def _to_kept_digits(value: Decimal) -> Fraction:
    return Fraction(round_to_figures(value, _KEPT_DIGITS)) if value else Fraction(0)


def divide(top: Fraction, bottom: Fraction) -> Fraction:
    """Divide, and raise SigsheetError if the divisor is zero."""
    if not bottom:
        raise SigsheetError("formula.division-by-zero")
    return top / bottom


def power(base: Fraction, exponent: Fraction) -> Fraction:
    """Raise the base to the exponent. Refuse a result that is not real or is past the limits."""
    whole_power = abs(exponent.numerator)
    root_degree = exponent.denominator
    if whole_power > limits.POWER * root_degree:
        raise SigsheetError("formula.power-too-large", limit=limits.POWER)
    if not base:
        if exponent <= 0:
            raise SigsheetError("formula.division-by-zero")
        return base
    # This rough check only saves the work of a hopeless power. `bounded` applies the limit itself.
    if abs(magnitude(base)) * whole_power > (2 * limits.EXPONENT + limits.POWER) * root_degree:
        raise SigsheetError("input.exponent-too-large", limit=limits.EXPONENT)
    base_bits = base.numerator.bit_length() + base.denominator.bit_length()
    if root_degree == 1 and base_bits * whole_power < _MOST_BITS:
        return bounded(base**exponent.numerator)
    if base.numerator < 0 and root_degree % 2 == 0:
        raise SigsheetError("formula.negative-root")
    if exponent == _HALF:
        return _to_kept_digits(_WORKING.sqrt(approximate(base)))
    size = _to_kept_digits(_WORKING.power(approximate(abs(base)), approximate(exponent)))
    is_negative = base < 0 and whole_power % 2 == 1
    return bounded(-size if is_negative else size)


def sqrt(value: Fraction) -> Fraction:
    return power(value, _HALF)


def apply(function: str, x: Fraction) -> Fraction:
    """Return the value of a formula's function, or of a minus sign, at x. Angles are in radians."""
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
            return _exponential(x)
        case "log" | "ln":
            return _logarithm(function, x)
        case "tan" | "cot":
            return _tangent_or_cotangent(function, x)
        case "arcsin" | "arccos" | "arctan":
            return _inverse_trigonometric(function, x)
    return _sine_or_cosine(function, x)


def derivative(function: str, x: Fraction, value: Fraction) -> Fraction:
    """Return the slope of a function at x. `value` is the function's own value there.

    Raise SigsheetError where it has none, as for a root at 0.
    """
    if not x and function in ("abs", "sqrt", "cbrt"):
        raise SigsheetError("formula.no-derivative")
    if function in ("arcsin", "arccos") and abs(x) >= 1:
        raise SigsheetError("formula.no-derivative")
    match function:
        case "-":
            return Fraction(-1)
        case "abs":
            return Fraction(-1 if x < 0 else 1)
        case "sqrt":
            return value / x / 2
        case "cbrt":
            return value / x / 3
        case "exp":
            return value
        case "ln":
            return 1 / x
        case "log":
            return 1 / x / apply("ln", Fraction(10))
        case "tan":
            return 1 + value**2
        case "cot":
            return -1 - value**2
        case "arctan":
            return 1 / (1 + x**2)
        case "arcsin":
            return 1 / sqrt(1 - x**2)
        case "arccos":
            return -1 / sqrt(1 - x**2)
        case "sin":
            return _sine_or_cosine("cos", x)
    return -_sine_or_cosine("sin", x)


def _exponential(x: Fraction) -> Fraction:
    if abs(x) > 2 * limits.EXPONENT:  # e² is less than 10, so up to here it is within the limit
        raise SigsheetError("input.exponent-too-large", limit=limits.EXPONENT)
    return _to_kept_digits(_WORKING.exp(approximate(x)))


def _logarithm(function: str, x: Fraction) -> Fraction:
    if x <= 0:
        raise SigsheetError("formula.logarithm")
    logarithm = _WORKING.log10 if function == "log" else _WORKING.ln
    return _to_kept_digits(logarithm(approximate(x)))


def _tangent_or_cotangent(function: str, x: Fraction) -> Fraction:
    """Return tan x or cot x, and refuse an angle at which it is infinite."""
    sine = _sine_or_cosine("sin", x)
    cosine = _sine_or_cosine("cos", x)
    if function == "tan" and cosine:
        return sine / cosine
    if function == "cot" and sine:
        return cosine / sine
    raise SigsheetError("formula.tangent")


def _sine_or_cosine(function: str, x: Fraction) -> Fraction:
    """Return sin x or cos x, with a true zero at the multiples of a right angle."""
    if abs(x) > _LARGEST_ANGLE:
        raise SigsheetError("formula.angle-too-large", limit=_LARGEST_ANGLE)
    value = _by_mpmath(function, x)
    is_noise = abs(x) > 1 and value.adjusted() < -_SETTLED_DIGITS  # sin 180° is zero
    return Fraction(0 if is_noise else value)


def _inverse_trigonometric(function: str, x: Fraction) -> Fraction:
    ratio = settled(x)
    if function != "arctan" and abs(ratio) > 1:
        raise SigsheetError("formula.no-angle")
    return Fraction(_by_mpmath(function.replace("arc", "a"), ratio))


def _by_mpmath(function: str, x: Fraction) -> Decimal:
    """Return the value at x of the function that has this name in mpmath."""
    calculator = _mpmath_context()
    argument = calculator.mpf(x.numerator) / x.denominator
    value = getattr(calculator, function)(argument)
    return Decimal(calculator.nstr(value, _KEPT_DIGITS))


@cache
def _mpmath_context() -> Any:
    """Return a context of the working precision, which leaves mpmath's global one alone."""
    import mpmath  # It is slow to load, and only angles need it.

    calculator = mpmath.mp.clone()
    calculator.dps = _WORKING_DIGITS
    return calculator
