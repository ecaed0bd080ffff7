"""Rounding, exact and free of the caller's decimal context.

A *place* is the exponent of a digit: 0 for units, -2 for hundredths.
"""

import decimal
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from math import isqrt
from typing import Literal, cast

from sigsheet.errors import SigsheetError

Exact = Fraction | Decimal
Ties = Literal["half-up", "half-even"]
Mode = Ties | Literal["up", "down", "half-down"]


_LARGEST_EXPONENT = 999_999  # the decimal module's own default


def context(precision: int, rounding: str = decimal.ROUND_HALF_EVEN) -> decimal.Context:
    """Return a decimal context with every setting given, so that none comes from the caller's."""
    return decimal.Context(
        prec=precision,
        rounding=rounding,
        Emin=-_LARGEST_EXPONENT,
        Emax=_LARGEST_EXPONENT,
        capitals=1,
        clamp=0,
        flags=[],
        traps=[decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow],
    )


# Wide enough that sums, products and shifts of numbers within the limits lose nothing.
EXACT = context(20_000)

ROOT_FIGURES = 40  # to which a root is worked out, far past any key's

_FIRST_DIGIT_ONLY = context(1, decimal.ROUND_DOWN)
_ONE = Decimal(1)
_ROUNDINGS = {
    "half-up": decimal.ROUND_HALF_UP,
    "half-even": decimal.ROUND_HALF_EVEN,
    "half-down": decimal.ROUND_HALF_DOWN,
    "up": decimal.ROUND_UP,
    "down": decimal.ROUND_DOWN,
}


def place_of(value: Decimal) -> int:
    """Return the place of the last digit: -2 for 2.50."""
    return cast(int, value.as_tuple().exponent)


def figures_of(value: Decimal) -> int:
    """Count the digits that the Decimal keeps. Zero has none."""
    return len(value.as_tuple().digits) if value else 0


@lru_cache(maxsize=4096)
def one_in(place: int) -> Decimal:
    """Return a 1 in this place: 0.01 for the place -2."""
    return _ONE.scaleb(place, EXACT)


def magnitude(value: Exact) -> int:
    """Return the place of the first non-zero digit."""
    if isinstance(value, Decimal):
        return value.adjusted()
    return _FIRST_DIGIT_ONLY.divide(*value.as_integer_ratio()).adjusted()


def round_to_place(value: Exact, place: int, mode: Mode = "half-up") -> Decimal:
    """Round so that the last digit is in this place. A result of zero has no minus sign."""
    if not isinstance(value, Decimal):
        value = _with_sticky_digit(*value.as_integer_ratio(), place)
    rounded = value.quantize(one_in(place), _ROUNDINGS[mode], EXACT)
    if not rounded:
        return rounded.copy_abs()
    return rounded


def round_to_figures(value: Exact, figures: int, mode: Mode = "half-up") -> Decimal:
    """Round to this many significant figures, also after a carry: 9.96 to two is 10, not 10.0.

    Raise SigsheetError for zero, which has no figures.
    """
    if not value:
        raise SigsheetError("input.zero-has-no-figures")
    if not isinstance(value, Decimal):
        return _ratio_to_figures(*value.as_integer_ratio(), figures, mode)
    first_place = value.adjusted()
    last_place = first_place - figures + 1
    rounded = round_to_place(value, last_place, mode)
    if rounded.adjusted() == first_place:
        return rounded
    return round_to_place(rounded, last_place + 1)  # a carry added a figure in front


def is_tie(value: Exact, place: int) -> bool:
    """Return whether the value lies exactly halfway between two roundings to this place."""
    return round_to_place(value, place, "half-up") != round_to_place(value, place, "half-down")


def to_decimal(value: Exact, figures: int = 30) -> Decimal:
    """Return the value, rounded to `figures` if it has more, with no zeros ending its decimals."""
    return _ratio_to_decimal(*value.as_integer_ratio(), figures) if value else Decimal(0)


@lru_cache(maxsize=1024)
def _ratio_to_decimal(top: int, bottom: int, figures: int) -> Decimal:
    """Do the work of `to_decimal` on two whole numbers, which a cache can hold."""
    shortest = _ratio_to_figures(top, bottom, figures, "half-up").normalize(EXACT)
    fits_as_whole_number = place_of(shortest) > 0 and shortest.adjusted() < figures
    return round_to_place(shortest, 0) if fits_as_whole_number else shortest


@lru_cache(maxsize=1024)  # a value is rounded many times over, by its steps and its mistakes
def _ratio_to_figures(top: int, bottom: int, figures: int, mode: Mode) -> Decimal:
    """Round the quotient of two whole numbers to this many significant figures."""
    last_place = _FIRST_DIGIT_ONLY.divide(top, bottom).adjusted() - figures + 1
    return round_to_figures(_with_sticky_digit(top, bottom, last_place), figures, mode)


@lru_cache(maxsize=1024)
def _with_sticky_digit(top: int, bottom: int, place: int) -> Decimal:
    """Return a short Decimal that rounds to this place just as `top / bottom` does.

    It is the quotient cut one digit past the place, and then a 1 if anything was cut off.
    """
    if place < 1:
        digits, rest = divmod(abs(top) * 10 ** (1 - place), bottom)
    else:
        digits, rest = divmod(abs(top), bottom * 10 ** (place - 1))
    digits = digits * 10 + bool(rest)
    return Decimal(-digits if top < 0 else digits).scaleb(place - 2, EXACT)


def square_root(value: Fraction) -> Fraction:
    """Return the root, worked in whole numbers so that the browser gets the very same digits."""
    scale = 10**ROOT_FIGURES
    scaled_root = isqrt(value.numerator * value.denominator * scale**2)
    return Fraction(scaled_root, value.denominator * scale)
