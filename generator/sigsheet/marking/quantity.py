"""The marking rule for a quantity. Each of its questions has a module of its own.

1. Is it readable? If not, it goes to review.
2. Is the unit of the right kind, and the one asked for if converting is the task? If not, wrong.
3. Is the value right, and was the task done, with no copying or guessing? If not, wrong.
4. Are the digits, the uncertainty, the unit and the form right? Each fault costs its share of the
   `Weights`. Where style is the task, any style fault is wrong.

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
    task_not_tried,
    wrong_kind_of_count,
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
    """Return the verdict on a typed answer to a question that asks for a quantity."""

    def best_verdict(answer: Answer) -> Verdict:
        """Judge the answer under each reading of its unit, and return the best verdict."""
        readings = expected_in(answer.unit, key, rules)
        verdicts = [judge(answer, expected, lang, weights) for expected in readings]
        if not verdicts:
            return unknown_unit(answer.unit, lang)
        return max(verdicts, key=lambda candidate: candidate.score)

    try:
        answer = as_exponent(read_answer(text, key, rules, lang), key, rules)
    except SigsheetError as error:
        return unreadable(lang, error)
    as_read = best_verdict(answer)
    if answer.was_relative and as_read.status != "correct":  # its digits say little of the key's
        return verdict(lang, "review", reasons=("per-cent-form",))
    if "missing-uncertainty" in as_read.reasons and _may_hold_uncertainty(
        answer, lang, best_verdict
    ):
        return verdict(lang, "review", reasons=("several-results",))
    if as_read.status != "wrong":
        return as_read
    other_text = with_other_separator(text, lang)
    if other_text != text and mark_quantity(other_text, key, rules, lang, weights).score:
        return verdict(lang, "review", reasons=("ambiguous-separator",))
    if doubt := _doubt_about(answer, key, lang, best_verdict):
        return verdict(lang, "review", reasons=(doubt,))
    return as_read


def _may_hold_uncertainty(
    answer: Answer, lang: str, best_verdict: Callable[[Answer], Verdict]
) -> bool:
    """Return whether another number in the answer, taken as its uncertainty, makes it correct."""
    for rival in rivals_of(answer.value, answer.in_full, lang):
        completed = replace(answer, uncertainty=rival.value)
        if rival.value.value > 0 and best_verdict(completed).status == "correct":
            return True
    return False


def _doubt_about(
    answer: Answer, key: QuantityKey, lang: str, best_verdict: Callable[[Answer], Verdict]
) -> str:
    """Return the reason why an answer that is wrong as it was read may yet be right, or "".

    It tries the uncertainty's power of ten on the value too, the number without an unasked %, the
    opposite sign if a direction is named, and each other number in the text.
    """
    if answer.may_share_power and answer.uncertainty:
        with_shared_power = answer.value.shifted(answer.uncertainty.place - answer.value.place)
        if best_verdict(replace(answer, value=with_shared_power)).status == "correct":
            return "ambiguous-power"
    has_unasked_per_cent = not key.unit and answer.unit.strip(" ") == "%"
    if has_unasked_per_cent and best_verdict(replace(answer, unit="")).score:
        return "ambiguous-per-cent"
    if not answer.in_full:
        return ""
    opposite = answer.value._replace(value=answer.value.value.copy_negate())
    names_direction = has_word(answer.in_full, "direction")
    if names_direction and best_verdict(replace(answer, value=opposite)).score:
        return "sign"
    for rival in rivals_of(answer.value, answer.in_full, lang):
        on_rival = best_verdict(Answer(answer.in_full, rival.value, rival.unit, rival.uncertainty))
        has_digit_fault = any(reason in DIGIT_FAULTS for reason in on_rival.reasons)
        if on_rival.score and not has_digit_fault:
            return "several-results"
    return ""


def judge(answer: Answer, expected: Expected, lang: str, weights: Weights) -> Verdict:
    """Return the verdict on a readable answer, under one reading of its unit."""
    unit = expected.unit

    def wrong(*reasons: str) -> Verdict:
        return verdict(lang, "wrong", 0.0, _each_once(*reasons), unit.proper)

    if unit.is_fatal:
        return wrong(unit.mistake, unit.fault)
    if miscounted := wrong_kind_of_count(answer, expected.key):
        return wrong(miscounted)
    is_right = is_value_right(answer, expected)
    faults = Faults(
        digits=digits_fault(answer, expected) if is_right else "",
        uncertainty=uncertainty_fault(answer, expected),
        unit=unit.fault,
        form=form_fault(answer, expected),
    )
    value_reason, uncertainty_reason = _explaining_mistakes(answer, expected, is_right, faults)
    if not_tried := task_not_tried(answer, expected, faults):
        return wrong(not_tried)
    if not is_right:
        if faults.unit and not value_reason:  # the unit must not seem to be all that is wrong
            return wrong("wrong-value", faults.unit)
        return wrong(value_reason, faults.unit)
    if may_be_a_guess(answer, expected, faults):
        return wrong(uncertainty_reason, faults.uncertainty)
    if missed := missed_rounding(answer, expected, faults):
        return wrong(value_reason, missed)
    style_faults = unit.style_faults + answer.style_faults
    reasons = _each_once(value_reason, uncertainty_reason, *faults, *style_faults)
    if expected.key.strict_style and (style_faults or faults.unit):
        return wrong(*reasons)
    if any(faults):
        score = share_earned(faults, expected, weights)
        limited_by = expected.key.limited_by if answer.uncertainty is None else ""
        return verdict(lang, "partial", score, reasons, unit.proper, limited_by=limited_by)
    return verdict(lang, "correct", 1.0, reasons, unit.proper)


def _explaining_mistakes(
    answer: Answer, expected: Expected, is_right: bool, faults: Faults
) -> tuple[str, str]:
    """Return the mistake behind a fault of the value, and that behind one of the uncertainty."""
    of_value = ""
    of_uncertainty = ""
    if not is_right or faults.digits:
        of_value = value_mistake(answer.value, expected, is_right)
    if answer.uncertainty and faults.uncertainty:
        of_uncertainty = uncertainty_mistake(answer.uncertainty, expected)
    return of_value, of_uncertainty


def _each_once(*reasons: str) -> tuple[str, ...]:
    """Return the reasons in their order, with no blanks and no repeats."""
    return tuple(dict.fromkeys(filter(None, reasons)))
