"""Is the value right, whatever its digits?"""

from sigsheet.marking.expected import Expected
from sigsheet.marking.typed_answer import Answer
from sigsheet.marking.uncertainty import is_converted_pair, places_of_right_uncertainty
from sigsheet.numbers.rounding import EXACT, place_of, round_to_figures, round_to_place
from sigsheet.numbers.typed_numbers import Written


def is_value_right(answer: Answer, expected: Expected) -> bool:
    """It may be any right value, to more digits or fewer, or within the tolerance."""
    value, key = answer.value, expected.key
    if answer.uncertainty and key.uncertainty is not None and _suits_uncertainty(answer, expected):
        return True
    if key.digits == "exact":
        is_other = bool(key.also) and any(value.value == each.value for each in expected.rights)
        return value.value == expected.unrounded or is_other or is_in_tolerance(value, expected)
    if expected.converted is not None and is_converted_exactly(value, expected):
        return True
    if key.is_uncertainty:
        return _is_right_uncertainty(value, expected)
    for right in expected.rights:  # noqa: SIM110 (every answer comes this way, and a loop is faster)
        if stands_for(value, right, expected):
            return True
    return False


def stands_for(typed: Written, right: Written, expected: Expected) -> bool:
    """Whether the typed number is this right value, perhaps with more digits or fewer."""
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
    """How many more than the right value has: places or figures, as the key counts."""
    if expected.key.digits == "places" or not (right.figures and typed.figures):
        return right.place - typed.place
    return typed.figures - right.figures


def keeps_half_the_figures(figures: int, right: Written) -> bool:
    """With fewer, as in 7 for 7.24, a guess could not be told from a rounding."""
    return 2 * figures >= right.figures


def is_in_tolerance(typed: Written, expected: Expected) -> bool:
    allowed = expected.allowed
    return allowed is not None and allowed[0] <= typed.value <= allowed[1]


def is_converted_exactly(typed: Written, expected: Expected) -> bool:
    """25.92 km/h for 7.2 m/s: the key's own digits, which grew when the student converted."""
    if typed.value != expected.converted:
        return False
    is_unpadded = place_of(typed.value.normalize(EXACT)) == typed.place + typed.zeros
    return is_unpadded and typed.figures - typed.zeros > expected.rights[0].figures


def _is_a_rounding(typed: Written, expected: Expected) -> bool:
    """Of the unrounded result, at a place where the typed number may end."""
    unrounded, ties = expected.unrounded, expected.rules.ties
    if not typed.zeros:
        return typed.value == round_to_place(unrounded, typed.place, ties)
    places = range(typed.place, typed.place + typed.zeros + 1)
    return any(typed.value == round_to_place(unrounded, place, ties) for place in places)


def _hides_fewer_figures(typed: Written, right: Written, expected: Expected) -> bool:
    """1200 for 1.23 × 10³ is the result rounded to two figures."""
    return any(
        typed.value == round_to_figures(expected.unrounded, figures, expected.rules.ties)
        for figures in range(typed.figures - typed.zeros, right.figures)
        if expected.unrounded and keeps_half_the_figures(figures, right)
    )


def _is_right_uncertainty(typed: Written, expected: Expected) -> bool:
    """Where the value is an uncertainty, the rule book's rounding to any figures is right."""
    least, own, rules = typed.figures - typed.zeros, expected.rights[0], expected.rules
    if typed.value <= 0:
        return False
    roundings = [right.value for right in expected.rights]
    roundings += [
        rules.round_uncertainty(expected.unrounded, figures)
        for figures in range(least, typed.figures + 1)
    ]
    if typed.value in roundings or is_in_tolerance(typed, expected):
        return True
    if least <= max(2, own.figures):
        return False
    rounded = rules.round_uncertainty(typed.value, own.figures)
    return rounded == own.value or _is_a_rounding(typed, expected)


def _suits_uncertainty(answer: Answer, expected: Expected) -> bool:
    """Whether the result is rounded where the student's own right uncertainty ends."""
    if is_converted_pair(answer, expected):
        return True
    places = filter(answer.value.may_end_at, places_of_right_uncertainty(answer, expected))
    place = next(places, None)
    if place is None:
        return False
    return answer.value.value == round_to_place(expected.unrounded, place, expected.rules.ties)
