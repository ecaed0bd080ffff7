"""Which mistake explains the answer? This never changes a mark."""

from decimal import Decimal
from fractions import Fraction

from sigsheet.marking.expected import Expected
from sigsheet.numbers.rounding import (
    EXACT,
    figures_of,
    one_in,
    place_of,
    round_to_figures,
    round_to_place,
)
from sigsheet.numbers.typed_numbers import Written

FINEST_MATCH = 1000  # one part in so many is near enough, however many digits were typed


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
    if is_right or not typed.figures:
        return ""
    if _is_cut_off(typed, expected):
        return "truncated"
    # A mistake that gives the very number says more than one that comes within the tolerance.
    for with_leeway in (False, True) if expected.allowed else (False,):
        near = {
            m.reason
            for m in expected.mistakes
            if m.unrounded and _is_near(typed, m.unrounded, expected, with_leeway)
        }
        if near:  # where two explain it, either might be the wrong advice
            return near.pop() if len(near) == 1 else ""
    return _sign_or_power(typed, expected)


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
    if not reasons and expected.key.copied is not None and _is_uncertainty_cut_off(typed, expected):
        return "truncated"
    return reasons.pop() if len(reasons) == 1 else ""


def _is_uncertainty_cut_off(typed: Written, expected: Expected) -> bool:
    """Return whether it is the first digits of the uncertainty that the question prints."""
    place = typed.place + typed.zeros
    printed = expected.unrounded_uncertainties[:1]
    is_cut = any(typed.value == round_to_place(each, place, "down") for each in printed)
    return is_cut and bool(typed.figures) and typed.value not in printed


def _is_cut_off(typed: Written, expected: Expected) -> bool:
    """Return whether it is the result cut at the key's last place. One figure may be chance."""
    place = expected.rights[0].place
    if expected.key.unrounded is None or typed.figures < 2 or not typed.may_end_at(place):
        return False
    return typed.value == round_to_place(expected.unrounded, place, "down")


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


def _is_near(typed: Written, mistaken: Decimal, expected: Expected, with_leeway: bool) -> bool:
    """Whether the typed number is a mistake's result to any fair digits, and far from the key."""
    right, figures = expected.rights[0], typed.figures - typed.zeros
    if figures < min(2, right.figures) or abs(typed.value.adjusted() - mistaken.adjusted()) > 1:
        return False
    # With three figures or more, rounding on the way may have moved the last.
    width = Fraction(one_in(typed.place + typed.zeros)) / (1 if figures > 2 else 2)
    width = max(width, abs(Fraction(mistaken)) / FINEST_MATCH)
    if with_leeway and expected.allowed and right.value:
        leeway = Fraction(expected.allowed[1]) - Fraction(right.value)
        is_relative = expected.key.digits == "exact"  # as from a graph
        width = max(
            width,
            leeway * abs(Fraction(mistaken) / Fraction(right.value)) if is_relative else leeway,
        )
    is_far = abs(Fraction(mistaken) - Fraction(expected.unrounded)) > 2 * width
    return is_far and abs(Fraction(typed.value) - Fraction(mistaken)) <= width


def _sign_or_power(typed: Written, expected: Expected) -> str:
    """The slip, if the digits are a right value's."""
    if expected.allowed and expected.allowed[0] <= typed.value.copy_negate() <= expected.allowed[1]:
        return "sign"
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
