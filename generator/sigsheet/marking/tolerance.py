"""Tolerances: how they are written, and the range that they allow."""

import re
from decimal import Decimal

from sigsheet.errors import SigsheetError
from sigsheet.language import any_word
from sigsheet.marking.keys import Tolerance
from sigsheet.numbers.rounding import EXACT, place_of
from sigsheet.numbers.typed_numbers import NUMBER, read_number, tidy

_TOLERANCE = re.compile(rf"(?:± ?)?({NUMBER}) ?(?:(%)|({any_word('digits')}))?", re.IGNORECASE)


def read_tolerance(text: str) -> Tolerance:
    found = _TOLERANCE.fullmatch(tidy(text))
    amount = read_number(found[1], "decimal").value if found else None
    if not found or amount is None or amount < 0:
        raise SigsheetError("input.bad-tolerance", text=text)
    return Tolerance(amount, "percent" if found[2] else "digits" if found[3] else "absolute")


def allowed_range(tolerance: Tolerance, value: Decimal) -> tuple[Decimal, Decimal]:
    """Around the key's own value, with both ends included."""
    width = tolerance.amount
    if tolerance.kind == "percent":
        width = EXACT.multiply(width, value.copy_abs()).scaleb(-2, EXACT)
    elif tolerance.kind == "digits":
        width = width.scaleb(place_of(value), EXACT)
    return EXACT.subtract(value, width), EXACT.add(value, width)
