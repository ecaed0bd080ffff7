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
_SMALLEST_PLAIN = -3
_LARGEST_PLAIN = 8
_UNGROUPED = 4  # the SI leaves four digits whole


def superscript(power: int) -> str:
    return str(power).translate(_RAISED)


def needs_power(value: Decimal) -> bool:
    """Whether plain digits would be ambiguous, or too many to take in."""
    place = place_of(value)
    if place > 0 or (place == 0 and value and value.as_tuple().digits[-1] == 0):
        return True
    return bool(value) and not _SMALLEST_PLAIN <= value.adjusted() <= _LARGEST_PLAIN


@dataclass(frozen=True)
class NumberWriter:
    lang: str
    typed: bool = False  # keyboard characters only: 1.20e3, not 1.20 × 10³

    @property
    def decimal_mark(self) -> str:
        return language(self.lang).decimal_mark

    @property
    def separator(self) -> str:
        """What stands between the numbers of a list."""
        return ";" if self.decimal_mark == "," else ","

    def number(self, value: Decimal, notation: Notation = "auto", mark: int | None = None) -> str:
        """A measured number, with the digit at the place `mark` underlined."""
        if notation == "plain" or (notation == "auto" and not needs_power(value)):
            return self.digits(value, mark)
        power = value.adjusted()
        mantissa = value.scaleb(-power, EXACT)
        return self.digits(mantissa, None if mark is None else mark - power) + self.power(power)

    def exact(self, value: Exact, figures: int = 12) -> str:
        """A count, a factor or an unrounded value: its zeros claim nothing, and … shows a cut."""
        shortest = to_decimal(value, figures)
        whole = shortest == value
        if not whole:
            shortest = round_to_figures(value, figures, "down")
        more = "" if whole or self.typed else "…"
        power = shortest.adjusted()
        if _SMALLEST_PLAIN - 1 <= power <= 6 and (whole or place_of(shortest) < 0):
            return self.digits(shortest if place_of(shortest) <= 0 else to_decimal(shortest)) + more
        mantissa = shortest.scaleb(-power, EXACT)
        return (
            self.digits(mantissa.normalize(EXACT) if whole else mantissa) + more + self.power(power)
        )

    def guarded(self, value: Exact, place: int) -> str:
        """A step's value with one guard digit, and its last significant digit underlined."""
        guarded = round_to_place(value, place - 1)
        while guarded != value and is_tie(guarded, place):  # 42.25 must not stand for 42.247
            guarded = round_to_place(value, place_of(guarded) - 1)
        if guarded == value == round_to_place(value, place):
            guarded = round_to_place(value, place)
        hidden = place_of(guarded) > 0 or (
            value and magnitude(value) >= place and needs_power(guarded)
        )
        return self.number(guarded, "scientific" if hidden else "plain", mark=place)

    def digits(self, value: Decimal, mark: int | None = None) -> str:
        whole, _, decimals = f"{value.copy_abs():f}".partition(".")
        sign = "" if value >= 0 else "-" if self.typed else "−"
        marked = None if mark is None else len(whole) - 1 - mark
        if not self.typed and (len(whole) > _UNGROUPED or len(decimals) > _UNGROUPED):
            whole = _grouped(whole[::-1])[::-1]
            decimals = _grouped(decimals)
        text = whole + self.decimal_mark + decimals if decimals else whole
        return sign + (text if marked is None else _underlined(text, marked))

    def power(self, power: int) -> str:
        if self.typed:
            return f"e{power}"
        return f"{SPACE}{language(self.lang).times}{SPACE}10{superscript(power)}"


def _grouped(digits: str) -> str:
    if len(digits) <= _UNGROUPED:
        return digits
    return THIN_SPACE.join(digits[start : start + 3] for start in range(0, len(digits), 3))


def _underlined(text: str, nth_digit: int) -> str:
    ends = [index + 1 for index, character in enumerate(text) if character.isdigit()]
    if not 0 <= nth_digit < len(ends):
        return text
    return text[: ends[nth_digit]] + UNDERLINE + text[ends[nth_digit] :]
