"""Are the digits right? This is asked only of a right value."""

from sigsheet.marking.expected import Expected
from sigsheet.marking.typed_answer import Answer
from sigsheet.marking.uncertainty import (
    MOST_UNCERTAINTY_FIGURES,
    is_converted_pair,
    is_only_too_long,
    places_of_right_uncertainty,
)
from sigsheet.marking.value import extra_digits, is_converted_exactly, is_in_tolerance, stands_for
from sigsheet.numbers.rounding import round_to_place
from sigsheet.numbers.typed_numbers import Written

ESTIMATE_FIGURES = 2  # numbers rounded to one figure give no more; a calculator does


def digits_fault(answer: Answer, expected: Expected) -> str:
    """Return the reason why the answer's digits are at fault, or "" if they are right.

    An uncertainty that was not asked for counts as such a fault too.
    """
    if answer.uncertainty is None:
        return _fault_in_value(answer.value, expected)
    if expected.key.uncertainty is None:
        return _fault_in_value(answer.value, expected) or "extra-uncertainty"
    return _fault_in_pair(answer, answer.uncertainty, expected)


def _fault_in_value(typed: Written, expected: Expected) -> str:
    """Return the fault in the digits of a value alone. The digits of any right value will do."""
    if expected.key.is_estimate and typed.fewest_figures > ESTIMATE_FIGURES:
        return "not-an-estimate"
    if expected.key.digits == "exact":
        return ""
    if expected.converted is not None and is_converted_exactly(typed, expected):
        return ""
    if expected.key.is_uncertainty:
        return _fault_in_uncertainty(typed, expected)
    if len(expected.rights) == 1:
        return _fault_against(typed, expected.rights[0], expected)
    meant = [right for right in expected.rights if stands_for(typed, right, expected)]
    faults = [_fault_against(typed, right, expected) for right in meant]
    return "" if "" in faults else faults[0]


def _fault_against(typed: Written, right: Written, expected: Expected) -> str:
    """Return the fault in the digits of a number that stands for this right value, or ""."""
    digits_rule = expected.key.digits
    is_equal = typed.value == right.value or is_in_tolerance(typed, expected)
    # 9.9 for 10.0: a key that is only text does not say whether figures or places made it.
    if is_equal and digits_rule == "written" and typed.place == right.place and not typed.zeros:
        return ""
    extra = extra_digits(typed, right, expected)
    if extra > typed.zeros:
        return "" if digits_rule == "at-least" else "too-many-digits"
    if extra < 0 or not is_equal:
        return "too-few-digits"
    must_show_zeros = expected.rules.ambiguous_zeros == "partial" and digits_rule != "at-least"
    return "ambiguous-zeros" if must_show_zeros and extra < typed.zeros else ""


def _fault_in_uncertainty(typed: Written, expected: Expected) -> str:
    """Return the fault in the digits of an answer that is itself an uncertainty, or "".

    One or two figures serve under every book, and so do as many as the key has.
    """
    figures_of_equals = [right.figures for right in expected.rights if typed.value == right.value]
    most_figures = max(MOST_UNCERTAINTY_FIGURES, expected.rights[0].figures, *figures_of_equals)
    return "too-many-digits" if typed.fewest_figures > most_figures else ""


def _fault_in_pair(answer: Answer, uncertainty: Written, expected: Expected) -> str:
    """Return the fault in the digits of a value with its uncertainty, or "".

    The value must end where the uncertainty does, which has two figures at most.
    """
    if is_converted_pair(answer, expected):
        return ""
    if _is_rounded_past_uncertainty(answer.value, uncertainty, expected):
        return "places-differ"
    if places := places_of_right_uncertainty(answer, expected):
        ends_alike = any(answer.value.may_end_at(place) for place in places)
        return "" if ends_alike else "places-differ"
    shared_place = max(answer.value.place, uncertainty.place)
    if not (answer.value.may_end_at(shared_place) and uncertainty.may_end_at(shared_place)):
        return "places-differ"
    is_long = uncertainty.fewest_figures > MOST_UNCERTAINTY_FIGURES
    if is_long or is_only_too_long(uncertainty, expected):
        return "too-many-digits"
    return ""


def _is_rounded_past_uncertainty(value: Written, uncertainty: Written, expected: Expected) -> bool:
    """Return whether the value's last zeros stand where its uncertainty calls for real digits.

    30 ± 1 for 27 ± 1 looks as if it ended in the ones, but it was rounded to tens.
    """
    if value.coarsest_place <= max(uncertainty.coarsest_place, expected.rights[0].place):
        return False
    if is_in_tolerance(value, expected):
        return False
    results = [expected.unrounded, *(right.value for right in expected.rights)]
    for place in range(value.place, max(value.place, uncertainty.coarsest_place) + 1):
        for result in results:
            if value.value == round_to_place(result, place, expected.rules.ties):
                return False
    return True
