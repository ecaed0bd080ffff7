"""Is the uncertainty right, and is it written in a form that the rule book allows?"""

from collections.abc import Iterator
from decimal import Decimal

from sigsheet.marking.expected import Expected
from sigsheet.marking.typed_answer import Answer
from sigsheet.numbers.rounding import EXACT, figures_of, place_of, round_to_place
from sigsheet.numbers.typed_numbers import Written

MOST_UNCERTAINTY_FIGURES = 2  # one figure or two will do under every rule book


def uncertainty_fault(answer: Answer, expected: Expected) -> str:
    """Return the reason why the uncertainty is at fault, or "" if it is right or not asked for."""
    if expected.key.uncertainty is None:
        return ""
    if answer.uncertainty is None:
        return "missing-uncertainty"
    is_right = (
        is_converted_pair(answer, expected)
        or places_of_right_uncertainty(answer, expected)
        or is_only_too_long(answer.uncertainty, expected)
    )
    return "" if is_right else "wrong-uncertainty"


def forbids_plus_minus(expected: Expected) -> bool:
    """Return whether the rule book takes marks off for writing this key's uncertainty with ±."""
    return expected.rules.forbids_plus_minus(expected.key.standard)


def form_fault(answer: Answer, expected: Expected) -> str:
    """Return the reason if the answer uses ± where the rule book forbids it, or ""."""
    has_plus_minus = answer.form in ("plus-minus", "bracketed")
    return "plus-minus-form" if has_plus_minus and forbids_plus_minus(expected) else ""


def is_converted_pair(answer: Answer, expected: Expected) -> bool:
    """Return whether both numbers are the key's rounded ones, converted exactly.

    The uncertainty must then have more than two figures, and end in no zero: (25.92 ± 1.08) km/h
    for (7.2 ± 0.3) m/s.
    """
    typed = answer.uncertainty
    if typed is None or typed.value != expected.converted_uncertainty:
        return False
    is_unpadded = figures_of(typed.value.normalize(EXACT)) == typed.figures
    is_long = typed.figures > MOST_UNCERTAINTY_FIGURES
    return answer.value.value == expected.converted and is_unpadded and is_long


def places_of_right_uncertainty(answer: Answer, expected: Expected) -> list[int]:
    """Return each place where the typed uncertainty may end as a right one; none if it is wrong."""
    typed = answer.uncertainty
    if typed is None:
        return []
    places = [place_of(right) for right in _right_roundings(expected) if right == typed.value]
    return [place for place in places if typed.may_end_at(place)]


def _right_roundings(expected: Expected) -> Iterator[Decimal]:
    """Yield each right way to round the uncertainty, with the key's own first."""
    assert expected.uncertainty is not None
    rules = expected.rules
    yield expected.uncertainty
    if expected.key.resolution:  # our keys never pad it, but the rule on the sheet may say to
        yield rules.round_uncertainty(expected.uncertainty)
        return
    for unrounded in expected.unrounded_uncertainties:
        for figures in range(1, MOST_UNCERTAINTY_FIGURES + 1):
            yield rules.round_uncertainty(unrounded, figures)
        # 0.973 to one figure is 1, and a rule of two figures after a leading 1 makes that 1.0.
        yield round_to_place(unrounded, unrounded.adjusted(), rules.uncertainty_mode)


def is_only_too_long(typed: Written, expected: Expected) -> bool:
    """Return whether it is the right uncertainty, but with more figures than the key has."""
    assert expected.uncertainty is not None
    key = expected.key
    rules = expected.rules
    key_figures = figures_of(expected.uncertainty)
    if not key_figures or typed.figures <= key_figures:
        return False
    if key.resolution:
        return typed.value == expected.uncertainty
    # Two figures can be checked against the unrounded uncertainty, where the key has one.
    if typed.figures == MOST_UNCERTAINTY_FIGURES and key.unrounded_uncertainty is not None:
        return False
    if rules.round_uncertainty(typed.value, key_figures) == expected.uncertainty:
        return True
    return any(
        round_to_place(unrounded, typed.place, rules.ties) == typed.value
        for unrounded in expected.unrounded_uncertainties
    )
