"""Is the value right, whatever its digits?"""

from sigsheet.marking.expected import Expected
from sigsheet.marking.typed_answer import Answer
from sigsheet.marking.uncertainty import (
    MOST_UNCERTAINTY_FIGURES,
    is_converted_pair,
    places_of_right_uncertainty,
)
from sigsheet.numbers.rounding import EXACT, place_of, round_to_figures, round_to_place
from sigsheet.numbers.typed_numbers import Written


def is_value_right(answer: Answer, expected: Expected) -> bool:
    """Return whether it is any right value, to more digits or fewer, or within the tolerance."""
    value = answer.value
    key = expected.key
    if answer.uncertainty and key.uncertainty is not None and _suits_uncertainty(answer, expected):
        return True
    if key.digits == "exact":
        if value.value == expected.unrounded or is_in_tolerance(value, expected):
            return True
        return bool(key.also) and any(value.value == right.value for right in expected.rights)
    if expected.converted is not None and is_converted_exactly(value, expected):
        return True
    if key.is_uncertainty:
        return _is_right_uncertainty(value, expected)
    for right in expected.rights:  # noqa: SIM110 (every answer comes this way, and a loop is faster)
        if stands_for(value, right, expected):
            return True
    return False


def stands_for(typed: Written, right: Written, expected: Expected) -> bool:
    """Return whether the typed number is this right value, perhaps with more digits or fewer.

    A number within the tolerance, or a rounding of the unrounded result, counts too. One with fewer
    digits must keep half the figures, unless it is equal.
    """
    if typed.value == right.value:
        return True
    extra = extra_digits(typed, right, expected)
    if extra < 0:
        is_near = is_in_tolerance(typed, expected) or _is_a_rounding(typed, expected)
        return is_near and keeps_half_the_figures(typed.figures, right)
    if is_in_tolerance(typed, expected):
        return True
    if extra <= typed.zeros:
        return _hides_fewer_figures(typed, right, expected)
    rounded = round_to_place(typed.value, right.place, expected.rules.ties)
    return rounded == right.value or _is_a_rounding(typed, expected)


def extra_digits(typed: Written, right: Written, expected: Expected) -> int:
    """Count the digits past those of the right value: places or figures, as the key counts."""
    if expected.key.digits == "places" or not (right.figures and typed.figures):
        return right.place - typed.place
    return typed.figures - right.figures


def keeps_half_the_figures(figures: int, right: Written) -> bool:
    """Return whether so many figures are at least half of those that the right value has.

    With fewer, as in 7 for 7.24, a guess could not be told from a rounding.
    """
    return 2 * figures >= right.figures


def is_in_tolerance(typed: Written, expected: Expected) -> bool:
    allowed = expected.allowed
    return allowed is not None and allowed.low <= typed.value <= allowed.high


def is_converted_exactly(typed: Written, expected: Expected) -> bool:
    """Return whether it is the key's own value, whose digits grew when the student converted it.

    An example is 25.92 km/h for 7.2 m/s.
    """
    if typed.value != expected.converted:
        return False
    is_unpadded = place_of(typed.value.normalize(EXACT)) == typed.coarsest_place
    return is_unpadded and typed.fewest_figures > expected.rights[0].figures


def _is_a_rounding(typed: Written, expected: Expected) -> bool:
    """Return whether it is the unrounded result, rounded at a place where it may end."""
    unrounded = expected.unrounded
    ties = expected.rules.ties
    if not typed.zeros:  # most answers, which then need no loop
        return typed.value == round_to_place(unrounded, typed.place, ties)
    places = range(typed.place, typed.coarsest_place + 1)
    return any(typed.value == round_to_place(unrounded, place, ties) for place in places)


def _hides_fewer_figures(typed: Written, right: Written, expected: Expected) -> bool:
    """Return whether its trailing zeros hide a rounding to fewer figures: 1200 for 1.23 × 10³."""
    if not expected.unrounded:
        return False
    for figures in range(typed.fewest_figures, right.figures):
        if not keeps_half_the_figures(figures, right):
            continue
        if typed.value == round_to_figures(expected.unrounded, figures, expected.rules.ties):
            return True
    return False


def _is_right_uncertainty(typed: Written, expected: Expected) -> bool:
    """Return whether an answer that is itself an uncertainty has the right value.

    The rule book's rounding to any number of figures is right.
    """
    if typed.value <= 0:
        return False
    rules = expected.rules
    key_value = expected.rights[0]
    roundings = [right.value for right in expected.rights]
    for figures in range(typed.fewest_figures, typed.figures + 1):
        roundings.append(rules.round_uncertainty(expected.unrounded, figures))
    if typed.value in roundings or is_in_tolerance(typed, expected):
        return True
    if typed.fewest_figures <= max(MOST_UNCERTAINTY_FIGURES, key_value.figures):
        return False
    rounded = rules.round_uncertainty(typed.value, key_value.figures)
    return rounded == key_value.value or _is_a_rounding(typed, expected)


def _suits_uncertainty(answer: Answer, expected: Expected) -> bool:
    """Return whether the result is rounded where the student's own right uncertainty ends."""
    if is_converted_pair(answer, expected):
        return True
    for place in places_of_right_uncertainty(answer, expected):
        if answer.value.may_end_at(place):
            rounded = round_to_place(expected.unrounded, place, expected.rules.ties)
            return answer.value.value == rounded
    return False
