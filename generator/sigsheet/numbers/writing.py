"""Write a number so that it shows exactly its digits, in print or as a student would type it."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from sigsheet.language import language
from sigsheet.numbers.rounding import (
    EXACT,
    Exact,
    is_tie,
    magnitude,
    place_of,
    round_to_figures,
    round_to_place,
    to_decimal,
)

Notation = Literal["auto", "plain", "scientific"]

SPACE = "\u00a0"
THIN_SPACE = "\u202f"
UNDERLINE = "\u0332"  # follows the last significant digit; the writers draw it

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
# A number needs no power of ten while its first digit lies in one of these places.
_PLAIN_PLACES = range(-3, 9)  # 0.001 to 999 999 999, for a measured number
_PLAIN_EXACT_PLACES = range(-4, 7)  # 0.0001 to 9 999 999, for a count or a factor
_UNGROUPED = 4  # the SI leaves four digits whole
_GROUP_LENGTH = 3


def superscript(power: int) -> str:
    return str(power).translate(_RAISED)


def needs_power(value: Decimal) -> bool:
    """Return whether plain digits would hide the precision, as in 1200, or be too many to read."""
    place = place_of(value)
    if place > 0:
        return True
    if not value:
        return False
    ends_in_unclear_zero = place == 0 and value.as_tuple().digits[-1] == 0
    return ends_in_unclear_zero or value.adjusted() not in _PLAIN_PLACES


@dataclass(frozen=True)
class NumberWriter:
    """A writer of numbers with the decimal mark and the signs of one language."""

    lang: str
    typed: bool = False  # keyboard characters only: 1.20e3, not 1.20 × 10³

    @property
    def decimal_mark(self) -> str:
        return language(self.lang).decimal_mark

    @property
    def separator(self) -> str:
        """Return the sign that stands between the numbers of a list."""
        return ";" if self.decimal_mark == "," else ","

    def number(self, value: Decimal, notation: Notation = "auto", mark: int | None = None) -> str:
        """Write a measured number, with the digit at the place `mark` underlined."""
        if notation == "plain" or (notation == "auto" and not needs_power(value)):
            return self.digits(value, mark)
        power = value.adjusted()
        mantissa = value.scaleb(-power, EXACT)
        mark_in_mantissa = None if mark is None else mark - power
        return self.digits(mantissa, mark_in_mantissa) + self.power(power)

    def exact(self, value: Exact, figures: int = 12) -> str:
        """Write a count, a factor or an unrounded value, whose zeros claim no precision.

        A value with more than `figures` figures is cut there, and … shows the cut.
        """
        shown = to_decimal(value, figures)
        is_complete = shown == value
        if not is_complete:
            shown = round_to_figures(value, figures, "down")
        ellipsis = "" if is_complete or self.typed else "…"
        power = shown.adjusted()
        if power in _PLAIN_EXACT_PLACES and (is_complete or place_of(shown) < 0):
            if place_of(shown) > 0:
                shown = to_decimal(shown)
            return self.digits(shown) + ellipsis
        mantissa = shown.scaleb(-power, EXACT)
        if is_complete:
            mantissa = mantissa.normalize(EXACT)
        return self.digits(mantissa) + ellipsis + self.power(power)

    def guarded(self, value: Exact, place: int) -> str:
        """Write a step's value with one guard digit, and its last significant digit underlined."""
        guarded = round_to_place(value, place - 1)
        while guarded != value and is_tie(guarded, place):  # 42.25 must not stand for 42.247
            guarded = round_to_place(value, place_of(guarded) - 1)
        if guarded == value == round_to_place(value, place):  # the guard digit is an idle zero
            guarded = round_to_place(value, place)
        has_significant_digit = bool(value) and magnitude(value) >= place
        if place_of(guarded) > 0 or (has_significant_digit and needs_power(guarded)):
            return self.number(guarded, "scientific", mark=place)
        return self.number(guarded, "plain", mark=place)

    def digits(self, value: Decimal, mark: int | None = None) -> str:
        """Write a number with no power of ten, and underline the digit at the place `mark`."""
        whole_part, _, decimals = f"{value.copy_abs():f}".partition(".")
        units_index = len(whole_part) - 1
        if not self.typed and (len(whole_part) > _UNGROUPED or len(decimals) > _UNGROUPED):
            whole_part = _grouped(whole_part[::-1])[::-1]  # these groups are counted from the right
            decimals = _grouped(decimals)
        text = whole_part + self.decimal_mark + decimals if decimals else whole_part
        if mark is not None:
            text = _underlined(text, units_index - mark)
        if value >= 0:
            return text
        minus = "-" if self.typed else "−"
        return minus + text

    def power(self, power: int) -> str:
        """Write the power of ten that follows a number's digits: `e3` or ` × 10³`."""
        if self.typed:
            return f"e{power}"
        return f"{SPACE}{language(self.lang).times}{SPACE}10{superscript(power)}"


def _grouped(digits: str) -> str:
    """Put a thin space after each group of digits, counting from the left."""
    if len(digits) <= _UNGROUPED:
        return digits
    starts = range(0, len(digits), _GROUP_LENGTH)
    return THIN_SPACE.join(digits[start : start + _GROUP_LENGTH] for start in starts)


def _underlined(text: str, nth_digit: int) -> str:
    """Underline one digit, counting from 0 at the left, if the text has such a digit."""
    ends = [index + 1 for index, character in enumerate(text) if character.isdigit()]
    if not 0 <= nth_digit < len(ends):
        return text
    return text[: ends[nth_digit]] + UNDERLINE + text[ends[nth_digit] :]
