"""Was the task itself done? If not, a right value earns nothing."""

import re
from dataclasses import replace
from decimal import Decimal

from sigsheet.errors import SigsheetError
from sigsheet.marking.expected import Expected
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.score import Faults
from sigsheet.marking.typed_answer import Answer
from sigsheet.marking.uncertainty import MOST_UNCERTAINTY_FIGURES
from sigsheet.marking.wording import has_word
from sigsheet.numbers.typed_numbers import WHOLE_POWER, Written, tidy
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import sure_unit
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import Unit

_NUMBER_START = "(?:^|[=≈(] ?)[+-]? ?"
_MANTISSA = "[1-9](?:[.,][0-9 ]*)?"  # 2.5, with one digit before the decimal mark
_REST_OF_BRACKET = r"(?: ?±[^)]*\))?"  # the "± 0.1)" of (2.5 ± 0.1) × 10^3
_POWER_START = r"(?:[eE]|[xX×*] ?10 ?\^)"
SCIENTIFIC = f"{_NUMBER_START}{_MANTISSA}{_REST_OF_BRACKET} ?{_POWER_START}"
BARE_POWER = rf"(?:1 ?[x×*] ?)?10 ?\^ ?{WHOLE_POWER}(?![0-9.,])"  # 10^3 or 1 × 10^3


def as_exponent(answer: Answer, key: QuantityKey, rules: RuleBook) -> Answer:
    """Return the answer 10³ L as 3, where the key is a bare exponent such as the n of 10ⁿ L.

    A 10³ with no unit becomes 3 only if 3 is right. Any other answer comes back as it is. Raise
    SigsheetError for a power of another unit, which does not say what n is.
    """
    may_be_exponent = key.digits == "exact" and not (key.unit or key.counts or key.tolerance)
    if not may_be_exponent or answer.uncertainty or not re.match(BARE_POWER, answer.text):
        return answer
    exponent = Written.of(Decimal(answer.value.place))
    unit = sure_unit(answer.unit.strip(" "))
    if unit and key.power_unit and not _is_same_unit(unit, read_unit(key.power_unit), rules):
        raise SigsheetError("input.not-a-quantity", text=answer.text)
    if unit or (exponent.value == key.value and not answer.unit):
        return replace(answer, value=exponent, unit="")
    return answer


def _is_same_unit(typed: Unit, wanted: Unit, rules: RuleBook) -> bool:
    """Return whether the two units are of one kind and one size, as L and dm³ are."""
    if not typed.measures_like(wanted):
        return False
    return rules.units.conversion(typed, wanted, difference=True).shift == 0


def wrong_kind_of_count(answer: Answer, key: QuantityKey) -> str:
    """Return the mistake if the answer counts places where figures are asked, or the reverse."""
    if not key.counts:
        return ""
    says_figures = has_word(answer.text, "figures")
    if key.counts == "places":
        return "figures-for-places" if says_figures else ""
    says_places = has_word(answer.text, "places")
    return "places-for-figures" if says_places and not says_figures else ""


def task_not_tried(answer: Answer, expected: Expected, faults: Faults) -> str:
    """Return the reason if the answer lacks the notation asked for, or only copies the question."""
    if expected.key.scientific and not re.search(SCIENTIFIC, tidy(answer.text)):
        return "not-scientific"
    if answer.value.value != expected.copied:
        return ""
    if answer.uncertainty is not None and expected.uncertainty is not None:
        # Rounding the uncertainty alone is an honest attempt.
        is_unrounded = answer.uncertainty.value in expected.unrounded_uncertainties[:1]
        is_copy = bool(faults.digits) and is_unrounded
    else:
        # A right answer may happen to equal the question's number, but then has the right digits.
        is_copy = bool(faults.digits) or answer.value.value != expected.rights[0].value
    return "copied" if is_copy else ""


def missed_rounding(answer: Answer, expected: Expected, faults: Faults) -> str:
    """Return the reason if rounding is the whole task, and a right value has other digits."""
    if expected.copied is None or expected.key.part_marks or not faults.digits:
        return ""
    if answer.uncertainty is not None and expected.uncertainty is not None:
        is_long = answer.uncertainty.fewest_figures > MOST_UNCERTAINTY_FIGURES
        is_unrounded = is_long and answer.value.place < expected.rights[0].place
        return "not-rounded-enough" if is_unrounded else ""
    if faults.digits == "too-many-digits":
        return "not-rounded-enough"
    return "rounded-too-far" if faults.digits == "too-few-digits" else ""


def may_be_a_guess(answer: Answer, expected: Expected, faults: Faults) -> bool:
    """Return whether the answer may come from an accepted value that the question prints.

    Such an answer is rougher than the key, and has no right uncertainty.
    """
    value = answer.value
    right = expected.rights[0]
    is_rough = value.value != right.value and value.coarsest_place > right.place
    return expected.key.is_guessable and is_rough and bool(faults.uncertainty)
