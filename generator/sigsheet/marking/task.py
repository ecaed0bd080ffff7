"""Was the task itself done? If not, a right value earns nothing."""

import re

from sigsheet.marking.expected import Expected
from sigsheet.marking.reading import Answer
from sigsheet.marking.score import Faults
from sigsheet.numbers.reading import tidy

SCIENTIFIC = r"(?:^|[=≈(] ?)[+-]? ?[1-9](?:[.,][0-9 ]*)?(?: ?±[^)]*\))? ?(?:[eE]|[xX×*] ?10 ?\^)"


def task_not_tried(answer: Answer, expected: Expected, faults: Faults) -> str:
    """The reason, if the answer only repeats the question's number."""
    if expected.key.scientific and not re.search(SCIENTIFIC, tidy(answer.text)):
        return "not-scientific"
    if answer.value.value != expected.copied:
        return ""
    if answer.uncertainty is not None and expected.uncertainty is not None:
        # Rounding the uncertainty alone is an honest attempt.
        is_raw = answer.uncertainty.value in expected.unrounded_uncertainties[:1]
        is_copy = bool(faults.digits) and is_raw
    else:
        # A right answer may happen to equal the question's number, but then has the right digits.
        is_copy = bool(faults.digits) or answer.value.value != expected.rights[0].value
    return "copied" if is_copy else ""


def missed_rounding(answer: Answer, expected: Expected, faults: Faults) -> str:
    """Where rounding is the whole task, a right value with other digits has not done it."""
    if expected.copied is None or expected.key.part_marks or not faults.digits:
        return ""
    if answer.uncertainty is not None and expected.uncertainty is not None:
        is_long = answer.uncertainty.figures - answer.uncertainty.zeros > 2
        is_unrounded = is_long and answer.value.place < expected.rights[0].place
        return "not-rounded-enough" if is_unrounded else ""
    if faults.digits == "too-many-digits":
        return "not-rounded-enough"
    return "rounded-too-far" if faults.digits == "too-few-digits" else ""


def may_be_a_guess(answer: Answer, expected: Expected, faults: Faults) -> bool:
    """A rough value with no right uncertainty, where the question prints the accepted value."""
    value, right = answer.value, expected.rights[0]
    is_rough = value.value != right.value and value.place + value.zeros > right.place
    return expected.key.is_guessable and is_rough and bool(faults.uncertainty)
