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


def context(precision: int, rounding: str = decimal.ROUND_HALF_EVEN) -> decimal.Context:
    traps = [decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow]
    return decimal.Context(precision, rounding, -999_999, 999_999, 1, 0, [], traps)


# Wide enough that sums, products and shifts of numbers within the limits lose nothing.
EXACT = context(20_000)

ROOT_FIGURES = 40  # to which a root is worked out, far past any key's

_LEADING = context(1, decimal.ROUND_DOWN)
_ONE = Decimal(1)
_ROUNDINGS = {
    "half-up": decimal.ROUND_HALF_UP,
    "half-even": decimal.ROUND_HALF_EVEN,
    "half-down": decimal.ROUND_HALF_DOWN,
    "up": decimal.ROUND_UP,
    "down": decimal.ROUND_DOWN,
}


def place_of(value: Decimal) -> int:
    return cast(int, value.as_tuple().exponent)


def figures_of(value: Decimal) -> int:
    """Every digit that the Decimal keeps; none for zero."""
    return len(value.as_tuple().digits) if value else 0


@lru_cache(maxsize=4096)
def one_in(place: int) -> Decimal:
    return _ONE.scaleb(place, EXACT)


def magnitude(value: Exact) -> int:
    """The place of the first non-zero digit."""
    if isinstance(value, Decimal):
        return value.adjusted()
    return _LEADING.divide(*value.as_integer_ratio()).adjusted()


def round_to_place(value: Exact, place: int, mode: Mode = "half-up") -> Decimal:
    if not isinstance(value, Decimal):
        value = _with_sticky_digit(*value.as_integer_ratio(), place)
    rounded = value.quantize(one_in(place), _ROUNDINGS[mode], EXACT)
    return rounded or rounded.copy_abs()


def round_to_figures(value: Exact, figures: int, mode: Mode = "half-up") -> Decimal:
    """A carry keeps the count: 9.96 to two figures is 10, not 10.0."""
    if not value:
        raise SigsheetError("input.zero-has-no-figures")
    if not isinstance(value, Decimal):
        return _ratio_to_figures(*value.as_integer_ratio(), figures, mode)
    first = value.adjusted()
    rounded = round_to_place(value, first - figures + 1, mode)
    return rounded if rounded.adjusted() == first else round_to_place(rounded, first - figures + 2)


def is_tie(value: Exact, place: int) -> bool:
    return round_to_place(value, place, "half-up") != round_to_place(value, place, "half-down")


def to_decimal(value: Exact, figures: int = 30) -> Decimal:
    """The value with no idle zeros, rounded if it has more figures than that."""
    return _ratio_to_decimal(*value.as_integer_ratio(), figures) if value else Decimal(0)


@lru_cache(maxsize=1024)
def _ratio_to_decimal(top: int, bottom: int, figures: int) -> Decimal:
    shortest = _ratio_to_figures(top, bottom, figures, "half-up").normalize(EXACT)
    whole = place_of(shortest) > 0 and shortest.adjusted() < figures
    return round_to_place(shortest, 0) if whole else shortest


@lru_cache(maxsize=1024)  # a value is rounded many times over, by its steps and its mistakes
def _ratio_to_figures(top: int, bottom: int, figures: int, mode: Mode) -> Decimal:
    last = _LEADING.divide(top, bottom).adjusted() - figures + 1
    return round_to_figures(_with_sticky_digit(top, bottom, last), figures, mode)


@lru_cache(maxsize=1024)
def _with_sticky_digit(top: int, bottom: int, place: int) -> Decimal:
    """Cut one digit past the place and add a 1 if anything follows: it rounds as the value does."""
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
