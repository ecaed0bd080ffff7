"""Tolerances: how they are written, and the range that they allow."""

import re
from decimal import Decimal
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.language import any_word
from sigsheet.marking.keys import Tolerance
from sigsheet.numbers.rounding import EXACT, place_of
from sigsheet.numbers.typed_numbers import NUMBER, read_number, tidy

# ± 0.05, 2 % or 1 digit
_TOLERANCE = re.compile(rf"(?:± ?)?({NUMBER}) ?(?:(%)|({any_word('digits')}))?", re.IGNORECASE)


class AllowedRange(NamedTuple):
    """The values that a tolerance allows, with both ends included."""

    low: Decimal
    high: Decimal


def read_tolerance(text: str) -> Tolerance:
    """Read a tolerance as an amount, a per cent or a count of last digits."""
    match = _TOLERANCE.fullmatch(tidy(text))
    if not match:
        raise SigsheetError("input.bad-tolerance", text=text)
    number, per_cent_sign, digits_word = match.groups()
    amount = read_number(number, "decimal").value
    if amount < 0:
        raise SigsheetError("input.bad-tolerance", text=text)
    if per_cent_sign:
        return Tolerance(amount, "percent")
    if digits_word:
        return Tolerance(amount, "digits")
    return Tolerance(amount, "absolute")


def allowed_range(tolerance: Tolerance, value: Decimal) -> AllowedRange:
    """Return the range that the tolerance allows around the key's own value."""
    width = tolerance.amount
    if tolerance.kind == "percent":
        width = EXACT.multiply(width, value.copy_abs()).scaleb(-2, EXACT)
    elif tolerance.kind == "digits":
        width = width.scaleb(place_of(value), EXACT)
    return AllowedRange(low=EXACT.subtract(value, width), high=EXACT.add(value, width))
