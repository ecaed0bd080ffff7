"""Are the digits right? This is asked only of a right value."""

from sigsheet.marking.expected import Expected
from sigsheet.marking.typed_answer import Answer
from sigsheet.marking.uncertainty import (
    is_converted_pair,
    is_only_too_long,
    places_of_right_uncertainty,
)
from sigsheet.marking.value import extra_digits, is_converted_exactly, is_in_tolerance, stands_for
from sigsheet.numbers.typed_numbers import Written

ESTIMATE_FIGURES = 2  # numbers rounded to one figure give no more; a calculator does


def digits_fault(answer: Answer, expected: Expected) -> str:
    """A reason, or "" if they are right."""
    if answer.uncertainty is None:
        return _of_value(answer.value, expected)
    if expected.key.uncertainty is None:
        return _of_value(answer.value, expected) or "extra-uncertainty"
    return _of_result(answer, answer.uncertainty, expected)


def _of_value(typed: Written, expected: Expected) -> str:
    """Of several right values, the digits of any one will do."""
    if expected.key.is_estimate and typed.figures - typed.zeros > ESTIMATE_FIGURES:
        return "not-an-estimate"
    if expected.key.digits == "exact":
        return ""
    if expected.converted is not None and is_converted_exactly(typed, expected):
        return ""
    if expected.key.is_uncertainty:
        return _of_uncertainty(typed, expected)
    if len(expected.rights) == 1:
        return _against(typed, expected.rights[0], expected)
    meant = (right for right in expected.rights if stands_for(typed, right, expected))
    faults = [_against(typed, right, expected) for right in meant]
    return "" if "" in faults else faults[0]


def _against(typed: Written, right: Written, expected: Expected) -> str:
    """The fault in the digits of a number that stands for this right value."""
    counted = expected.key.digits
    is_equal = typed.value == right.value or is_in_tolerance(typed, expected)
    # 9.9 for 10.0: a key that is only text does not say whether figures or places made it.
    if is_equal and counted == "written" and typed.place == right.place and not typed.zeros:
        return ""
    extra = extra_digits(typed, right, expected)
    if extra > typed.zeros:
        return "" if counted == "at-least" else "too-many-digits"
    if extra < 0 or not is_equal:
        return "too-few-digits"
    must_show_zeros = expected.rules.ambiguous_zeros == "partial" and counted != "at-least"
    return "ambiguous-zeros" if must_show_zeros and extra < typed.zeros else ""


def _of_uncertainty(typed: Written, expected: Expected) -> str:
    """One or two figures serve under every book, and so do the key's own."""
    equal = (right.figures for right in expected.rights if typed.value == right.value)
    most = max(2, expected.rights[0].figures, *equal)
    return "too-many-digits" if typed.figures - typed.zeros > most else ""


def _of_result(answer: Answer, uncertainty: Written, expected: Expected) -> str:
    """A value ends where its uncertainty does, which has two figures at most."""
    if is_converted_pair(answer, expected):
        return ""
    if places := places_of_right_uncertainty(answer, expected):
        return "" if any(map(answer.value.may_end_at, places)) else "places-differ"
    shared = max(answer.value.place, uncertainty.place)
    if not (answer.value.may_end_at(shared) and uncertainty.may_end_at(shared)):
        return "places-differ"
    is_long = uncertainty.figures - uncertainty.zeros > 2
    return "too-many-digits" if is_long or is_only_too_long(uncertainty, expected) else ""
