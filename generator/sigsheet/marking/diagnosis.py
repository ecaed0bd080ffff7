"""Which mistake explains the answer? This never changes a mark."""

from decimal import Decimal

from sigsheet.marking.expected import Expected
from sigsheet.numbers.reading import Written
from sigsheet.numbers.rounding import (
    EXACT,
    figures_of,
    one_in,
    place_of,
    round_to_figures,
    round_to_place,
)


def value_mistake(typed: Written, expected: Expected, is_right: bool) -> str:
    """Its code, or "". A right value may show one by its digits."""
    if (
        expected.key.is_uncertainty
        and not is_right
        and (code := uncertainty_mistake(typed, expected))
    ):
        return code
    for mistake in expected.mistakes:
        if mistake.value is not None and _shows(typed, mistake.value, expected, is_right):
            return mistake.reason
    return "" if is_right or not typed.figures else _sign_or_power(typed, expected)


def uncertainty_mistake(typed: Written, expected: Expected) -> str:
    """The one mistake that gives this uncertainty. With so few figures, two often do: then ""."""
    counts = range(typed.figures - typed.zeros, typed.figures + 1) if typed.figures else ()
    reasons = {
        mistake.reason
        for mistake in expected.mistakes
        for figures in counts
        if mistake.uncertainty
        and expected.rules.round_uncertainty(mistake.uncertainty, figures) == typed.value
    }
    return reasons.pop() if len(reasons) == 1 else ""


def _shows(typed: Written, mistaken: Decimal, expected: Expected, is_right: bool) -> bool:
    """Whether the typed number is what a mistake gives."""
    if typed.value == expected.unrounded and typed.place < expected.rights[0].place:
        return False
    place = place_of(mistaken)
    if typed.value == mistaken and typed.may_end_at(place):
        return True
    # With more digits than it gives, only a mistake that leads far from the key explains anything.
    if is_right or typed.place >= place or figures_of(mistaken) < 2:
        return False
    is_far = EXACT.subtract(mistaken, expected.unrounded).copy_abs() > one_in(place)
    return is_far and round_to_place(typed.value, place, expected.rules.ties) == mistaken


def _sign_or_power(typed: Written, expected: Expected) -> str:
    """The slip, if the digits are a right value's."""
    for right in expected.rights:
        size = typed.value
        if size.adjusted() == right.value.adjusted() and (size < 0) == (right.value < 0):
            continue  # most wrong answers, which then need no rounding
        if right.figures and typed.figures >= right.figures:
            size = round_to_figures(size, right.figures, expected.rules.ties)
        shift = right.value.adjusted() - size.adjusted()
        if not shift and size.copy_negate() == right.value:
            return "sign"
        if shift and size.scaleb(shift, EXACT) == right.value:
            return "power-of-ten"
    return ""
