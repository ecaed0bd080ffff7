"""Is the uncertainty right, and is it written in a form that the rule book allows?"""

from collections.abc import Iterator
from decimal import Decimal

from sigsheet.marking.expected import Expected
from sigsheet.marking.typed_answer import Answer
from sigsheet.numbers.rounding import EXACT, figures_of, place_of, round_to_place
from sigsheet.numbers.typed_numbers import Written


def uncertainty_fault(answer: Answer, expected: Expected) -> str:
    """A reason, or "" if it is right or not asked for."""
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
    return expected.rules.forbids_plus_minus(expected.key.standard)


def form_fault(answer: Answer, expected: Expected) -> str:
    has_plus_minus = answer.form in ("plus-minus", "bracketed")
    return "plus-minus-form" if has_plus_minus and forbids_plus_minus(expected) else ""


def is_converted_pair(answer: Answer, expected: Expected) -> bool:
    """Both of the key's numbers converted exactly, which gave the uncertainty more digits."""
    typed = answer.uncertainty
    if typed is None or typed.value != expected.converted_uncertainty:
        return False
    is_unpadded = figures_of(typed.value.normalize(EXACT)) == typed.figures
    return answer.value.value == expected.converted and is_unpadded and typed.figures > 2


def places_of_right_uncertainty(answer: Answer, expected: Expected) -> list[int]:
    """Where the typed uncertainty ends, as each right rounding that it equals has it."""
    typed = answer.uncertainty
    if typed is None:
        return []
    equal = (place_of(right) for right in _right_roundings(expected) if right == typed.value)
    return list(filter(typed.may_end_at, equal))


def _right_roundings(expected: Expected) -> Iterator[Decimal]:
    """One figure or two will do under every book."""
    assert expected.uncertainty is not None
    rules = expected.rules
    yield expected.uncertainty
    if expected.key.resolution:  # our keys never pad it, but the rule on the sheet may say to
        yield rules.round_uncertainty(expected.uncertainty)
        return
    for unrounded in expected.unrounded_uncertainties:
        yield from (rules.round_uncertainty(unrounded, figures) for figures in (1, 2))
        # 0.973 to one figure is 1, and a rule of two figures after a leading 1 makes that 1.0.
        yield round_to_place(unrounded, unrounded.adjusted(), rules.uncertainty_mode)


def is_only_too_long(typed: Written, expected: Expected) -> bool:
    """Whether it is the right uncertainty with more figures."""
    assert expected.uncertainty is not None
    own, key, rules = figures_of(expected.uncertainty), expected.key, expected.rules
    if not own or typed.figures <= own:
        return False
    if key.resolution:
        return typed.value == expected.uncertainty
    # Two figures can be checked against the unrounded uncertainty, where the key has one.
    if typed.figures == 2 and key.unrounded_uncertainty is not None:
        return False
    return rules.round_uncertainty(typed.value, own) == expected.uncertainty or any(
        round_to_place(unrounded, typed.place, rules.ties) == typed.value
        for unrounded in expected.unrounded_uncertainties
    )
