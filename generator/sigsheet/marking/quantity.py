"""The marking rule for a quantity. Each of its questions has a module of its own.

1. Is it readable? If not, it goes to review.
2. Is the unit of the right kind, and the one asked for if converting is the task? If not, wrong.
3. Is the value right, and was the task done, with no copying or guessing? If not, wrong.
4. Are the digits, the uncertainty, the unit and the form right? Each fault costs its share of the
   `Weights`. Where style is the task, any slip of style is wrong.

Of several ways to read the unit, the best counts. A wrong answer goes to review if another reading
of its numbers would be right, or if a number that was left aside is.
"""

from collections.abc import Callable
from dataclasses import replace

from sigsheet.errors import SigsheetError
from sigsheet.marking.diagnosis import uncertainty_mistake, value_mistake
from sigsheet.marking.digits import digits_fault
from sigsheet.marking.expected import Expected, expected_in
from sigsheet.marking.keys import QuantityKey, Weights
from sigsheet.marking.rivals import rivals_of
from sigsheet.marking.score import Faults, share_earned
from sigsheet.marking.task import (
    as_exponent,
    may_be_a_guess,
    missed_rounding,
    other_count,
    task_not_tried,
)
from sigsheet.marking.typed_answer import Answer, read_answer
from sigsheet.marking.uncertainty import form_fault, uncertainty_fault
from sigsheet.marking.unit import unknown_unit
from sigsheet.marking.value import is_value_right
from sigsheet.marking.verdict import DIGIT_FAULTS, Verdict, unreadable, verdict
from sigsheet.marking.wording import has_word
from sigsheet.numbers.typed_numbers import with_other_separator
from sigsheet.rules.book import RuleBook


def mark_quantity(
    text: str, key: QuantityKey, rules: RuleBook, lang: str, weights: Weights
) -> Verdict:
    def best(answer: Answer) -> Verdict:
        readings = expected_in(answer.unit, key, rules)
        verdicts = [judge(answer, expected, lang, weights) for expected in readings]
        if not verdicts:
            return unknown_unit(answer.unit, lang)
        return max(verdicts, key=lambda each: each.score)

    try:
        answer = as_exponent(read_answer(text, key, rules, lang), key, rules)
    except SigsheetError as error:
        return unreadable(lang, error)
    found = best(answer)
    if answer.was_relative and found.status != "correct":  # its digits say little of the key's
        return verdict(lang, "review", reasons=("per-cent-form",))
    if "missing-uncertainty" in found.reasons and _may_hold_uncertainty(answer, lang, best):
        return verdict(lang, "review", reasons=("several-results",))
    if found.status != "wrong":
        return found
    other = with_other_separator(text, lang)
    if other != text and mark_quantity(other, key, rules, lang, weights).score:
        return verdict(lang, "review", reasons=("ambiguous-separator",))
    if doubt := _doubt_about(answer, key, lang, best):
        return verdict(lang, "review", reasons=(doubt,))
    return found


def _may_hold_uncertainty(answer: Answer, lang: str, best: Callable[[Answer], Verdict]) -> bool:
    """Whether a number that was left aside is the right uncertainty, under a name unknown to us."""
    rivals = rivals_of(answer.value, answer.in_full, lang)
    completed = (replace(answer, uncertainty=each.value) for each in rivals if each.value.value > 0)
    return any(best(each).status == "correct" for each in completed)


def _doubt_about(
    answer: Answer, key: QuantityKey, lang: str, best: Callable[[Answer], Verdict]
) -> str:
    """Return the reason why an answer that is wrong as it was read may yet be right, or ""."""
    if answer.may_share_power and answer.uncertainty:
        shared = answer.value.shifted(answer.uncertainty.place - answer.value.place)
        if best(replace(answer, value=shared)).status == "correct":
            return "ambiguous-power"
    if not key.unit and answer.unit.strip(" ") == "%" and best(replace(answer, unit="")).score:
        return "ambiguous-per-cent"
    if not answer.in_full:
        return ""
    opposite = answer.value._replace(value=answer.value.value.copy_negate())
    if has_word(answer.in_full, "direction") and best(replace(answer, value=opposite)).score:
        return "sign"
    for rival in rivals_of(answer.value, answer.in_full, lang):
        found = best(Answer(answer.in_full, rival.value, rival.unit, rival.uncertainty))
        if found.score and not any(each in DIGIT_FAULTS for each in found.reasons):
            return "several-results"
    return ""


def judge(answer: Answer, expected: Expected, lang: str, weights: Weights) -> Verdict:
    """The verdict on a readable answer, under one reading of its unit."""
    unit = expected.unit

    def wrong(*reasons: str) -> Verdict:
        return verdict(lang, "wrong", 0.0, _each_once(*reasons), unit.proper)

    if unit.is_fatal:
        return wrong(unit.mistake, unit.fault)
    if miscounted := other_count(answer, expected.key):
        return wrong(miscounted)
    is_right = is_value_right(answer, expected)
    faults = Faults(
        digits=digits_fault(answer, expected) if is_right else "",
        uncertainty=uncertainty_fault(answer, expected),
        unit=unit.fault,
        form=form_fault(answer, expected),
    )
    of_value, of_uncertainty = _mistakes(answer, expected, is_right, faults)
    if not_tried := task_not_tried(answer, expected, faults):
        return wrong(not_tried)
    if not is_right:  # a fault of the unit must not seem to be all that is wrong
        return wrong(of_value or ("wrong-value" if faults.unit else ""), faults.unit)
    if may_be_a_guess(answer, expected, faults):
        return wrong(of_uncertainty, faults.uncertainty)
    if missed := missed_rounding(answer, expected, faults):
        return wrong(of_value, missed)
    slips = unit.slips + answer.slips
    reasons = _each_once(of_value, of_uncertainty, *faults, *slips)
    if expected.key.strict_style and (slips or faults.unit):
        return wrong(*reasons)
    if any(faults):
        score = share_earned(faults, expected, weights)
        limited_by = expected.key.limited_by if answer.uncertainty is None else ""
        return verdict(lang, "partial", score, reasons, unit.proper, limited_by=limited_by)
    return verdict(lang, "correct", 1.0, reasons, unit.proper)


def _mistakes(
    answer: Answer, expected: Expected, is_right: bool, faults: Faults
) -> tuple[str, str]:
    """What explains a fault of the value, and what a fault of the uncertainty."""
    of_value = of_uncertainty = ""
    if not is_right or faults.digits:
        of_value = value_mistake(answer.value, expected, is_right)
    if answer.uncertainty and faults.uncertainty:
        of_uncertainty = uncertainty_mistake(answer.uncertainty, expected)
    return of_value, of_uncertainty


def _each_once(*reasons: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, reasons)))
