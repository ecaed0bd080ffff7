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
_TELLING_FIGURES = 2  # a match of fewer figures may be chance


def value_mistake(typed: Written, expected: Expected, is_right: bool) -> str:
    """Return the code of the mistake that gives this value, or "" if none is known to.

    A right value may show a mistake by its digits.
    """
    if expected.key.is_uncertainty and not is_right:
        reason = uncertainty_mistake(typed, expected)
        if reason:
            return reason
    for mistake in expected.mistakes:
        if mistake.value is None:
            continue
        if _is_mistaken_value(typed, mistake.value, expected, is_right):
            return mistake.reason
    if is_right or not typed.figures:
        return ""
    if _is_cut_off(typed, expected):
        return "truncated"
    # A mistake that gives the very number says more than one that comes within the tolerance.
    reasons = _mistakes_near(typed, expected, with_leeway=False)
    if not reasons and expected.allowed:
        reasons = _mistakes_near(typed, expected, with_leeway=True)
    if len(reasons) > 1:  # where two explain it, either might be the wrong advice
        return ""
    if reasons:
        return reasons.pop()
    return _sign_or_power_mistake(typed, expected)


def _mistakes_near(typed: Written, expected: Expected, with_leeway: bool) -> set[str]:
    """Return the codes of the mistakes whose unrounded result the typed number is near."""
    reasons = set()
    for mistake in expected.mistakes:
        mistaken = mistake.unrounded
        if mistaken and _is_near_mistaken_result(typed, mistaken, expected, with_leeway):
            reasons.add(mistake.reason)
    return reasons


def uncertainty_mistake(typed: Written, expected: Expected) -> str:
    """Return the code of the one known mistake that gives this uncertainty.

    Return "" if none does, or several do. Where none does and rounding is the task, return
    "truncated" for an uncertainty that was cut off.
    """
    if not typed.figures:
        return ""
    reasons = set()
    for mistake in expected.mistakes:
        if not mistake.uncertainty:
            continue
        for figures in range(typed.fewest_figures, typed.figures + 1):
            if expected.rules.round_uncertainty(mistake.uncertainty, figures) == typed.value:
                reasons.add(mistake.reason)
    if not reasons and expected.key.copied is not None and _is_uncertainty_cut_off(typed, expected):
        return "truncated"
    return reasons.pop() if len(reasons) == 1 else ""


def _is_uncertainty_cut_off(typed: Written, expected: Expected) -> bool:
    """Return whether it is the first digits of the uncertainty that the question prints."""
    if not expected.unrounded_uncertainties:
        return False
    printed = expected.unrounded_uncertainties[0]
    cut = round_to_place(printed, typed.coarsest_place, "down")
    return typed.value == cut and typed.value != printed


def _is_cut_off(typed: Written, expected: Expected) -> bool:
    """Return whether it is the result cut at the key's last place, where it should be rounded."""
    if expected.key.unrounded is None or typed.figures < _TELLING_FIGURES:
        return False
    place = expected.rights[0].place
    if not typed.may_end_at(place):
        return False
    return typed.value == round_to_place(expected.unrounded, place, "down")


def _is_mistaken_value(
    typed: Written, mistaken: Decimal, expected: Expected, is_right: bool
) -> bool:
    """Return whether the typed number is the rounded value that a mistake gives.

    A wrong answer may also have more digits and round to it, if that value is far from the key. The
    right result left unrounded never matches.
    """
    if typed.value == expected.unrounded and typed.place < expected.rights[0].place:
        return False  # it is the right result, left unrounded
    place = place_of(mistaken)
    if typed.value == mistaken and typed.may_end_at(place):
        return True
    # With more digits than it gives, only a mistake that leads far from the key explains anything.
    if is_right or typed.place >= place or figures_of(mistaken) < _TELLING_FIGURES:
        return False
    is_far = EXACT.subtract(mistaken, expected.unrounded).copy_abs() > one_in(place)
    return is_far and round_to_place(typed.value, place, expected.rules.ties) == mistaken


def _is_near_mistaken_result(
    typed: Written, mistaken: Decimal, expected: Expected, with_leeway: bool
) -> bool:
    """Return whether the number is near a mistake's result, and that result far from the key.

    Near is within the matching width, and far is more than twice that. A number of one figure never
    matches, unless the key has only one too.
    """
    if typed.fewest_figures < min(_TELLING_FIGURES, expected.rights[0].figures):
        return False
    if abs(typed.value.adjusted() - mistaken.adjusted()) > 1:
        return False
    width = _matching_width(typed, mistaken, expected, with_leeway)
    is_far_from_key = abs(Fraction(mistaken) - Fraction(expected.unrounded)) > 2 * width
    return is_far_from_key and abs(Fraction(typed.value) - Fraction(mistaken)) <= width


def _matching_width(
    typed: Written, mistaken: Decimal, expected: Expected, with_leeway: bool
) -> Fraction:
    """Return how far the typed number may lie from a mistake's result, and still match it.

    `with_leeway` allows as much as the key's tolerance allows around the right value.
    """
    last_step = Fraction(one_in(typed.coarsest_place))
    # With three figures or more, rounding on the way may have moved the last.
    width = last_step if typed.fewest_figures > _TELLING_FIGURES else last_step / 2
    width = max(width, abs(Fraction(mistaken)) / FINEST_MATCH)
    right = expected.rights[0].value
    if not (with_leeway and expected.allowed and right):
        return width
    leeway = Fraction(expected.allowed.high) - Fraction(right)
    if expected.key.digits == "exact":  # as from a graph, where the tolerance is relative
        leeway *= abs(Fraction(mistaken) / Fraction(right))
    return max(width, leeway)


def _sign_or_power_mistake(typed: Written, expected: Expected) -> str:
    """Return "sign" or "power-of-ten" if only that sets the number apart from a right value."""
    allowed = expected.allowed
    if allowed and allowed.low <= typed.value.copy_negate() <= allowed.high:
        return "sign"
    for right in expected.rights:
        value = typed.value
        has_same_sign = (value < 0) == (right.value < 0)
        if has_same_sign and value.adjusted() == right.value.adjusted():
            continue  # most wrong answers, which then need no rounding
        if right.figures and typed.figures >= right.figures:
            value = round_to_figures(value, right.figures, expected.rules.ties)
        shift = right.value.adjusted() - value.adjusted()
        if not shift and value.copy_negate() == right.value:
            return "sign"
        if shift and value.scaleb(shift, EXACT) == right.value:
            return "power-of-ten"
    return ""
